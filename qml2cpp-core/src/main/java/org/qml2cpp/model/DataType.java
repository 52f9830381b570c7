package org.qml2cpp.model;

import java.util.List;
import org.qml2cpp.types.BasicType;

/** The type of a value that crosses between QML and C++. */
public sealed interface DataType {
  DataType VAR = new Basic(BasicType.VAR);
  DataType VOID = new Basic(BasicType.VOID);

  /** A value type. */
  record Basic(BasicType type) implements DataType {}

  /** An object, as its nearest public class. */
  enum Pointer implements DataType {
    ITEM,
    WINDOW,
    COMPONENT,
    OBJECT
  }

  /** A list. */
  record ListOf(DataType element) implements DataType {}

  /** A type of the user's own, as an annotation gives it, and the headers that declare it. */
  record Custom(String name, List<String> includes) implements DataType {}
}
