package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The enums and keys of the types of Qt QML and Qt Quick. tools/list-qt-keys writes the table. */
public final class QtKeys {
  private final Map<String, List<String>> byType = new HashMap<>();

  /** Takes the name of a type in QML. None if it is not known. */
  public List<String> of(String type) {
    return table().getOrDefault(type, List.of());
  }

  /** Whether any of the types has a key. */
  public boolean has(String key) {
    return table().values().stream().anyMatch(keys -> keys.contains(key));
  }

  private Map<String, List<String>> table() {
    if (byType.isEmpty()) {
      try (InputStream in = requireNonNull(QtKeys.class.getResourceAsStream("qt-keys.tsv"))) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split("\t", -1))
            .forEach(fields -> byType.put(fields[0], List.of(fields[1].split(" ", -1))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return byType;
  }
}
