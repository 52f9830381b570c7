package org.qml2cpp.analysis.check;

import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.model.ProvidedClass;

/**
 * A call that the generated class cannot take. It is an error unless the user's subclass declares a
 * method of its own with that name, which analysis cannot see.
 */
public record Unmet(ProvidedClass.Id target, String method, Diagnostic error) {
  /** What to say instead where the subclass cannot be found. */
  public Diagnostic unverified() {
    return new Diagnostic(
        Code.UNCHECKED_USE,
        error.file(),
        error.line(),
        error.column(),
        error.message() + "; your subclass may have its own, but is not in scaffoldDirectory",
        error.excerpt(),
        error.fix());
  }
}
