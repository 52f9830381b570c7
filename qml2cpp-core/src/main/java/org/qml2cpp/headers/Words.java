package org.qml2cpp.headers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The words of the project's C++, by which it might give QML a name in some way that the reader
 * does not know. A name that is none of them cannot come from that C++.
 */
public final class Words {
  private record OfFile(Set<String> literals, Set<String> capitalised) {}

  private final List<Outline> files;
  private final Map<Outline, OfFile> scanned = new HashMap<>();
  private final Map<String, Boolean> literals = new HashMap<>();
  private final Map<String, Boolean> all = new HashMap<>();

  public Words(List<Outline> files) {
    this.files = files;
  }

  /**
   * Whether a name is a whole string literal or a macro's first argument; or, if it starts in upper
   * case, any word. Comments do not count.
   */
  public boolean has(String name) {
    return all.computeIfAbsent(
        name,
        key ->
            any(
                name,
                words -> words.literals().contains(name) || words.capitalised().contains(name)));
  }

  /** Whether a name is a whole string literal or a macro's first argument. */
  public boolean hasLiteral(String name) {
    return literals.computeIfAbsent(
        name, key -> any(name, words -> words.literals().contains(name)));
  }

  /** Only a file that has the name somewhere is scanned. */
  private boolean any(String name, Predicate<OfFile> test) {
    return files.stream()
        .filter(file -> file.has(name))
        .anyMatch(file -> test.test(scanned.computeIfAbsent(file, Words::scan)));
  }

  private static OfFile scan(Outline file) {
    OfFile words = new OfFile(new HashSet<>(), new HashSet<>());
    addWords(file.source.text().toCharArray(), words);
    return words;
  }

  private static void addWords(char[] text, OfFile into) {
    int afterMacro = -1;
    int i = 0;
    while (i < text.length) {
      int start = i++;
      if (isLetter(text[start])) {
        boolean hasLowerCase = text[start] >= 'a';
        for (; i < text.length && (isLetter(text[i]) || (text[i] >= '0' && text[i] <= '9')); i++) {
          hasLowerCase |= text[i] >= 'a';
        }
        boolean isQuoted = start > 0 && text[start - 1] == '"' && i < text.length && text[i] == '"';
        if (isQuoted || text[start] <= 'Z' || start == afterMacro) {
          (isQuoted || start == afterMacro ? into.literals() : into.capitalised())
              .add(new String(text, start, i - start));
        }
        afterMacro = !hasLowerCase && i < text.length && text[i] == '(' ? i + 1 : -1;
      } else if (text[start] == '/' && i < text.length && (start == 0 || text[start - 1] <= ' ')) {
        i = Math.max(i, Blanks.skip(text, start));
      }
    }
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
