package org.qml2cpp.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/** A binding to a property that never says that it has changed. */
final class NoNotify implements Rule {
  @Override
  public Code code() {
    return Code.NO_NOTIFY;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    Set<Position> functions =
        solution.usesOfCpp().stream()
                .anyMatch(
                    use ->
                        use.moment().kind() == Moment.Kind.BODY
                            && use.members().stream().anyMatch(NoNotify::isUnannounced))
            ? functionsInBindings(solution)
            : Set.of();
    for (ResolvedUse use : solution.usesOfCpp()) {
      boolean isInBinding = use.moment().kind() == Moment.Kind.BINDING;
      List<MemberSymbol> members =
          use.action() == ResolvedUse.Action.READ
                  && (isInBinding
                      || (use.moment().kind() == Moment.Kind.BODY
                          && functions.contains(scriptOf(use))))
              ? use.membersOfCpp()
              : List.of();
      if (!members.isEmpty() && members.stream().allMatch(NoNotify::isUnannounced)) {
        MemberSymbol first = members.get(0);
        Finding found =
            Finding.of(
                use,
                isInBinding ? Severity.WARNING : Severity.ADVICE,
                Phrases.subject(first)
                    + " has no signal, so "
                    + (isInBinding ? "this binding" : "a binding that calls this function")
                    + " will not see it change",
                "add NOTIFY or CONSTANT to its Q_PROPERTY",
                List.of(first.owner()));
        findings.accept(found.ofDeclaredType(false));
      }
    }
  }

  private static Position scriptOf(ResolvedUse use) {
    return use.position().file().at(use.moment().member());
  }

  /** The QML functions that a binding calls, itself or through others. */
  private static Set<Position> functionsInBindings(Solution solution) {
    Map<Position, List<Position>> callees = new HashMap<>();
    Deque<Position> waiting = new ArrayDeque<>();
    for (ResolvedUse use : solution.uses()) {
      List<MemberSymbol> members =
          use.action() == ResolvedUse.Action.CALL && use.moment().kind() != Moment.Kind.LATER
              ? use.members()
              : List.of();
      DeclaredType owner =
          members.size() == 1 ? members.get(0).owner().declaration.orElse(null) : null;
      if (owner != null && owner.declaration(use.name()) instanceof Member.Method function) {
        (use.moment().kind() == Moment.Kind.BINDING
                ? waiting
                : callees.computeIfAbsent(scriptOf(use), key -> new ArrayList<>()))
            .add(owner.unit().at(function.offset()));
      }
    }
    Set<Position> reached = new HashSet<>();
    while (!waiting.isEmpty()) {
      Position function = waiting.pop();
      if (reached.add(function)) {
        waiting.addAll(callees.getOrDefault(function, List.of()));
      }
    }
    return reached;
  }

  /** A gadget is a value: it changes as a whole, with the property that holds it. */
  private static boolean isUnannounced(MemberSymbol member) {
    return member instanceof MemberSymbol.Property property
        && property.change() == MemberSymbol.Change.UNANNOUNCED
        && member.owner().kind != TypeSymbol.Kind.GADGET;
  }
}
