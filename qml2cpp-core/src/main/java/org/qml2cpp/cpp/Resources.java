package org.qml2cpp.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that are packaged beside this class. */
final class Resources {
  private Resources() {}

  /** The words under each title in square brackets. */
  static List<Set<String>> sections(String name) {
    List<Set<String>> sections = new ArrayList<>();
    for (String line : text(name).lines().toList()) {
      if (line.startsWith("[")) {
        sections.add(new HashSet<>());
      } else {
        Collections.addAll(sections.get(sections.size() - 1), line.split(" ", 0));
      }
    }
    return sections;
  }

  static String text(String name) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
