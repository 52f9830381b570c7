package org.qml2cpp.headers;

/**
 * Skips the space and the comments of C++. They are most of a header, and a plain loop passes over
 * them several times faster than a lexer that the JVM has not compiled yet.
 */
final class Blanks {
  private Blanks() {}

  /** The index of the next token from an index on. A comment that is not closed ends the text. */
  static int skip(char[] text, int start) {
    int i = start;
    while (i < text.length) {
      char next = i + 1 < text.length ? text[i + 1] : ' ';
      if (isSpace(text[i])) {
        i++;
      } else if (text[i] == '/' && next == '/') {
        i = endOfLine(text, i + 2);
      } else if (text[i] == '/' && next == '*') {
        i = afterBlock(text, i + 2);
      } else {
        break;
      }
    }
    return i;
  }

  /** A backslash outside a literal only joins two lines. */
  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == '\\' || c == '\u00A0' || c == '\uFEFF';
  }

  private static int endOfLine(char[] text, int start) {
    int i = start;
    while (i < text.length && text[i] != '\n') {
      i += text[i] == '\\' ? 2 : 1;
    }
    return Math.min(i, text.length);
  }

  private static int afterBlock(char[] text, int start) {
    for (int i = start + 1; i < text.length; i++) {
      if (text[i] == '/' && text[i - 1] == '*') {
        return i + 1;
      }
    }
    return text.length;
  }
}
