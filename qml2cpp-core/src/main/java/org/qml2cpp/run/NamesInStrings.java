package org.qml2cpp.run;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds which of some file names end a string in QML or JavaScript, as {@code levels.dat} does in
 * {@code "data/levels.dat"}. Each text is read once, however many names there are.
 */
final class NamesInStrings {
  private static final String BEFORE_NAME = "\"'`/:";
  private static final String QUOTES = "\"'`";

  /** What may follow the file's name in a URL. */
  private static final String QUERY_OR_FRAGMENT = "?#";

  private final Set<String> missing;
  private final BitSet lengths = new BitSet();
  private long lookups;

  NamesInStrings(Collection<String> names) {
    missing = new HashSet<>(names);
    names.forEach(name -> lengths.set(name.length()));
  }

  /** The names that no text has had so far. */
  Set<String> missing() {
    return missing;
  }

  /** How many parts of the texts were compared with the names. */
  long lookups() {
    return lookups;
  }

  void search(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (BEFORE_NAME.indexOf(text.charAt(at)) >= 0) {
        searchFrom(text, at + 1);
      }
    }
  }

  private void searchFrom(String text, int start) {
    int limit = Math.min(text.length(), start + lengths.length());
    boolean hasDot = false;
    for (int end = start;
        end < limit && text.charAt(end) != '/' && text.charAt(end) != '\n';
        end++) {
      char next = text.charAt(end);
      // Without the dot, a program called "app" would be named by the code in "x ? a :app?b:c".
      boolean endsName =
          QUOTES.indexOf(next) >= 0 || (hasDot && QUERY_OR_FRAGMENT.indexOf(next) >= 0);
      if (endsName && lengths.get(end - start)) {
        lookups++;
        missing.remove(text.substring(start, end));
      }
      hasDot |= next == '.';
    }
  }
}
