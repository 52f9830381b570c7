package org.qml2cpp.syntax;

import org.qml2cpp.diagnostic.Code;

/** Ends the parse of one file. What follows a first error is guesswork, so it is not reported. */
final class SyntaxFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Code code;
  final int offset;
  final String fix;

  SyntaxFailure(int offset, String message) {
    this(Code.SYNTAX, offset, message, "");
  }

  SyntaxFailure(Code code, int offset, String message, String fix) {
    super(message, null, false, false);
    this.code = code;
    this.offset = offset;
    this.fix = fix;
  }
}
