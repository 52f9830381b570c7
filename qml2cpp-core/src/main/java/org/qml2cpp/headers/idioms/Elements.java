package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;

/** The macros by which a class registers itself, such as {@code QML_ELEMENT}. */
final class Elements {
  private Elements() {}

  /** A class may have several names. */
  static void read(NativeClass type, Glue glue) {
    Optional<String> given =
        first(type, "QML_NAMED_ELEMENT", "QML_VALUE_TYPE", "QML.Element").map(TypeName::path);
    given
        .filter(name -> !name.equals("anonymous") && !name.equals("auto"))
        .ifPresent(name -> add(type, name, false, glue));
    if (type.marks.containsKey("QML_ELEMENT") || given.equals(Optional.of("auto"))) {
      add(type, type.simpleName(), false, glue);
      // With a foreign class, versions of Qt differ in which of the two gives the name.
      foreignOf(type).ifPresent(other -> add(type, other.last().name(), true, glue));
    }
  }

  private static Optional<TypeName> foreignOf(NativeClass type) {
    return first(type, "QML_FOREIGN", "QML_FOREIGN_NAMESPACE");
  }

  private static void add(NativeClass type, String name, boolean isSecondName, Glue glue) {
    Program program = glue.values.program;
    Type meant =
        foreignOf(type).map(other -> program.resolve(other, type)).orElse(new Type.Own(type));
    Optional<Type> extension =
        first(type, "QML_EXTENDED", "QML_EXTENDED_NAMESPACE")
            .map(other -> program.resolve(other, type));
    glue.registrations.add(
        new Glue.Registration(
            Optional.empty(),
            name,
            List.of(meant),
            extension,
            foreignOf(type).map(other -> type),
            List.of(),
            kindOf(type),
            isSecondName,
            type.position));
  }

  private static Optional<TypeName> first(NativeClass type, String... macros) {
    return Stream.of(macros).flatMap(macro -> Stream.ofNullable(type.marks.get(macro))).findFirst();
  }

  private static Glue.Kind kindOf(NativeClass type) {
    if (type.marks.containsKey("QML_SINGLETON")) {
      return Glue.Kind.SINGLETON;
    }
    boolean isObject =
        type.kind() == NativeClass.Kind.OBJECT || type.marks.containsKey("QML_FOREIGN");
    return isObject && !type.marks.containsKey("QML_UNCREATABLE")
        ? Glue.Kind.CREATABLE
        : Glue.Kind.UNCREATABLE;
  }
}
