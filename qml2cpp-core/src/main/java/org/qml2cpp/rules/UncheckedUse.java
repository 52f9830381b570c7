package org.qml2cpp.rules;

import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.TypeSymbol;

/** A use that looks wrong, though that cannot be proved, and a place where an object is lost. */
final class UncheckedUse implements Rule {
  @Override
  public Code code() {
    return Code.UNCHECKED_USE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.uses()) {
      if (use.isInDoubt()
          || (use.kind() == ResolvedUse.Kind.MEMBER_IN_STRING
              && use.isAbsent()
              && !use.isMissing())) {
        UnknownMember.describe(use)
            .or(() -> UnknownRole.describe(use))
            .map(this::inDoubt)
            .ifPresent(findings);
      } else if (!use.details().similar().isEmpty() && use.guard() == Guard.NONE) {
        ofName(use).ifPresent(findings);
      }
    }
    for (Solution.Escape escape : solution.escapes()) {
      String message =
          Phrases.labels(escape.types())
              + " "
              + escape.problem()
              + ", so its uses from here on are not checked";
      String fix =
          Phrases.orDisable("hand it over in a property or a parameter that has its type", code());
      findings.accept(
          Finding.at(
              escape.position(),
              Severity.NOTE,
              message,
              fix,
              escape.types().stream().anyMatch(TypeSymbol::isDeclared)));
    }
    for (Solution.NotAModel model : solution.notModels()) {
      if (model.type().origin == TypeSymbol.Origin.DECLARED) {
        findings.accept(
            Finding.at(
                model.position(),
                Severity.NOTE,
                model.type().label + " is no model, but reaches this view as one",
                "bind one of its properties, or make its root a ListModel",
                true));
      }
    }
  }

  private Finding inDoubt(Finding error) {
    return new Finding(
        error.position(),
        Severity.NOTE,
        "this use is guarded or may mean something else, but " + error.message(),
        Phrases.orDisable(error.fix(), code()),
        error.evidence(),
        error.isOfDeclaredType());
  }

  /** A name that nothing is seen to declare. Behind a library, only a near miss is worth a note. */
  private Optional<Finding> ofName(ResolvedUse use) {
    Gap gap = use.details().gap().orElse(null);
    boolean isName = use.kind() == ResolvedUse.Kind.NAME || use.kind() == ResolvedUse.Kind.TYPE;
    if (gap == null
        || !isName
        || gap.reason() == Reason.INFERRED
        || use.candidates().stream()
            .anyMatch(candidate -> candidate.lookup() instanceof Lookup.Found)) {
      return Optional.empty();
    }
    boolean isOwnGap = gap.reason() == Reason.UNKNOWN_NAME && gap.name().equals(use.name());
    if (!isOwnGap
        && use.details().similar().stream()
            .noneMatch(other -> Spelling.isSlip(other, use.name()))) {
      return Optional.empty();
    }
    boolean isType = isOwnGap && Character.isUpperCase(use.name().charAt(0));
    return Optional.of(
        Finding.at(
            use.position(),
            Severity.NOTE,
            "a library or a model may provide this, but " + UnknownName.describe(use),
            Phrases.orDisable("correct the name", code()),
            isType));
  }
}
