package org.qml2cpp.headers;

import java.util.List;

/** Looks for any of several words in one pass over a text. */
final class WordSearch {
  private static final int PAIRS = 1 << 14;

  private final List<String> words;

  /** Whether some word starts with a pair of characters. Most places of a text fail this test. */
  private final boolean[] isStart = new boolean[PAIRS];

  private final boolean hasShortWord;

  WordSearch(List<String> words) {
    this.words = List.copyOf(words);
    this.hasShortWord = words.stream().anyMatch(word -> word.length() < 2);
    words.stream()
        .filter(word -> word.length() > 1)
        .forEach(word -> isStart[pairOf(word.charAt(0), word.charAt(1))] = true);
  }

  private static int pairOf(char first, char second) {
    return ((first << 7) ^ second) & (PAIRS - 1);
  }

  boolean findsAnyIn(String text) {
    if (hasShortWord) {
      return words.stream().anyMatch(text::contains);
    }
    char[] chars = text.toCharArray();
    for (int i = 1; i < chars.length; i++) {
      if (isStart[pairOf(chars[i - 1], chars[i])] && startsAWord(text, i - 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean startsAWord(String text, int index) {
    for (int i = 0; i < words.size(); i++) {
      if (text.startsWith(words.get(i), index)) {
        return true;
      }
    }
    return false;
  }
}
