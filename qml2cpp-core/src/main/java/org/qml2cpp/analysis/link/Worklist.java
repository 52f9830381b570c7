package org.qml2cpp.analysis.link;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** The work that the cells of one flow still have to do, and the values that they gave up on. */
final class Worklist {
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Map<Value.Origin, Value.Tracked> dropped = new LinkedHashMap<>();

  void add(Runnable step) {
    steps.add(step);
  }

  void run() {
    while (!steps.isEmpty()) {
      steps.poll().run();
    }
  }

  void drop(Value.Tracked value) {
    dropped.putIfAbsent(value.origin(), value);
  }

  /** For each origin, the first of its values that a full cell did not take. */
  Collection<Value.Tracked> dropped() {
    return dropped.values();
  }
}
