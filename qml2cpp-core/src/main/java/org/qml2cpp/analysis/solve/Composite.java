package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.qml2cpp.analysis.flow.GrowingSet;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Operand;

/** All the arrays or objects that one place in a script makes. */
final class Composite implements Value {
  /** A key that a script has given it, with the way to the type of the value. */
  record Key(String name, Position position, Supplier<Operand> operand) {}

  final boolean isArray;

  /** Every value in it, under any key. */
  final Cell elements;

  /** What was put under a key that is computed, and so may be under any. */
  final Cell unkeyed;

  final GrowingSet<Key> keys;
  private final Worklist worklist;
  private final Map<String, Cell> fields = new HashMap<>(0);
  private final Set<String> written = new HashSet<>(0);

  Composite(Worklist worklist, boolean isArray) {
    this.worklist = worklist;
    this.isArray = isArray;
    keys = new GrowingSet<>(worklist);
    unkeyed = new Cell(worklist);
    elements = isArray ? unkeyed : new Cell(worklist);
    if (!isArray) {
      elements.include(unkeyed);
    }
  }

  Cell field(String name) {
    Cell field = fields.get(name);
    if (field == null) {
      field = new Cell(worklist);
      fields.put(name, field);
      if (!isArray) {
        field.include(unkeyed);
        elements.include(field);
      }
    }
    return field;
  }

  void put(Key key, Cell value) {
    written.add(key.name());
    keys.add(key);
    field(key.name()).include(value);
  }

  /**
   * Whether it has a key, and has none that is computed. A misspelling would then not be found in
   * it.
   */
  boolean surelyLists(String name) {
    return written.contains(name) && unkeyed.values().isEmpty();
  }

  boolean mayHave(String name) {
    return written.contains(name)
        || (isArray
            ? Globals.isValueMethod(name)
            : !unkeyed.values().isEmpty() || Globals.isOfAnyValue(name));
  }
}
