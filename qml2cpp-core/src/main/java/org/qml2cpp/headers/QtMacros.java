package org.qml2cpp.headers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The macros that Qt defines. Any other is the project's or a library's, whatever its prefix. */
public final class QtMacros {
  /** tools/list-qt-classes writes the list. */
  private static final Set<String> NAMES = read();

  private static final Set<String> PROPERTY_CLAUSES =
      Set.of(
          "READ WRITE MEMBER NOTIFY RESET CONSTANT FINAL BINDABLE REVISION DESIGNABLE SCRIPTABLE STORED USER REQUIRED VIRTUAL OVERRIDE"
              .split(" ", -1));

  private QtMacros() {}

  private static Set<String> read() {
    try (InputStream in = requireNonNull(QtMacros.class.getResourceAsStream("qt-macros.txt"))) {
      return new HashSet<>(List.of(new String(in.readAllBytes(), UTF_8).split("\n", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean has(String name) {
    return !name.isEmpty() && NAMES.contains(name);
  }

  /** Whether a word is one of moc's keywords inside Q_PROPERTY. */
  public static boolean isPropertyClause(String word) {
    return PROPERTY_CLAUSES.contains(word);
  }
}
