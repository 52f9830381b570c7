package org.qml2cpp.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;

/** Text from QML or a path, with the forms in which it stays text in each language. */
public record Text(String plain) {

  /** A C++ string literal of its UTF-8 bytes. */
  String literal() {
    StringBuilder literal = new StringBuilder("\"");
    for (byte b : plain.getBytes(UTF_8)) {
      if (b == '"' || b == '\\' || b == '?') {
        literal.append('\\').append((char) b); // ??/ is a trigraph
      } else if (b >= ' ' && b < 0x7F) {
        literal.append((char) b);
      } else {
        literal.append('\\').append(Integer.toOctalString(0x200 | (b & 0xFF)), 1, 4);
      }
    }
    return literal.append('"').toString();
  }

  /** For the middle of a line comment, which a line break or a backslash could end or extend. */
  String comment() {
    if (Identifiers.isIdentifier(plain)) {
      return plain;
    }
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean harmless =
          c < 0x7F ? c >= ' ' && c != '\\' && c != '?' && c != '*' : Character.isLetterOrDigit(c);
      safe.append(harmless ? c : '_');
    }
    return safe.toString();
  }

  /**
   * The lines of a doc comment, each for the rest of a line that starts with three slashes. A
   * backslash at the end would take the next line into the comment.
   */
  static List<String> documentation(List<String> lines) {
    return lines.stream()
        .map(line -> line.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ").stripTrailing())
        .map(line -> line.endsWith("\\") || line.endsWith("??/") ? line + " ." : line)
        .map(line -> line.isEmpty() ? "" : " " + line)
        .toList();
  }

  /** For the inside of a quoted CMake argument. */
  public String cmake() {
    return plain
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("$", "\\$")
        .replace(";", "\\;")
        .replace("\n", "\\n");
  }

  public String xml() {
    return plain
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A JavaScript string literal. */
  public String script() {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      literal.append(
          c >= ' ' && c < 0x7F && c != '"' && c != '\\'
              ? String.valueOf(c)
              : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return literal.append('"').toString();
  }
}
