package org.qml2cpp.analysis.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The values that a variable, a property or an expression may ever have. Values are only added, and
 * each listener hears of each once, whenever either arrives. So the order of statements is no
 * matter. Here the cell of {@code store} holds both backends:
 *
 * <pre>
 * property var store: c_local
 * onOnlineChanged: store = c_remote
 * </pre>
 */
final class Cell {
  /** For an expression that can have no value worth following. */
  static final Cell NOTHING = new Cell(new ArrayDeque<>(0));

  private final Deque<Runnable> agenda;

  // There are millions of cells, and most have one value and one listener at most.
  private Set<Value> values = Set.of();
  private List<Consumer<Value>> listeners = List.of();

  /**
   * Takes the work that is still to do. Listeners run from there, so a long route needs no stack.
   */
  Cell(Deque<Runnable> agenda) {
    this.agenda = agenda;
  }

  void add(Value value) {
    if (values.contains(value)) {
      return;
    }
    if (values.isEmpty()) {
      values = Set.of(value);
    } else {
      values = values.size() == 1 ? new LinkedHashSet<>(values) : values;
      values.add(value);
    }
    for (Consumer<Value> listener : listeners) {
      agenda.add(() -> listener.accept(value));
    }
  }

  void on(Consumer<Value> listener) {
    if (this == NOTHING) {
      return;
    }
    if (listeners.isEmpty()) {
      listeners = List.of(listener);
    } else {
      listeners = listeners.size() == 1 ? new ArrayList<>(listeners) : listeners;
      listeners.add(listener);
    }
    for (Value value : values) {
      agenda.add(() -> listener.accept(value));
    }
  }

  <T extends Value> void on(Class<T> kind, Consumer<T> listener) {
    on(
        value -> {
          if (kind.isInstance(value)) {
            listener.accept(kind.cast(value));
          }
        });
  }

  /** Makes every value of another cell one of this too. */
  void include(Cell other) {
    other.on(this::add);
  }

  /** Its values so far, which are all of them once the agenda is empty. */
  Set<Value> values() {
    return values;
  }
}
