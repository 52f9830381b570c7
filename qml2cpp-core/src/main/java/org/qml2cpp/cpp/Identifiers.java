package org.qml2cpp.cpp;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes C++ identifiers from any text. They are ASCII, because moc reads nothing else. */
public final class Identifiers {
  private Identifiers() {}

  /** A name as it is, if it can be one; else its words in camel case. */
  static String of(String text) {
    if (isIdentifier(text)) {
      return text;
    }
    String joined = join(text, false);
    return joined.isEmpty() || Character.isDigit(joined.charAt(0))
        ? "qml" + capitalize(joined)
        : joined;
  }

  /** The words of a text, each with a capital, as for a class: list-page gives ListPage. */
  static String pascalCase(String text) {
    String joined = capitalize(join(text, true));
    return joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "Qml" + joined : joined;
  }

  static boolean isIdentifier(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isLetterOrDigit(text.charAt(i)) && text.charAt(i) != '_') {
        return false;
      }
    }
    return !text.isEmpty() && !Character.isDigit(text.charAt(0));
  }

  /**
   * Whether a member can have the name. In Q_PROPERTY, moc takes four words as part of the type.
   */
  static boolean suitsMoc(String name) {
    return isIdentifier(name) && !Set.of("const", "volatile", "signed", "unsigned").contains(name);
  }

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String decapitalize(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static String join(String text, boolean splitAtUnderscore) {
    StringBuilder joined = new StringBuilder();
    boolean wordStarts = false;
    String bare =
        isIdentifier(text)
            ? text
            : withoutLigatures(Normalizer.normalize(text, Normalizer.Form.NFD));
    for (int i = 0; i < bare.length(); i += Character.charCount(bare.codePointAt(i))) {
      int c = bare.codePointAt(i);
      if (isLetterOrDigit(c) || (c == '_' && !splitAtUnderscore)) {
        joined.append(wordStarts && !joined.isEmpty() ? Character.toUpperCase((char) c) : (char) c);
        wordStarts = false;
      } else if (Character.isLetterOrDigit(c)) {
        joined
            .append(joined.isEmpty() ? 'u' : 'U')
            .append(Integer.toHexString(c).toUpperCase(Locale.ROOT));
      } else {
        wordStarts |=
            Character.getType(c) != Character.NON_SPACING_MARK; // an accent just falls off
      }
    }
    return joined.toString();
  }

  private static boolean isLetterOrDigit(int c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }

  /** Spells the Latin letters that are not a plain one with an accent. */
  private static String withoutLigatures(String text) {
    String plain = text;
    for (String pair :
        List.of("ßss", "æae", "ÆAe", "œoe", "ŒOe", "øo", "ØO", "łl", "ŁL", "đd", "ĐD", "ıi")) {
      plain = plain.replace(pair.substring(0, 1), pair.substring(1));
    }
    return plain;
  }
}
