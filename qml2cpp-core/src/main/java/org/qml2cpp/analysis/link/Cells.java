package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qml2cpp.analysis.flow.Worklist;

/** Makes the cells of one flow, and remembers the values that they gave up on. */
final class Cells {
  final Worklist worklist = new Worklist();
  private final Map<Value.Origin, Value.Tracked> dropped = new LinkedHashMap<>();
  private final Consumer<Value.Tracked> onDropped = this::drop;

  Cell cell() {
    return new Cell(worklist, onDropped);
  }

  Cell cell(Value value) {
    Cell cell = cell();
    cell.add(value);
    return cell;
  }

  Cell union(List<Cell> cells) {
    List<Cell> some = new ArrayList<>(cells);
    some.removeIf(cell -> cell == Cell.NOTHING);
    if (some.size() < 2) {
      return some.isEmpty() ? Cell.NOTHING : some.get(0);
    }
    Cell all = cell();
    for (Cell cell : some) {
      all.include(cell);
    }
    return all;
  }

  /** For each origin, the first of its values that a full cell did not take. */
  private void drop(Value.Tracked value) {
    dropped.putIfAbsent(value.origin(), value);
  }

  Collection<Value.Tracked> dropped() {
    return dropped.values();
  }
}
