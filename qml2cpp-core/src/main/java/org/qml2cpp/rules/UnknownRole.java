package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.TypeSymbol;

/** A role that no model which can reach the delegate has. */
final class UnknownRole implements Rule {
  @Override
  public Code code() {
    return Code.UNKNOWN_ROLE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.kind() == ResolvedUse.Kind.ROLE
          && use.isMissing()
          && use.details().withheld().isEmpty()) {
        describe(use).ifPresent(findings);
      }
    }
  }

  /** The finding for a role that some or all of a use's models lack. */
  static Optional<Finding> describe(ResolvedUse use) {
    List<TypeSymbol> models =
        use.lacking().stream().filter(type -> type.kind != TypeSymbol.Kind.PARAMETERS).toList();
    if (models.isEmpty()) {
      return Optional.empty();
    }
    String name = use.name();
    TypeSymbol first = models.get(0);
    String type =
        use.action() == ResolvedUse.Action.CALL
            ? "var"
            : Phrases.typeFor(use.operands().get().orElse(List.of()));
    List<String> names = Phrases.namesIn(models, member -> true);
    String fix =
        first.origin == TypeSymbol.Origin.DECLARED && first.kind == TypeSymbol.Kind.ROW
            ? Phrases.isSlip(name, names)
                ? "correct the name"
                : "correct the name; or add to Row in "
                    + Phrases.fileOf(first)
                    + ": property "
                    + type
                    + " "
                    + name
            : "correct the name here or in the C++";
    String otherwise =
        use.details().similar().isEmpty()
            ? ""
            : "; or, if it is no role, put @CppRole { name: \""
                + name
                + "\"; ignore: true } on the view";
    String message =
        Phrases.labels(models) + " has no role '" + name + "'" + Spelling.hint(name, names);
    return Optional.of(Finding.of(use, Severity.ERROR, message, fix + otherwise, models));
  }
}
