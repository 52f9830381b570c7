package org.qml2cpp.rules;

import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/** A function that is named like a handler, and that the engine does not connect. */
final class MisplacedHandler implements Rule {

  @Override
  public Code code() {
    return Code.MISPLACED_HANDLER;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (Solution.Instance object : solution.objects()) {
      for (Member member : object.declaration().object().members()) {
        if (member instanceof Member.Method && ScriptScanner.isHandler(member.name())) {
          judge(object, member, solution).ifPresent(findings);
        }
      }
    }
  }

  private static Optional<Finding> judge(
      Solution.Instance object, Member function, Solution solution) {
    DeclaredType declaration = object.declaration();
    String name = function.name();
    String message;
    String fix;
    if (declaration.inherits("QQmlConnections")) {
      // The engine takes either all the functions or all the bindings.
      Optional<Member.Binding> binding =
          declaration.object().members(Member.Binding.class).stream()
              .filter(
                  each ->
                      !each.name().contains(".")
                          && ScriptScanner.isHandler(each.name())
                          && object.type().inherited(ScriptScanner.signalOf(each.name())).isEmpty())
              .findFirst();
      if (binding.isEmpty()) {
        return Optional.empty();
      }
      message =
          "'"
              + name
              + "' is never called, since this Connections also has the handler "
              + binding.get().name()
              + " as a binding";
      fix = "write all its handlers as functions";
    } else {
      if (!declaration.isComplete()
          || !(object.type().findSignal(ScriptScanner.signalOf(name)) instanceof Lookup.Found)) {
        return Optional.empty();
      }
      message =
          "'" + name + "' is never called, since a function is a handler only in a Connections";
      fix = "write " + name + ": function (...) { ... }";
    }
    boolean isCalled =
        solution.uses().stream().anyMatch(use -> use.name().equals(name))
            || solution.cpp().program.words.hasLiteral(name);
    return isCalled
        ? Optional.empty()
        : Optional.of(
            Finding.at(
                declaration.unit().at(function.offset()),
                Severity.ERROR,
                message,
                fix,
                object.type().isDeclared()));
  }
}
