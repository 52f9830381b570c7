package org.qml2cpp.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/** A context property that is set after the QML which reads it has been loaded. */
final class LateContextProperty implements Rule {

  @Override
  public Code code() {
    return Code.LATE_CONTEXT_PROPERTY;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    Glue glue = solution.cpp().glue;
    if (glue.lateProperties.isEmpty()) {
      return;
    }
    Set<Position> early = new HashSet<>();
    Set<DeclaredType> seen = new HashSet<>();
    solution.host().loaded().forEach(file -> addScripts(file.root(), seen, early));
    Set<String> reported = new HashSet<>();
    for (ResolvedUse use : solution.uses()) {
      List<Glue.Late> late = glue.lateProperties.getOrDefault(use.name(), List.of());
      boolean isAlwaysLate =
          !late.isEmpty()
              && late.size() >= glue.contextProperties.getOrDefault(use.name(), List.of()).size();
      if (isAlwaysLate
          && use.guard() == Guard.NONE
          && use.moment().kind() != Moment.Kind.LATER
          && early.contains(use.position().file().at(use.moment().member()))
          && use.members().stream()
              .anyMatch(member -> member.owner().kind == TypeSymbol.Kind.CONTEXT)
          && reported.add(use.name())) {
        findings.accept(
            Finding.at(
                late.get(0).position(),
                Severity.ADVICE,
                "'" + use.name() + "' is set after the QML that reads it is loaded",
                "set it before loading",
                Evidence.at(late.get(0).load(), "the QML is loaded here"),
                Evidence.at(use.position(), "this reads it while loading")));
      }
    }
  }

  /** Adds the bindings and completion handlers that run when an object is made. */
  private static void addScripts(DeclaredType object, Set<DeclaredType> seen, Set<Position> into) {
    if (!seen.add(object)) {
      return;
    }
    for (Member.Binding binding : object.object().members(Member.Binding.class)) {
      if (!ScriptScanner.isHandler(binding.name())
          || binding.name().equals("Component.onCompleted")) {
        into.add(object.unit().at(binding.offset()));
      }
    }
    if (object.base() instanceof DeclaredType base && base.unit().isComponent()) {
      addScripts(base, seen, into);
    }
    object.object().children().stream()
        .map(object.unit()::typeOf)
        .filter(child -> !child.isComponentBody() && !child.inherits("QQuickState"))
        .forEach(child -> addScripts(child, seen, into));
  }
}
