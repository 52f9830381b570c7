package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;

/** The macros by which a class registers itself, such as {@code QML_ELEMENT}. */
final class Elements {
  private Elements() {}

  static void read(NativeClass type, Glue glue) {
    Map<String, TypeName> marks = type.marks;
    Optional<String> name =
        marks.containsKey("QML_ELEMENT")
            ? Optional.of("auto")
            : first(type, "QML_NAMED_ELEMENT", "QML_VALUE_TYPE", "QML.Element").map(TypeName::path);
    if (name.isEmpty() || name.get().equals("anonymous")) {
      return;
    }
    Program program = glue.values.program;
    Optional<TypeName> foreign = first(type, "QML_FOREIGN", "QML_FOREIGN_NAMESPACE");
    List<Type> types =
        List.of(foreign.map(other -> program.resolve(other, type)).orElse(new Type.Own(type)));
    Optional<NativeClass> extension =
        first(type, "QML_EXTENDED", "QML_EXTENDED_NAMESPACE")
            .map(other -> program.resolve(other, type))
            .filter(Type.Own.class::isInstance)
            .map(own -> ((Type.Own) own).type());
    boolean isAutomatic = name.get().equals("auto");
    glue.registrations.add(
        new Glue.Registration(
            Optional.empty(),
            isAutomatic ? type.simpleName() : name.get(),
            types,
            extension,
            List.of(),
            kindOf(type),
            false,
            type.position));
    // With a foreign class, versions of Qt differ in which of the two gives the name.
    foreign
        .filter(other -> isAutomatic)
        .ifPresent(
            other ->
                glue.registrations.add(
                    new Glue.Registration(
                        Optional.empty(),
                        other.last().name(),
                        types,
                        extension,
                        List.of(),
                        kindOf(type),
                        true,
                        type.position)));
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
