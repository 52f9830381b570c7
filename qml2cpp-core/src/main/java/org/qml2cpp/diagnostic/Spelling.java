package org.qml2cpp.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a wrong one was probably meant to be. */
public final class Spelling {
  /** Below this length, most names that differ in one letter are two words: date and data. */
  private static final int SHORT = 5;

  private Spelling() {}

  /** The nearest of some names, unless even that differs in more than about a third. */
  public static Optional<String> nearest(String name, Collection<String> names) {
    int limit = Math.max(1, (name.length() + 1) / 3);
    long letters = lettersOf(name);
    return names.stream()
        .filter(other -> !other.equals(name) && Math.abs(other.length() - name.length()) <= limit)
        // An edit brings at most one new letter, and this test is much cheaper than the distance.
        .filter(other -> Long.bitCount(lettersOf(other) & ~letters) <= limit)
        .filter(other -> distance(name, other) <= limit)
        .min(
            Comparator.<String>comparingInt(other -> distance(name, other))
                .thenComparing(other -> !other.regionMatches(0, name, 0, 1))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The set of a name's ASCII letters, whatever their case, as bits. */
  private static long lettersOf(String name) {
    long letters = 0;
    for (int i = 0; i < name.length(); i++) {
      int letter = (name.charAt(i) | 0x20) - 'a';
      letters |= letter >= 0 && letter < 26 ? 1L << letter : 0;
    }
    return letters;
  }

  /** What follows a message that a name is wrong. */
  public static String hint(String name, Collection<String> names) {
    return nearest(name, names).map(other -> "; did you mean '" + other + "'?").orElse("");
  }

  /** The letters to drop, add, change or swap, whatever their case. */
  public static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[] older = new int[b.length + 1];
    int[] last = IntStream.rangeClosed(0, b.length).toArray();
    for (int i = 1; i <= a.length; i++) {
      int[] row = new int[b.length + 1];
      row[0] = i;
      for (int j = 1; j <= b.length; j++) {
        row[j] =
            Math.min(
                Math.min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = last;
      last = row;
    }
    return last[b.length];
  }

  /**
   * Whether two names differ in case alone, or by one letter dropped, changed or swapped with the
   * next.
   */
  public static boolean isSlip(String first, String second) {
    if (Math.abs(first.length() - second.length()) > 1) {
      return false;
    }
    if (first.equalsIgnoreCase(second) || Math.max(first.length(), second.length()) < SHORT - 1) {
      return !first.equals(second) && first.equalsIgnoreCase(second);
    }
    int start = 0;
    int shorter = Math.min(first.length(), second.length());
    while (start < shorter && first.charAt(start) == second.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && first.charAt(first.length() - 1 - tail) == second.charAt(second.length() - 1 - tail)) {
      tail++;
    }
    String one = first.substring(start, first.length() - tail);
    String other = second.substring(start, second.length() - tail);
    if (one.length() > 2 || other.length() > 2) {
      return false;
    }
    String both = one + other;
    boolean isWordEnd = tail == 0 || Character.isUpperCase(first.charAt(first.length() - tail));
    // line1 and line2, posX and posY, xMin and yMin, item and items, save and saved, getName and
    // setName
    boolean isMeant =
        !both.matches("\\p{Ll}+")
            || (isWordEnd && (start == 0 || both.matches("[sd]")))
            || (start == 0 && both.matches("gs|sg") && first.startsWith("et", 1));
    boolean isSwap = one.length() == 2 && other.equals(new StringBuilder(one).reverse().toString());
    return (isSwap && both.matches("\\p{L}+"))
        || (!isMeant
            && one.length() <= 1
            && other.length() <= 1
            && Math.max(first.length(), second.length()) >= SHORT);
  }
}
