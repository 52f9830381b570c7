package org.qml2cpp.headers.scopes;

import java.util.List;
import org.qml2cpp.headers.syntax.NativeClass;

/** A type with its names and aliases resolved. References and const are left out. */
public sealed interface Type {
  static Type unknown() {
    return new Unknown("");
  }

  static Type library(String name, Type... arguments) {
    return new Library(name, List.of(arguments));
  }

  /** Without its stars. */
  default Type plain() {
    return this instanceof Pointer pointer ? pointer.target().plain() : this;
  }

  /** Whether it is a library's type of that name, or a pointer to one. */
  default boolean is(String name) {
    return plain() instanceof Library library && library.name().equals(name);
  }

  /** Its name without arguments or stars. */
  String name();

  default List<Type> arguments() {
    return List.of();
  }

  /** A class or a namespace of the project's. */
  record Own(NativeClass type, List<Type> arguments) implements Type {
    public Own(NativeClass type) {
      this(type, List.of());
    }

    @Override
    public String name() {
      return type.name;
    }
  }

  /** An enum of the project's, or its flags. */
  record Enumeration(NativeClass owner, String name) implements Type {}

  /** A type that the project does not define: the language's, Qt's or another library's. */
  record Library(String name, List<Type> arguments) implements Type {}

  /** A pointer. */
  record Pointer(Type target) implements Type {
    @Override
    public String name() {
      return target.name();
    }
  }

  /** A template's parameter, an ambiguous name, or the type of something that is not understood. */
  record Unknown(String name) implements Type {}
}
