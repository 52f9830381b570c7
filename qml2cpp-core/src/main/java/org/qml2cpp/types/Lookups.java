package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one file's answers have depended on so far. Each lookup records itself here. */
final class Lookups {
  private final Set<QmlFile> files = new LinkedHashSet<>();
  private final Set<Path> paths = new HashSet<>();
  private Set<Path> group = Set.of();

  void add(QmlFile found) {
    files.add(found);
  }

  /** Records a path that was read, or looked for in vain. */
  void add(Path path) {
    paths.add(path);
  }

  /** The inputs of a file and of all those that its lookups led to, in groups. */
  static List<Set<Path>> inputsOf(QmlFile start) {
    Set<Set<Path>> groups = Collections.newSetFromMap(new IdentityHashMap<>());
    List<QmlFile> reached = new ArrayList<>(List.of(start));
    Set<QmlFile> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      Lookups lookups = reached.get(i).lookups;
      groups.addAll(reached.get(i).imports().inputs);
      groups.add(lookups.pathsSoFar());
      lookups.files.stream().filter(seen::add).forEach(reached::add);
    }
    return List.copyOf(groups);
  }

  private Set<Path> pathsSoFar() {
    if (group.size() != paths.size()) {
      group = Set.copyOf(paths);
    }
    return group;
  }
}
