package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Qt's public classes that projects derive from, whether or not a QML module describes them. Only
 * the names of their members are known. tools/list-qt-classes writes the table.
 */
public final class QtClasses {
  private static final int BASE = 1;
  private static final int MEMBERS = 2;
  private static final int KEYS = 3;

  private final Map<String, String> lines = new HashMap<>();

  private Optional<List<String>> row(String name) {
    if (lines.isEmpty()) {
      try (InputStream in = requireNonNull(QtClasses.class.getResourceAsStream("qt-classes.tsv"))) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .forEach(line -> lines.put(line.substring(0, line.indexOf('\t')), line));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.ofNullable(lines.get(name)).map(line -> List.of(line.split("\t", -1)));
  }

  private static List<String> words(String field) {
    return field.isEmpty() ? List.of() : List.of(field.split(" ", -1));
  }

  /** Whether a class has a public header of its name. */
  public boolean isPublic(String name) {
    return row(name).isPresent();
  }

  /** A gadget is given the members of any object, which does no harm. */
  Optional<ClassFacts> named(String name) {
    return row(name)
        .map(
            row ->
                new ClassFacts(
                    name,
                    row.get(BASE).isEmpty() ? "QObject" : row.get(BASE),
                    "",
                    "",
                    words(row.get(MEMBERS)).stream()
                        .map(
                            member ->
                                new ClassFacts.Fact(
                                    ClassFacts.Kind.WRITABLE, member, "var", List.of()))
                        .toList()));
  }

  /** The enums of a class and of its bases, and their keys; nothing if the class is not known. */
  public Optional<List<String>> keysOf(String name) {
    return row(name)
        .flatMap(
            row ->
                (row.get(BASE).isEmpty() ? Optional.of(List.<String>of()) : keysOf(row.get(BASE)))
                    .map(
                        inherited ->
                            Stream.concat(words(row.get(KEYS)).stream(), inherited.stream())
                                .toList()));
  }
}
