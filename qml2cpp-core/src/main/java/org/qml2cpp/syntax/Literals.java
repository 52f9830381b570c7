package org.qml2cpp.syntax;

import java.util.HexFormat;

/** Reads the values of string and number tokens. */
public final class Literals {
  private Literals() {}

  /** The value of a quoted string. */
  static String string(String token, int offset) {
    return unescape(token.substring(1, token.length() - 1), offset + 1);
  }

  /** Resolves the escapes of a string's inside, or of a name. */
  static String unescape(String text, int offset) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c != '\\') {
        value.append(c);
        continue;
      }
      char escaped = text.charAt(i++);
      if (escaped == 'u' || escaped == 'x') {
        boolean braced = escaped == 'u' && text.startsWith("{", i);
        int end = braced ? text.indexOf('}', i) : i + (escaped == 'u' ? 4 : 2);
        value.appendCodePoint(codePoint(text, braced ? i + 1 : i, end, offset + i - 2));
        i = braced ? end + 1 : end;
      } else if ((escaped >= '1' && escaped <= '7')
          || (escaped == '0'
              && i < text.length()
              && text.charAt(i) >= '0'
              && text.charAt(i) <= '9')) {
        throw new SyntaxFailure(offset + i - 2, "QML has no octal escape sequences");
      } else if (escaped != '\n') {
        int control = "bfnrtv0".indexOf(escaped);
        value.append(control < 0 ? escaped : "\b\f\n\r\t\013\0".charAt(control));
      }
    }
    return value.toString();
  }

  private static int codePoint(String text, int from, int to, int offset) {
    int value = from < to && to <= text.length() ? 0 : -1;
    for (int i = from; i < to && Character.isValidCodePoint(value); i++) {
      value =
          HexFormat.isHexDigit(text.charAt(i))
              ? value * 16 + HexFormat.fromHexDigit(text.charAt(i))
              : -1;
    }
    if (!Character.isValidCodePoint(value)) {
      throw new SyntaxFailure(offset, "this escape sequence is malformed");
    }
    return value;
  }

  public static double number(String token) {
    String digits = token.replace("_", "");
    int radix = radix(digits);
    if (radix == 10) {
      return Double.parseDouble(digits);
    }
    double value = 0;
    for (int i = 2; i < digits.length(); i++) {
      value = value * radix + Character.digit(digits.charAt(i), radix);
    }
    return value;
  }

  /** Whether a number is written without a fraction and fits an int. */
  static boolean isInteger(String token) {
    return token.indexOf('.') < 0
        && (token.length() < 3 || (number(token) <= Integer.MAX_VALUE && token.indexOf('-') < 0));
  }

  private static int radix(String digits) {
    return switch (digits.length() < 2 ? '0' : digits.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }
}
