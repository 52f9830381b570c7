package org.qml2cpp.analysis.link;

import java.util.ArrayList;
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
  static final Cell NOTHING = new Cell(new Worklist());

  /**
   * How many members of members, and rows of those, one cell takes. A loop such as {@code it =
   * it.a; it = it.b} would otherwise fill it with every sequence of those names.
   */
  private static final int MAX_NESTED_VALUES = 256;

  private final Worklist worklist;
  private int nestedValues;

  // There are millions of cells, and most have one value and one listener at most.
  private Set<Value> values = Set.of();
  private List<Consumer<Value>> listeners = List.of();

  /**
   * Takes the work that is still to do. Listeners run from there, so a long route needs no stack.
   */
  Cell(Worklist worklist) {
    this.worklist = worklist;
  }

  void add(Value value) {
    if (values.contains(value)) {
      return;
    }
    if (value instanceof Value.Tracked tracked
        && isNested(tracked)
        && ++nestedValues > MAX_NESTED_VALUES) {
      worklist.drop(tracked);
      return;
    }
    if (values.isEmpty()) {
      values = Set.of(value);
    } else {
      values = values.size() == 1 ? new LinkedHashSet<>(values) : values;
      values.add(value);
    }
    for (Consumer<Value> listener : listeners) {
      worklist.add(() -> listener.accept(value));
    }
  }

  /** A member, a row and a role of what C++ provides are not nested: a shared delegate has many. */
  private static boolean isNested(Value.Tracked value) {
    return value.depth()
        > (value instanceof Value.Derived role && role.base() instanceof Value.Row ? 2 : 1);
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
      worklist.add(() -> listener.accept(value));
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

  /** Its values so far, which are all of them once the worklist is empty. */
  Set<Value> values() {
    return values;
  }
}
