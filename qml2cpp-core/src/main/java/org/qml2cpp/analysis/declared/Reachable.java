package org.qml2cpp.analysis.declared;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Follows the edges of a graph. */
final class Reachable {
  private Reachable() {}

  /**
   * The nodes that are one or more steps from a node. It is among them only if it is on a cycle.
   */
  static <T> Set<T> from(T start, Function<T, ? extends Collection<T>> step) {
    Set<T> seen = new LinkedHashSet<>();
    for (Deque<T> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      step.apply(open.pop()).stream().filter(seen::add).forEach(open::add);
    }
    return seen;
  }
}
