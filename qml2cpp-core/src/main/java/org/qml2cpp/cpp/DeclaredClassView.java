package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The input of the templates of a declared type. Its classes derive from one another in this order,
 * where it needs them: the enums, the runtime's model, the calls, and the generated class.
 *
 * @param name its name in QML
 * @param includes those of the header
 * @param forwards the classes that the header declares, since their own headers may include it
 * @param later the headers of those that it cannot include
 * @param plainBase what the enums derive from
 * @param base what the calls derive from, or without those the generated class
 * @param mocBase the same for moc, which cannot follow a template
 * @param registered the types that Qt 5 must be told of
 */
record DeclaredClassView(
    Text source,
    String name,
    CppClass type,
    CppClass user,
    String exported,
    boolean isSingleton,
    boolean isCreatable,
    List<String> includes,
    List<CppClass> forwards,
    List<String> later,
    String plainBase,
    String base,
    String mocBase,
    List<EnumClass> enums,
    List<ProvidedClassView.Rows> rows,
    List<Property> properties,
    List<Signal> signals,
    List<Callable> functions,
    List<CppType> registered) {
  /** An enum, and the other name that an annotation gives it, or its own. */
  record EnumClass(String name, String alias, List<WrapperView.Key> keys) {}

  /**
   * A property.
   *
   * @param form "value", "variant" for one that may need unwrapping or cannot be compared,
   *     "pointer", "objects" or "child"
   * @param notifier the signal that QML knows, which differs from C++'s if the property is renamed
   * @param adapter the private function through which QML writes a variant or reads a list
   * @param element the class of a child, or of the objects in a list
   */
  record Property(
      ProvidedClassView.Stored stored,
      String form,
      String initializer,
      String notifier,
      String adapter,
      String element,
      boolean isSettable,
      boolean isRequired,
      boolean isDefault,
      List<Value> childValues) {
    /** What stands in its {@code Q_PROPERTY}. */
    String declaration() {
      CppProperty it = stored.accessors();
      String access =
          switch (form) {
            case "child" -> " READ " + it.getter() + " CONSTANT";
            case "objects" -> " READ " + adapter + " NOTIFY " + notifier;
            default ->
                " READ "
                    + it.getter()
                    + (isSettable ? " WRITE " + (adapter.isEmpty() ? it.setter() : adapter) : "")
                    + " NOTIFY "
                    + notifier;
          };
      return (form.equals("objects") ? "QQmlListProperty<" + element + "> " : stored.declaredType())
          + it.qml().plain()
          + access
          + (isRequired ? " REQUIRED" : "")
          + " FINAL";
    }
  }

  /** The first value of one of a child's properties, as a variant. */
  record Value(Text qml, String variant) {}

  /** A signal, and the name of the one that QML knows, which differs if it is renamed. */
  record Signal(CppOperation operation, String relay) {}

  /**
   * A function.
   *
   * @param entry if QML cannot call it as it is, the one that QML calls in its place
   * @param alias if C++ cannot use its QML name at all, the getter that offers the entry under that
   *     name; or empty
   */
  record Callable(CppOperation operation, List<CppOperation> entry, String alias) {
    /** What the entry passes on. */
    String arguments() {
      List<String> passed = new ArrayList<>();
      for (CppOperation.Parameter parameter : operation.parameters()) {
        boolean isVariant =
            entry.get(0).parameters().get(passed.size()).type().name().contains("QVariant");
        passed.add(
            isVariant
                ? "qml2cpp::fromQml<" + parameter.type().spelled() + ">(" + parameter.name() + ")"
                : parameter.name());
      }
      return String.join(", ", passed);
    }

    boolean convertsResult() {
      return !entry.get(0).result().equals(operation.result());
    }
  }

  CppClass enumClass() {
    return user.enums();
  }

  /** The header of the class that the enums derive from. */
  String plainHeader() {
    return rows.isEmpty() ? "<QObject>" : "\"base/qmlModelBases.h\"";
  }

  /** The functions that QML calls through another. */
  List<Callable> entered() {
    return functions.stream().filter(function -> !function.entry().isEmpty()).toList();
  }

  String front() {
    return type.name() + "Calls";
  }

  /** The model's own functions that an entry would hide from C++. */
  List<String> unhidden() {
    return entered().stream()
        .map(function -> function.entry().get(0).name())
        .filter(found -> !rows.isEmpty() && ReservedNames.OF_LIST.contains(found))
        .toList();
  }

  /** How the constructors of the two bases are named. */
  String baseName() {
    return base.replaceFirst("<.*", "").replaceFirst(".*::", "");
  }

  String plainBaseName() {
    return plainBase.replaceFirst(".*::", "");
  }

  /** The QML names that moc must not take for macros. */
  List<String> shielded() {
    return Stream.concat(
            properties.stream()
                .map(Property::stored)
                .filter(ProvidedClassView.Stored::isRenamed)
                .map(stored -> stored.accessors().qml()),
            functions.stream()
                .filter(function -> !function.alias().isEmpty())
                .map(function -> function.operation().qml()))
        .map(Text::plain)
        .toList();
  }

  /** What a subclass implements, with its own enums under its own name. */
  List<CppOperation> pureVirtuals() {
    String own = enumClass().qualified() + "::";
    return functions.stream()
        .map(
            function ->
                function
                    .operation()
                    .respelled(
                        found ->
                            found.name().startsWith(own)
                                ? new CppType(
                                    user.name() + "::" + found.name().substring(own.length()),
                                    true,
                                    List.of())
                                : found))
        .toList();
  }

  List<String> memberNames() {
    List<String> names = new ArrayList<>();
    rows.forEach(row -> row.fields().forEach(field -> names.add(field.name())));
    properties.forEach(property -> names.add(property.stored().accessors().getter()));
    signals.forEach(signal -> names.add(signal.relay()));
    functions.forEach(function -> names.add(function.operation().name()));
    enums.forEach(found -> found.keys().forEach(key -> names.add(key.name())));
    return names;
  }

  /** A member that a subclass could declare again without a word from the compiler. */
  record Hideable(String name, boolean isVirtual) {}

  List<Hideable> hideable() {
    List<Hideable> all = new ArrayList<>();
    for (Property property : properties) {
      CppProperty it = property.stored().accessors();
      all.addAll(
          List.of(
              new Hideable(it.getter(), false),
              new Hideable(it.setter(), true),
              new Hideable(it.changed(), false)));
    }
    signals.forEach(signal -> all.add(new Hideable(signal.operation().name(), false)));
    return all.stream().filter(member -> !member.name().isEmpty()).toList();
  }
}
