package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
 * @param plainHeaders the headers of that class
 * @param base what the calls derive from, or without those the generated class
 * @param mocBase the same for moc, which cannot follow a template
 * @param hasBase whether it derives from a class that the declaration chooses, and takes over that
 *     one's constructors
 * @param ancestors the declared types that it derives from, the nearest first
 * @param valueTypes the structs among the types of its members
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
    boolean isEditable,
    List<String> documentation,
    List<String> includes,
    List<CppClass> forwards,
    List<String> later,
    String plainBase,
    List<String> plainHeaders,
    String base,
    String mocBase,
    boolean hasBase,
    List<DeclaredClassView> ancestors,
    List<DeclaredPropertyView.Value> inheritedValues,
    List<EnumClass> enums,
    List<ProvidedClassView.Rows> rows,
    List<DeclaredPropertyView> properties,
    List<Signal> signals,
    List<Callable> functions,
    List<String> valueTypes,
    List<CppType> registered) {
  /**
   * An enum.
   *
   * @param alias the other name that an annotation gives it, or its own
   * @param flags the name of its {@code QFlags}, or empty
   */
  record EnumClass(
      String name, String alias, String flags, List<Key> keys, List<String> documentation) {}

  /** A key of an enum. */
  record Key(String name, String value, List<String> documentation) {}

  /** A signal, and the name of the one that QML knows, which differs if it is renamed. */
  record Signal(CppOperation operation, String relay, List<String> documentation) {}

  /**
   * A function.
   *
   * @param entry if QML cannot call it as it is, the one that QML calls in its place
   * @param alias if C++ cannot use its QML name at all, the getter that offers the entry under that
   *     name; or empty
   * @param overrides whether a base class has it too, and has its entry
   */
  record Callable(
      CppOperation operation,
      List<CppOperation> entry,
      String alias,
      boolean isAsync,
      boolean overrides,
      List<String> documentation) {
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

  /** The last of {@link #plainHeaders}, which is the only one unless an annotation lists more. */
  String plainHeader() {
    return plainHeaders.get(plainHeaders.size() - 1);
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
    boolean isModel = !rows.isEmpty() || ancestors.stream().anyMatch(base -> !base.rows.isEmpty());
    return entered().stream()
        .map(function -> function.entry().get(0).name())
        .filter(found -> isModel && ReservedNames.OF_LIST.contains(found))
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
                .map(DeclaredPropertyView::stored)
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
    UnaryOperator<CppType> spelling =
        found ->
            new CppType(
                found.name().replaceFirst("(?<![\\w:])" + Pattern.quote(own), user.name() + "::"),
                found.small(),
                found.includes());
    return Stream.concat(
            properties.stream()
                .filter(DeclaredPropertyView::isAbstract)
                .map(property -> property.stored().accessors())
                .map(it -> CppOperation.getter(it.getter(), it.type()).withConst(true)),
            functions.stream().map(Callable::operation))
        .map(operation -> operation.respelled(spelling))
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
    for (DeclaredPropertyView property : properties) {
      CppProperty it = property.stored().accessors();
      all.addAll(
          List.of(
              new Hideable(property.isAbstract() ? "" : it.getter(), false),
              new Hideable(it.setter(), true),
              new Hideable(it.changed(), false)));
    }
    signals.forEach(signal -> all.add(new Hideable(signal.operation().name(), false)));
    return all.stream().filter(member -> !member.name().isEmpty()).toList();
  }
}
