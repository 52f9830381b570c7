package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.qml2cpp.model.Operation;

/**
 * A signal, slot or function.
 *
 * @param byValue whether even large parameters are passed by value
 */
public record CppOperation(
    Text qml,
    String name,
    List<Parameter> parameters,
    CppType result,
    boolean byValue,
    boolean isConst) {
  CppOperation(Text qml, String name, List<Parameter> parameters, CppType result, boolean byValue) {
    this(qml, name, parameters, result, byValue, false);
  }

  /**
   * One parameter.
   *
   * @param fallback the C++ for its default, if it is optional
   */
  public record Parameter(Text qml, String name, CppType type, boolean optional, String fallback) {}

  /** A function without parameters that QML has no name for. */
  static CppOperation getter(String name, CppType result) {
    return new CppOperation(new Text(name), name, List.of(), result, false);
  }

  /** The names of an operation's parameters, which must not hide the given members. */
  public static List<String> parameterNames(Operation operation, Set<String> hidden) {
    List<String> wanted = new ArrayList<>();
    for (Operation.Parameter parameter : operation.parameters()) {
      String text =
          parameter.name().isEmpty() ? "argument" + (wanted.size() + 1) : parameter.name();
      wanted.add(unshadowed(text));
    }
    return new Scope(hidden).claimAll(wanted, text -> text);
  }

  /**
   * The same method with a name from its type for each parameter that QML gives none. Signals keep
   * their numbers, since a parameter of theirs would hide that name in a handler.
   */
  static Operation withTellingNames(Operation method, Naming naming) {
    List<String> wanted =
        method.parameters().stream()
            .map(
                parameter ->
                    parameter.name().isEmpty()
                        ? nameFor(CppType.of(parameter.type(), naming))
                        : parameter.name())
            .toList();
    List<Operation.Parameter> named = new ArrayList<>();
    for (Operation.Parameter old : method.parameters()) {
      String name = wanted.get(named.size());
      boolean isShared = old.name().isEmpty() && Collections.frequency(wanted, name) > 1;
      named.add(
          new Operation.Parameter(
              isShared ? name + (named.size() + 1) : name,
              old.type(),
              old.optional(),
              old.fallback()));
    }
    return new Operation(method.name(), named, method.result());
  }

  private static String nameFor(CppType type) {
    return switch (type.name()) {
      case "QString" -> "text";
      case "int", "double" -> "number";
      case "bool" -> "flag";
      case "QUrl" -> "url";
      case "QColor" -> "color";
      case "QDateTime" -> "dateTime";
      default ->
          type.name().contains("List") ? "values" : type.name().endsWith("*") ? "object" : "value";
    };
  }

  static CppOperation of(
      Operation operation, Naming naming, String name, boolean byValue, Set<String> hidden) {
    List<String> names = parameterNames(operation, hidden);
    List<Parameter> parameters = new ArrayList<>();
    for (Operation.Parameter parameter : operation.parameters()) {
      parameters.add(
          new Parameter(
              new Text(parameter.name()),
              names.get(parameters.size()),
              CppType.of(parameter.type(), naming),
              parameter.optional(),
              parameter
                  .fallback()
                  .map(value -> new CppConstants(naming).spell(value, parameter.type()))
                  .orElse("{}")));
    }
    return new CppOperation(
        new Text(operation.name().qml()),
        name,
        parameters,
        CppType.of(operation.result(), naming),
        byValue);
  }

  /** The same with each of its types spelled another way. */
  CppOperation respelled(UnaryOperator<CppType> spelling) {
    return new CppOperation(
        qml,
        name,
        parameters.stream()
            .map(
                old ->
                    new Parameter(
                        old.qml(),
                        old.name(),
                        spelling.apply(old.type()),
                        old.optional(),
                        old.fallback()))
            .toList(),
        spelling.apply(result),
        byValue,
        isConst);
  }

  CppOperation returning(CppType other) {
    return new CppOperation(qml, name, parameters, other, byValue, isConst);
  }

  CppOperation withConst(boolean value) {
    return new CppOperation(qml, name, parameters, result, byValue, value);
  }

  /** What follows its parameters. */
  String qualifier() {
    return isConst ? " const" : "";
  }

  /** A parameter must not look like a field or a type, or -Wshadow may find one of that name. */
  private static String unshadowed(String name) {
    if (name.startsWith("m_")) {
      return name.replaceFirst("m_", "m");
    }
    return name.endsWith("_t") ? name + "_" : Identifiers.decapitalize(name);
  }

  /** The parameter list of a definition. */
  String signature() {
    return join(parameter -> prefixOf(parameter) + parameter.name());
  }

  /** The parameter list of the first declaration, with defaults where QML leaves arguments out. */
  String declaration() {
    return join(
        parameter ->
            prefixOf(parameter)
                + parameter.name()
                + (parameter.optional() ? " = " + parameter.fallback() : ""));
  }

  String arguments() {
    return join(Parameter::name);
  }

  /** The arguments, unwrapped where they come from a script as variants. */
  String plainArguments() {
    return join(
        parameter ->
            parameter.type().name().contains("QVariant")
                ? "qml2cpp::fromQml<" + parameter.type().spelled() + ">(" + parameter.name() + ")"
                : parameter.name());
  }

  String types() {
    return join(parameter -> parameter.type().spelled());
  }

  boolean needsCare() {
    return result.needsCare()
        || parameters.stream().anyMatch(parameter -> parameter.type().name().contains("QVariant"));
  }

  List<CppType> allTypes() {
    List<CppType> types = new ArrayList<>(List.of(result));
    parameters.forEach(parameter -> types.add(parameter.type()));
    return types;
  }

  /** How a subclass declares it. */
  String override() {
    return result.prefix() + name + "(" + signature() + ")" + qualifier() + " override;";
  }

  /** How a subclass defines it to do nothing yet. */
  String emptyDefinition(String className) {
    return result.prefix()
        + className
        + "::"
        + name
        + "("
        + signature()
        + ")"
        + qualifier()
        + "\n"
        + emptyBody();
  }

  /** The same inside the class. */
  static String emptyInlineDefinition(CppOperation operation) {
    return operation.override().replaceFirst(";$", "\n") + operation.emptyBody();
  }

  private String emptyBody() {
    StringBuilder text = new StringBuilder("{\n");
    parameters.forEach(
        parameter -> text.append("    Q_UNUSED(").append(parameter.name()).append(")\n"));
    return text.append(
            result.isVoid()
                ? ""
                : result.name().endsWith("*") ? "    return nullptr;\n" : "    return {};\n")
        .append("}")
        .toString();
  }

  private String prefixOf(Parameter parameter) {
    return byValue ? parameter.type().prefix() : parameter.type().parameterPrefix();
  }

  private String join(Function<Parameter, String> part) {
    StringJoiner joined = new StringJoiner(", ");
    for (Parameter parameter : parameters) {
      joined.add(part.apply(parameter));
    }
    return joined.toString();
  }
}
