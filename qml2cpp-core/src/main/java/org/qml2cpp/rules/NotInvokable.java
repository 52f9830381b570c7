package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.TypeSymbol;

/** A call of a C++ method that moc does not offer to QML. */
final class NotInvokable implements Rule {
  @Override
  public Code code() {
    return Code.NOT_INVOKABLE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.kind() == ResolvedUse.Kind.MEMBER && use.isMissing() && appliesTo(use)) {
        List<TypeSymbol> types = use.lacking();
        String problem =
            use.obstacle().equals(Optional.of(Lookup.Obstacle.PRIVATE))
                ? "is private"
                : "is neither Q_INVOKABLE nor a slot";
        findings.accept(
            Finding.of(
                use,
                Severity.ERROR,
                "'"
                    + Phrases.labels(types)
                    + "."
                    + use.name()
                    + "' "
                    + problem
                    + ", so QML cannot call it",
                "make it public and Q_INVOKABLE",
                types));
      }
    }
  }

  static boolean appliesTo(ResolvedUse use) {
    return use.action() == ResolvedUse.Action.CALL
        && use.obstacle()
            .filter(why -> why == Lookup.Obstacle.PRIVATE || why == Lookup.Obstacle.NOT_INVOKABLE)
            .isPresent();
  }
}
