package org.qml2cpp.analysis.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a wrong one was probably meant to be. */
final class Spelling {
  private Spelling() {}

  /** The nearest of some names, unless even that differs in more than about a third. */
  static Optional<String> nearest(String name, Collection<String> names) {
    return names.stream()
        .filter(
            other ->
                !other.equals(name) && Math.abs(other.length() - name.length()) <= name.length())
        .filter(other -> distance(name, other) <= Math.max(1, (name.length() + 1) / 3))
        .min(
            Comparator.<String>comparingInt(other -> distance(name, other))
                .thenComparing(other -> !other.regionMatches(0, name, 0, 1))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** What follows a message that a name is wrong. */
  static String hint(String name, Collection<String> names) {
    return nearest(name, names).map(other -> "; did you mean '" + other + "'?").orElse("");
  }

  /** The letters to drop, add, change or swap, whatever their case. */
  private static int distance(String first, String second) {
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
}
