package org.qml2cpp.analysis.link;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.GrowingSet;
import org.qml2cpp.analysis.flow.Worklist;

/**
 * The values that a variable, a property or an expression may ever have. Here the cell of {@code
 * store} holds both backends:
 *
 * <pre>
 * property var store: c_local
 * onOnlineChanged: store = c_remote
 * </pre>
 */
final class Cell extends GrowingSet<Value> {
  /** For an expression that can have no value worth following. */
  static final Cell NOTHING = new Cell(new Worklist(), value -> {});

  /**
   * How many members of members, and rows of those, one cell takes. A loop such as {@code it =
   * it.a; it = it.b} would otherwise fill it with every sequence of those names.
   */
  private static final int MAX_NESTED_VALUES = 256;

  private final Consumer<Value.Tracked> dropped;
  private int nestedValues;

  /** Takes a receiver for the values that are nested too deeply to take. */
  Cell(Worklist worklist, Consumer<Value.Tracked> dropped) {
    super(worklist);
    this.dropped = dropped;
  }

  @Override
  protected @Nullable Value admit(Value value) {
    if (value instanceof Value.Tracked tracked
        && isNested(tracked)
        && ++nestedValues > MAX_NESTED_VALUES) {
      dropped.accept(tracked);
      return null;
    }
    return worklist.isExhausted() ? null : value;
  }

  /** A member, a row and a role of what C++ provides are not nested: a shared delegate has many. */
  private static boolean isNested(Value.Tracked value) {
    return value.depth()
        > (value instanceof Value.Derived role && role.base() instanceof Value.Row ? 2 : 1);
  }

  @Override
  public void on(Consumer<Value> listener) {
    if (this != NOTHING && !worklist.isExhausted()) {
      super.on(listener);
    }
  }
}
