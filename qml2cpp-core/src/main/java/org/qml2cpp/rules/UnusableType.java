package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.idioms.MetaTypes;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.types.QtMajor;

/** A parameter or a result that the engine cannot pass to QML, or a type that it cannot name. */
final class UnusableType implements Rule {

  @Override
  public Code code() {
    return Code.UNUSABLE_TYPE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    solution.files().forEach(file -> ValueTypeNames.check(file, solution.host().qt(), findings));
    MetaTypes metaTypes = new MetaTypes(solution.cpp().glue);
    for (ResolvedUse use : solution.usesOfCpp()) {
      boolean isHandler = use.action() == ResolvedUse.Action.HANDLE;
      boolean isCall =
          use.action() == ResolvedUse.Action.CALL && solution.host().qt() == QtMajor.FIVE;
      List<MemberSymbol> members = isHandler || isCall ? use.membersOfCpp() : List.of();
      NativeClass source =
          members.size() == 1 ? members.get(0).owner().source().orElse(null) : null;
      List<NativeClass.Method> methods =
          source == null ? List.of() : source.methodsNamed(members.get(0).name());
      if (source != null && methods.size() == 1 && methods.get(0).isVisibleToQml()) {
        (isHandler
                ? ofHandler(use, source, methods.get(0))
                : ofResult(use, source, methods.get(0), metaTypes))
            .ifPresent(findings);
      }
    }
  }

  private static Optional<Finding> ofHandler(
      ResolvedUse use, NativeClass source, NativeClass.Method signal) {
    return signal.parameters().stream()
        .limit(use.operands().get().map(List::size).orElse(0))
        .filter(parameter -> parameter.type().isChangeable() && parameter.type().pointers() == 0)
        .findFirst()
        .map(
            parameter ->
                Finding.at(
                    use.position(),
                    Severity.ERROR,
                    "'"
                        + source.simpleName()
                        + "."
                        + signal.name()
                        + "' has a parameter of the type "
                        + parameter.type()
                        + " &, which this handler gets as undefined",
                    "make it a const reference, or pass it by value",
                    Evidence.at(source.file().at(signal.offset()), "the signal is declared here")));
  }

  /** Qt 5 looks a result's type up by the name that the declaration has. */
  private static Optional<Finding> ofResult(
      ResolvedUse use, NativeClass source, NativeClass.Method method, MetaTypes metaTypes) {
    return metaTypes
        .problemOf(method.result(), source)
        .map(
            problem -> {
              String type = problem.type().name + " *";
              boolean isMisspelt = problem.kind() == MetaTypes.Kind.UNQUALIFIED;
              return Finding.at(
                  use.position(),
                  problem.kind() == MetaTypes.Kind.PERHAPS_UNREGISTERED
                      ? Severity.ADVICE
                      : Severity.ERROR,
                  "Qt 5 cannot call '"
                      + source.simpleName()
                      + "."
                      + method.name()
                      + "', since "
                      + (isMisspelt ? "its result is not written as " : "nothing registers ")
                      + type,
                  isMisspelt
                      ? "write the result with its namespace"
                      : "call qRegisterMetaType<" + type + ">()",
                  Evidence.at(source.file().at(method.offset()), "the method is declared here"));
            });
  }
}
