package org.qml2cpp.project;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The include directories and definitions that libraries hand on to the targets which link them.
 */
final class CMakeLinks {
  private final Map<String, Target> interfaces = new HashMap<>();
  private final Map<String, Set<String>> used = new HashMap<>();
  private final Map<String, Set<String>> handedOn = new HashMap<>();

  /** What a library hands on itself. */
  Target interfaceOf(String library) {
    return interfaces.computeIfAbsent(library, Target::new);
  }

  void add(String target, String library, boolean isUsed, boolean isHandedOn) {
    if (isUsed) {
      used.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(library);
    }
    if (isHandedOn) {
      handedOn.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(library);
    }
  }

  void applyTo(Target target, Budget budget) {
    Set<String> reached = new HashSet<>(used.getOrDefault(target.name, Set.of()));
    Deque<String> waiting = new ArrayDeque<>(used.getOrDefault(target.name, Set.of()));
    while (!waiting.isEmpty() && !budget.isSpent()) {
      String library = waiting.remove();
      Target given = interfaces.get(library);
      if (given != null) {
        target.includeDirectories.addAll(given.includeDirectories);
        given.definitions.forEach(target.definitions::putIfAbsent);
        budget.spend(given.includeDirectories.size() + given.definitions.size());
      }
      budget.spend(1);
      handedOn.getOrDefault(library, Set.of()).stream().filter(reached::add).forEach(waiting::add);
    }
  }
}
