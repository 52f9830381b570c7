package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredFunction;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Operation;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;

/** The signals and functions of a declared type. Unlike a wrapper's, they may have defaults. */
final class InterfaceOperations {
  private final QmlFile file;
  private final Members members;
  private final Diagnostics diagnostics;

  InterfaceOperations(QmlFile file, DeclaredMembers members, Diagnostics diagnostics) {
    this.file = file;
    this.members = members.members();
    this.diagnostics = diagnostics;
  }

  List<Operation> signals() {
    return members.signals().stream()
        .map(
            signal ->
                new Operation(
                    signal.name(),
                    parameters(signal, declarationOf(signal, Member.Signal.class)),
                    DataType.VOID))
        .toList();
  }

  /** Takes the functions of the declared types that this one derives from, the nearest first. */
  List<DeclaredFunction> functions(List<DeclaredFunction> inherited) {
    return members.functions().stream().map(function -> function(function, inherited)).toList();
  }

  private DeclaredFunction function(Operation found, List<DeclaredFunction> inherited) {
    Member.Method method = declarationOf(found, Member.Method.class);
    Optional<Annotation> cpp = Annotation.cpp(method.annotations(), file, diagnostics);
    String written = method.function().resultType();
    boolean isAsync = cpp.filter(annotation -> annotation.has("async")).isPresent();
    if (isAsync && !Set.of("", "var").contains(written)) {
      cpp.get()
          .reject(
              "has 'async' on a function whose result is " + written + ", but QML gets a promise",
              "write the result as var");
    }
    boolean hasResult = isAsync || !written.isEmpty() || cpp.flatMap(Annotation::type).isPresent();
    Optional<DeclaredFunction> base =
        inherited.stream().filter(other -> other.qmlName().equals(method.name())).findFirst();
    DeclaredFunction function =
        new DeclaredFunction(
            new Operation(
                base.map(other -> other.operation().name()).orElse(found.name()),
                parameters(found, method),
                hasResult ? MemberTypes.portable(found.result(), true) : DataType.VOID),
            cpp.filter(annotation -> annotation.flag("constant")).isPresent(),
            isAsync,
            base.isPresent());
    if (base.filter(other -> !signatureOf(other).equals(signatureOf(function))).isPresent()) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          file.at(method.offset()),
          "'" + method.name() + "' has another signature in a base of " + file.root().name(),
          "give both the same parameters, result and @Cpp; or rename this one");
    }
    return function;
  }

  private static List<Object> signatureOf(DeclaredFunction function) {
    Operation operation = function.operation();
    return List.of(
        function.isAsync(),
        function.isConst(),
        operation.result(),
        operation.parameters().stream()
            .map(each -> List.of(each.type(), each.fallback()))
            .toList());
  }

  private <T extends Member> T declarationOf(Operation operation, Class<T> kind) {
    return file.root().object().members(kind).stream()
        .filter(member -> member.name().equals(operation.name().qml()))
        .findFirst()
        .orElseThrow();
  }

  private List<Operation.Parameter> parameters(Operation found, Member declaration) {
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Script.Variable variable : declaration.parameters()) {
      DataType type =
          MemberTypes.portable(
              found.parameters().get(parameters.size()).type(),
              declaration instanceof Member.Method);
      Operation.Parameter parameter = parameter(variable, type);
      if (!parameter.optional() && parameters.stream().anyMatch(Operation.Parameter::optional)) {
        refuse(
            variable,
            "has no default, but one before it has",
            "give it one, or move it to the front");
      } else if (parameters.stream().anyMatch(earlier -> earlier.name().equals(variable.name()))) {
        refuse(variable, "is declared twice", "rename one");
      }
      parameters.add(parameter);
    }
    return parameters;
  }

  private Operation.Parameter parameter(Script.Variable variable, DataType declared) {
    boolean isRest =
        file.document()
            .source()
            .text()
            .substring(0, variable.offset())
            .stripTrailing()
            .endsWith("...");
    if (variable.name().isEmpty() || isRest) {
      refuse(
          variable,
          "is a pattern or a rest, which C++ does not have",
          "give it a plain name, and the type var");
    }
    if (variable.name().isEmpty() || variable.values().isEmpty()) {
      return new Operation.Parameter(variable.name(), declared, false);
    }
    Script script = variable.values().get(0);
    Optional<Constant> value = Constants.of(script, file);
    DataType type =
        variable.type().isEmpty() && declared.equals(DataType.VAR) && value.isPresent()
            ? Constants.typeOf(value.get(), script)
            : declared;
    if (value.isEmpty() || !Constants.fits(value.get(), type)) {
      refuse(
          variable,
          "has a default that is no literal of its type",
          "write a literal or an enum key");
    }
    value.ifPresent(
        constant ->
            new FirstValues(file, diagnostics).checkText(constant, file.at(variable.offset())));
    return new Operation.Parameter(variable.name(), type, true, value);
  }

  private void refuse(Script.Variable parameter, String problem, String fix) {
    diagnostics.report(
        Code.BAD_DECLARATION, file.at(parameter.offset()), "this parameter " + problem, fix);
  }
}
