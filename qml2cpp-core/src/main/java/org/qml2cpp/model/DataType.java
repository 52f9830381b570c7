package org.qml2cpp.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.types.BasicType;

/** The type of a value that crosses between QML and C++. */
public sealed interface DataType {
  DataType VAR = new Basic(BasicType.VAR);
  DataType VOID = new Basic(BasicType.VOID);

  /** Whether a type is a pointer to an object whose class the generator knows. */
  static boolean isObject(DataType type) {
    return type instanceof Pointer
        || type instanceof Declared
        || type instanceof View
        || (type instanceof HandWritten own && own.isObject());
  }

  /** The type itself, or that of its elements if it is a list. */
  static DataType elementOf(DataType type) {
    return type instanceof ListOf list ? list.element() : type;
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

  /** Any combination of the keys of such an enum. */
  record Flags(Enumerated keys, String name) implements DataType {}

  /** A struct that is generated from a {@code @CppType { kind: "value" }}. */
  record Value(Declared struct) implements DataType {
    /** Qt 6 knows a value type by a name in lower case, unless one of its own types has that. */
    public static Optional<String> engineName(String name) {
      return Optional.of(Character.toLowerCase(name.charAt(0)) + name.substring(1))
          .filter(found -> BasicType.named(found) == null && !found.matches("list|alias|regexp"));
    }
  }

  /** The sorted and filtered view of a declared model. */
  record View(Declared model) implements DataType {}

  /**
   * A class of the project's C++ that QML can name, and that no QML file declares.
   *
   * @param className with its namespaces and outer classes
   * @param isObject false for a gadget, which is passed by value
   * @param isNested whether it is in another class, so that it has no forward declaration
   * @param isElement whether it has a macro such as {@code QML_ELEMENT}, for the project's module
   */
  record HandWritten(
      String className, Path header, boolean isObject, boolean isNested, boolean isElement)
      implements DataType {}

  /** A list. */
  record ListOf(DataType element) implements DataType {}

  /** A type of the user's own, as an annotation gives it, and the headers that declare it. */
  record Custom(String name, List<String> includes) implements DataType {}
}
