package org.qml2cpp.project;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A program or a library, with what all branches of the build files give it. */
public final class Target {
  public final String name;
  public final Set<Path> sources = new LinkedHashSet<>();
  public final Set<Path> includeDirectories = new LinkedHashSet<>();

  /** The value of each macro; empty for one that has none. A value that is unknown is left out. */
  public final Map<String, String> definitions = new TreeMap<>();

  Target(String name) {
    this.name = name;
  }

  /** Takes {@code NAME=value} or {@code -DNAME}. */
  void define(String definition) {
    String[] sides = definition.replaceFirst("^[-/]D(?=\\w)", "").split("=", 2);
    if (Unknown.isAbsentFrom(definition) && sides[0].matches("\\w+")) {
      definitions.putIfAbsent(sides[0], sides.length > 1 ? sides[1] : "");
    }
  }
}
