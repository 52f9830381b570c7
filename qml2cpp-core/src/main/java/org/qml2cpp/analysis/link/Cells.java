package org.qml2cpp.analysis.link;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qml2cpp.analysis.flow.Worklist;

/** Makes the cells of one flow, and remembers the values that they gave up on. */
final class Cells {
  final Worklist worklist = new Worklist();
  private final Map<Value.Origin, Value.Tracked> dropped = new LinkedHashMap<>();

  Cell cell() {
    return new Cell(worklist, this::drop);
  }

  Cell cell(Value value) {
    Cell cell = cell();
    cell.add(value);
    return cell;
  }

  Cell union(List<Cell> cells) {
    List<Cell> some = cells.stream().filter(cell -> cell != Cell.NOTHING).toList();
    if (some.size() < 2) {
      return some.isEmpty() ? Cell.NOTHING : some.get(0);
    }
    Cell all = cell();
    some.forEach(all::include);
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
