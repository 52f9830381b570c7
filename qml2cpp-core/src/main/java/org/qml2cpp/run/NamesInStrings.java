package org.qml2cpp.run;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds which of some file names end a string in QML or JavaScript, as {@code levels.dat} does in
 * {@code "data/levels.dat"}. The work does not grow with the number of names.
 */
final class NamesInStrings {
  private static final String BEFORE_NAME = "\"'`/:";
  private static final String QUOTES = "\"'`";

  /** What may follow the file's name in a URL. */
  private static final String QUERY_OR_FRAGMENT = "?#";

  private final Set<String> missing;
  private final BitSet lengths = new BitSet();
  private final BitSet lastCharacters = new BitSet();
  private long lookups;

  NamesInStrings(Collection<String> names) {
    missing = new HashSet<>(names);
    for (String name : names) {
      lengths.set(name.length());
      lastCharacters.set(name.charAt(name.length() - 1));
    }
  }

  /** The names that no text has had so far. */
  Set<String> missing() {
    return missing;
  }

  /** How many parts of the texts were compared with the names. */
  long lookups() {
    return lookups;
  }

  /** Goes from one possible end of a name to the next, since those are rare. */
  void search(String text) {
    String marks = QUOTES + QUERY_OR_FRAGMENT;
    for (int i = 0; i < marks.length(); i++) {
      char mark = marks.charAt(i);
      for (int end = text.indexOf(mark); end >= 0; end = text.indexOf(mark, end + 1)) {
        if (end > 0 && lastCharacters.get(text.charAt(end - 1))) {
          searchBefore(text, end, QUOTES.indexOf(mark) >= 0);
        }
      }
    }
  }

  private void searchBefore(String text, int end, boolean isQuote) {
    boolean hasDot = false;
    for (int start = end - 1; start > 0 && end - start < lengths.length(); start--) {
      char first = text.charAt(start);
      if (first == '/' || first == '\n') {
        return;
      }
      hasDot |= first == '.';
      // Without the dot, a program called "app" would be named by the code in "x ? a :app?b:c".
      if (BEFORE_NAME.indexOf(text.charAt(start - 1)) >= 0
          && (isQuote || hasDot)
          && lengths.get(end - start)) {
        lookups++;
        missing.remove(text.substring(start, end));
      }
    }
  }
}
