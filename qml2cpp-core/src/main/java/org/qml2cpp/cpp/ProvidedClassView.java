package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The input of the model and backend templates.
 *
 * @param origin what it is generated from, for a comment
 * @param exported what stands before the name of a class
 * @param base the class that it derives from
 * @param rows for a model, its rows; else empty
 * @param usersTypes the types of the user's own that its methods and signals have
 */
record ProvidedClassView(
    Text origin,
    CppClass type,
    CppClass user,
    String exported,
    String base,
    List<String> includes,
    List<Rows> rows,
    List<Stored> properties,
    List<CppOperation> signals,
    List<Callable> methods,
    List<CppType> usersTypes) {

  /**
   * The rows of a model.
   *
   * @param columns the role enumerator of each column
   */
  record Rows(
      String kind,
      String struct,
      String roleEnum,
      List<Field> fields,
      List<String> columns,
      String parameter) {
    boolean isTree() {
      return kind.equals("tree");
    }
  }

  /** A role. */
  record Field(
      Text qml,
      CppType type,
      String name,
      String initializer,
      String with,
      String setter,
      String role,
      List<Nested> nested,
      List<String> documentation) {}

  /** A role of a nested list. */
  record Nested(Text qml, List<Nested> nested) {}

  /** A property and the field that holds it. */
  record Stored(CppProperty accessors, String field) {
    /** Its type in Q_PROPERTY, where moc would read {@code int long} as one type. */
    String declaredType() {
      return accessors.type().prefix()
          + (accessors.qml().plain().matches("int|long|double")
                  && !accessors.type().name().endsWith("*")
              ? "const "
              : "");
    }

    boolean isRenamed() {
      return !accessors.qml().plain().equals(accessors.getter());
    }
  }

  /**
   * A method.
   *
   * @param alias if C++ cannot use its QML name, the getter that offers it under that name; or
   *     empty
   */
  record Callable(CppOperation operation, String alias) {}

  /** The methods that QML reaches through a class in between, which converts for them. */
  List<CppOperation> converted() {
    return pureVirtuals().stream().filter(CppOperation::needsCare).toList();
  }

  /** The names in C++ that are spelled as QML uses them. */
  List<String> memberNames() {
    List<String> names = new ArrayList<>();
    rows.forEach(row -> row.fields().forEach(field -> names.add(field.name())));
    properties.forEach(property -> names.add(property.accessors().getter()));
    signals.forEach(signal -> names.add(signal.name()));
    methods.forEach(method -> names.add(method.operation().name()));
    return names;
  }

  List<CppOperation> pureVirtuals() {
    return methods.stream().map(Callable::operation).toList();
  }

  /** The base class without its namespace and arguments, which is how its constructor is named. */
  String baseName() {
    return rows.isEmpty() ? base : base.substring(base.indexOf("::") + 2, base.indexOf('<'));
  }

  /** The class in between. */
  String front() {
    return type.name() + "Calls";
  }

  /** The QML names that moc must not take for macros. */
  List<String> shielded() {
    return Stream.concat(
            properties.stream().filter(Stored::isRenamed).map(stored -> stored.accessors().qml()),
            methods.stream()
                .filter(method -> !method.alias().isEmpty())
                .map(method -> method.operation().qml()))
        .map(Text::plain)
        .toList();
  }
}
