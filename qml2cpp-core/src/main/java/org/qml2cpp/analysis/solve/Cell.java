package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.GrowingSet;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;

/**
 * The values that a variable, a property or an expression may ever have. Here the cell of {@code
 * store} holds both objects:
 *
 * <pre>
 * property var store: local
 * onOnlineChanged: store = remote
 * </pre>
 *
 * A cell takes a bounded number of values, so each edge between two cells costs a bounded number of
 * steps. Whatever comes after those is unknown.
 */
final class Cell extends GrowingSet<Value> {
  static final Gap TOO_COMPLEX =
      new Gap(
          Reason.TOO_COMPLEX,
          "a value with too many sources",
          null,
          "give the property or the parameter that holds it a type");
  private static final int MAX_VALUES = 64;

  private boolean isConstant;

  Cell(Worklist worklist) {
    super(worklist);
  }

  /** A cell that never changes. Most expressions have one, and need no listener. */
  static Cell constant(Worklist worklist, List<Value> values) {
    Cell cell = new Cell(worklist);
    cell.startWith(values);
    cell.isConstant = true;
    return cell;
  }

  boolean isConstant() {
    return isConstant;
  }

  @Override
  protected @Nullable Value admit(Value value) {
    if (isConstant) {
      return null;
    } else if (value instanceof Value.Unknown unknown) {
      return hasUnknownLike(unknown.gap()) ? null : value;
    } else if (values().size() >= MAX_VALUES || worklist.isExhausted()) {
      return admit(value.isOfCpp() ? new Value.Unknown(TOO_COMPLEX) : Value.Unknown.NOT_CPP);
    }
    return value;
  }

  /** One unknown value each from C++, from parsed JSON and from any other script says enough. */
  private boolean hasUnknownLike(Gap gap) {
    for (Value held : values()) {
      if (held instanceof Value.Unknown unknown
          && unknown.gap().isCounted() == gap.isCounted()
          && unknown.gap().equals(Gap.PARSED) == gap.equals(Gap.PARSED)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void on(Consumer<Value> listener) {
    if (isConstant) {
      for (Value value : values()) {
        worklist.deliver(value, listener);
      }
    } else {
      super.on(listener);
    }
  }
}
