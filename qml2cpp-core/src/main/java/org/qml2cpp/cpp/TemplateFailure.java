package org.qml2cpp.cpp;

import org.qml2cpp.diagnostic.Diagnostic;

/** A template of the user's that does not parse or run. */
final class TemplateFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Diagnostic diagnostic;

  TemplateFailure(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }
}
