package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;

/** A role, {@code model} or {@code index} in a delegate to which the view gives no names. */
final class NotInjected implements Rule {
  @Override
  public Code code() {
    return Code.NOT_INJECTED;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.details().withheld().isPresent() && use.isMissing()) {
        boolean isBound = use.details().withheld().get() == ResolvedUse.Withheld.BOUND_COMPONENT;
        String cause =
            isBound
                ? "under 'pragma ComponentBehavior: Bound' a delegate"
                : "a delegate with a required property";
        findings.accept(
            Finding.of(
                use,
                Severity.ERROR,
                "'" + use.name() + "' is undefined here: " + cause + " gets no injected names",
                "declare it as a required property of the delegate",
                List.of()));
      }
    }
  }
}
