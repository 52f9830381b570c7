package org.qml2cpp.analysis.link;

import java.util.HashMap;
import java.util.Map;
import org.qml2cpp.analysis.script.Globals;

/** An array or an object that a script makes, or the names that a script file exports. */
final class Composite implements Value {
  /** Every value in it, under any key. */
  final Cell elements;

  /** What was put under a key that is computed, and so may be under any. */
  final Cell unkeyed;

  /** The {@link Value.Key}s that it was given. */
  final Cell keys;

  final boolean isArray;

  private final Cells cells;
  private final Map<String, Cell> fields = new HashMap<>();

  Composite(Cells cells, boolean isArray) {
    this.isArray = isArray;
    this.cells = cells;
    elements = cells.cell();
    unkeyed = cells.cell();
    keys = cells.cell();
    elements.include(unkeyed);
  }

  Cell field(String key) {
    return fields.computeIfAbsent(
        key,
        absent -> {
          Cell field = cells.cell();
          field.include(unkeyed);
          elements.include(field);
          return field;
        });
  }

  void put(Value.Key key, Cell value) {
    keys.add(key);
    field(key.name()).include(value);
  }

  boolean mayHave(String method) {
    return !isArray || Globals.isValueMethod(method);
  }
}
