package org.qml2cpp.rules;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Values;
import org.qml2cpp.symbols.MemberSymbol;

/** A handler of an overloaded signal, which hears only the overload that is declared last. */
final class OverloadedSignal implements Rule {

  @Override
  public Code code() {
    return Code.OVERLOADED_SIGNAL;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      List<MemberSymbol> members =
          use.action() == ResolvedUse.Action.HANDLE ? use.membersOfCpp() : List.of();
      NativeClass source = members.size() < 2 ? null : members.get(0).owner().source().orElse(null);
      List<NativeClass.Method> overloads =
          source == null
              ? List.of()
              : source.methodsNamed(members.get(0).name()).stream()
                  .filter(method -> method.sort() == NativeClass.Sort.SIGNAL)
                  .toList();
      if (source != null
          && overloads.size() > 1
          && isEmittedUnheard(source, overloads, solution.cpp().glue.values)) {
        NativeClass.Method heard = overloads.get(overloads.size() - 1);
        findings.accept(
            Finding.at(
                use.position(),
                Severity.ADVICE,
                Phrases.subject(members.get(0))
                    + " is overloaded, and this handler hears only "
                    + spelled(heard),
                "give the signals different names",
                Evidence.at(
                    source.file().at(overloads.get(0).offset()),
                    "it does not hear " + spelled(overloads.get(0)))));
      }
    }
  }

  /**
   * Whether some function may emit another overload. One that also emits the last, with more or
   * fewer arguments, tells of the same event twice.
   */
  private static boolean isEmittedUnheard(
      NativeClass source, List<NativeClass.Method> overloads, Values values) {
    NativeClass.Method heard = overloads.get(overloads.size() - 1);
    List<NativeClass.Method> others =
        overloads.stream().filter(other -> !spelled(other).equals(spelled(heard))).toList();
    Map<Body, List<Term>> emissions =
        values.usages.callsOf(source, heard.name()).terms().stream()
            .collect(Collectors.groupingBy(call -> call.frame().routine().body));
    // The C++ may pass one overload on to the other.
    boolean isConnected =
        values.program.bodies.mentioning(heard.name(), source, false).orElse(List.of()).stream()
            .anyMatch(
                body ->
                    body.words().contains("connect") && body.words().contains(source.simpleName()));
    return !isConnected
        && emissions.values().stream()
            .anyMatch(
                calls ->
                    calls.stream()
                            .noneMatch(
                                call ->
                                    mayBe(heard, call, values)
                                        && others.stream()
                                            .noneMatch(
                                                other -> other.accepts(call.arguments().size())))
                        && calls.stream()
                            .anyMatch(
                                call ->
                                    others.stream().anyMatch(other -> mayBe(other, call, values))));
  }

  /** It goes by the number of the arguments, and by which of them are texts. */
  private static boolean mayBe(NativeClass.Method signal, Term call, Values values) {
    List<Term> arguments = call.arguments();
    return signal.accepts(arguments.size())
        && IntStream.range(0, arguments.size())
            .allMatch(
                i -> {
                  Type given = values.typing.of(arguments.get(i));
                  Type wanted =
                      values.typing.resolve(signal.parameters().get(i).type(), call.frame());
                  return given instanceof Type.Unknown
                      || Family.of(wanted) == Family.VARIANT
                      || (Family.of(given) == Family.TEXT) == (Family.of(wanted) == Family.TEXT);
                });
  }

  private static String spelled(NativeClass.Method signal) {
    return signal.parameters().stream()
        .map(parameter -> parameter.type().toString())
        .collect(Collectors.joining(", ", signal.name() + "(", ")"));
  }
}
