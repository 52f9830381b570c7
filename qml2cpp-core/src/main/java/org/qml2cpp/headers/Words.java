package org.qml2cpp.headers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * The words of the project's C++, by which it might give QML a name in some way that the reader
 * does not know. A name that is none of them cannot come from that C++.
 */
public final class Words {
  private final List<SourceFile> files;
  private @Nullable Set<String> words;

  public Words(List<SourceFile> files) {
    this.files = files;
  }

  /**
   * Whether a name is a whole string literal or a macro's first argument; or, if it starts in upper
   * case, any word. Comments do not count.
   */
  public boolean has(String name) {
    if (words == null) {
      words = new HashSet<>();
      for (SourceFile file : files) {
        addWords(file.text().toCharArray(), words);
      }
    }
    return words.contains(name);
  }

  private static void addWords(char[] text, Set<String> into) {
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
          into.add(new String(text, start, i - start));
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
