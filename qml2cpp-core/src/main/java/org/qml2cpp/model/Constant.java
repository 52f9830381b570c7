package org.qml2cpp.model;

import java.util.List;
import java.util.Map;
import org.qml2cpp.types.BasicType;

/** A value that is written out in the QML, and so can be written out in C++. */
public sealed interface Constant {
  /** {@code null} or {@code undefined}, which differ only in a variant. */
  record Nothing(boolean isNull) implements Constant {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Constant {}

  /** A finite number. */
  record Numeric(double value) implements Constant {
    public boolean isInt() {
      return value == (int) value;
    }
  }

  /** A string. */
  record Text(String value) implements Constant {}

  /** A key of a declared type's enum. */
  record Key(DataType.Enumerated type, Enumeration.Key key) implements Constant {}

  /** Keys of one enum, joined with {@code |}. */
  record Keys(List<Key> keys) implements Constant {
    public int value() {
      return keys.stream().mapToInt(each -> each.key().value()).reduce(0, (a, b) -> a | b);
    }
  }

  /** An object of a value type, with the fields that differ from their defaults. */
  record Fields(DataType.Value type, List<Field> fields) implements Constant {}

  /** One of those fields. */
  record Field(Name name, DataType type, Constant value) {}

  /** An array. */
  record Elements(List<Constant> values) implements Constant {}

  /** An object literal. */
  record Entries(Map<String, Constant> values) implements Constant {}

  /** A call such as {@code Qt.point(1, 2)}. */
  record Made(BasicType type, List<Numeric> parts) implements Constant {}
}
