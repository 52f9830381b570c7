package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;

/** A binding to a property that never says that it has changed. */
final class NoNotify implements Rule {
  @Override
  public Code code() {
    return Code.NO_NOTIFY;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.uses()) {
      List<MemberSymbol> members =
          use.isWatched() && use.action() == ResolvedUse.Action.READ
              ? use.membersOfCpp()
              : List.of();
      if (!members.isEmpty() && members.stream().allMatch(NoNotify::isUnannounced)) {
        MemberSymbol first = members.get(0);
        Finding found =
            Finding.of(
                use,
                Severity.WARNING,
                Phrases.subject(first) + " has no signal, so this binding will not see it change",
                "add NOTIFY or CONSTANT to its Q_PROPERTY",
                List.of(first.owner()));
        findings.accept(found.ofDeclaredType(false));
      }
    }
  }

  /** A gadget is a value: it changes as a whole, with the property that holds it. */
  private static boolean isUnannounced(MemberSymbol member) {
    return member instanceof MemberSymbol.Property property
        && property.change() == MemberSymbol.Change.UNANNOUNCED
        && member.owner().kind != TypeSymbol.Kind.GADGET;
  }
}
