package org.qml2cpp.model;

import java.util.List;
import org.qml2cpp.types.BasicType;

/** The type of a value that crosses between QML and C++. */
public sealed interface DataType {
  DataType VAR = new Basic(BasicType.VAR);
  DataType VOID = new Basic(BasicType.VOID);

  /** Whether a type is a pointer to an object whose class the generator knows. */
  static boolean isObject(DataType type) {
    return type instanceof Pointer || type instanceof Declared;
  }

  static boolean isObjectList(DataType type) {
    return type instanceof ListOf list && isObject(list.element());
  }

  /** A value type. */
  record Basic(BasicType type) implements DataType {}

  /** An object, as its nearest public class. */
  enum Pointer implements DataType {
    ITEM,
    WINDOW,
    COMPONENT,
    OBJECT
  }

  /**
   * An object of a class that is generated from a {@code @CppType}.
   *
   * @param name its name in QML
   * @param source its file under the source directory
   * @param chosenName the class name that an annotation gives, or empty
   */
  record Declared(String name, String source, String chosenName) implements DataType {}

  /** An enum of such a class. */
  record Enumerated(Declared owner, String name) implements DataType {}

  /** A list. */
  record ListOf(DataType element) implements DataType {}

  /** A type of the user's own, as an annotation gives it, and the headers that declare it. */
  record Custom(String name, List<String> includes) implements DataType {}
}
