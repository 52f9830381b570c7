package org.qml2cpp.cpp;

import java.util.List;
import java.util.Set;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.model.Name;

/**
 * The input of the templates of a value type.
 *
 * @param engineName the name by which Qt 6 knows it; empty if one of Qt's own types has that
 * @param valueTypes the other value types among those of its fields
 * @param registered the types that Qt 5 must be told of
 * @param parameter a name that hides no field
 */
record ValueView(
    Text source,
    CppClass type,
    String engineName,
    String exported,
    List<String> documentation,
    List<String> includes,
    List<Field> fields,
    List<String> valueTypes,
    List<CppType> registered,
    String parameter) {
  /**
   * A field.
   *
   * @param with the function that gives a copy with this field changed
   */
  record Field(
      Text qml,
      CppType type,
      String name,
      String initializer,
      String with,
      boolean isSettable,
      List<String> documentation) {
    /** What stands in its {@code Q_PROPERTY}. */
    String declaration() {
      return type.prefix()
          + (qml.plain().matches("int|long|double") ? "const " : "") // as in ProvidedClassView
          + qml.plain()
          + " MEMBER "
          + name
          + (isSettable ? "" : " CONSTANT")
          + " FINAL";
    }
  }

  static ValueView of(
      DeclaredClass declared, Naming naming, String exported, Diagnostics diagnostics) {
    CppClass struct = naming.declared(declared.type());
    Scope scope = new Scope(Set.of(struct.name(), "qmlRegister", "staticMetaObject"));
    ExactNames exact = new ExactNames(declared, struct, scope, diagnostics);
    for (DeclaredProperty property : declared.properties()) {
      exact.check(property.qmlName(), "a property");
      exact.claim(withName(property.attribute().name()), "a function");
    }
    List<Field> fields =
        Scope.mapByName(
            declared.properties(),
            property -> property.attribute().name().stem(),
            property -> field(property, declared, scope, naming));
    return new ValueView(
        new Text(declared.type().source()),
        struct,
        DataType.Value.engineName(declared.type().name()).orElse(""),
        exported,
        Text.documentation(declared.comments().ofType()),
        DeclaredIncludes.of(declared, naming).includes(),
        fields,
        DeclaredClassBuilder.valueTypesOf(declared, naming),
        DeclaredClassBuilder.registeredBy(declared, naming),
        scope.claim(
            fields.stream().anyMatch(each -> each.name().equals("value")) ? "newValue" : "value"));
  }

  private static Field field(
      DeclaredProperty property, DeclaredClass declared, Scope scope, Naming naming) {
    Name name = property.attribute().name();
    CppType type = CppType.of(property.type(), naming);
    return new Field(
        new Text(name.qml()),
        type,
        scope.claim(Identifiers.of(name.stem())),
        new CppConstants(naming).initializer(property.initial(), property.type()),
        withName(name),
        property.attribute().settable(),
        Text.documentation(declared.comments().of(name.qml())));
  }

  static String withName(Name field) {
    return "with" + Identifiers.capitalize(Identifiers.of(field.stem()));
  }

  /** The QML names that moc must not take for macros. */
  List<String> shielded() {
    return fields.stream()
        .filter(field -> !field.qml().plain().equals(field.name()))
        .map(field -> field.qml().plain())
        .toList();
  }
}
