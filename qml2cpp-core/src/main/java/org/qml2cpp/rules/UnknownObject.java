package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;

/** A {@code findChild} for an {@code objectName} that no object has. */
final class UnknownObject implements Rule {
  @Override
  public Code code() {
    return Code.UNKNOWN_OBJECT;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.kind() == ResolvedUse.Kind.OBJECT_NAME && use.isMissing()) {
        String message =
            "no QML object has the objectName '"
                + use.name()
                + "'"
                + Spelling.hint(use.name(), use.details().similar());
        findings.accept(
            Finding.of(
                use, Severity.ERROR, message, "correct the name here or in the QML", List.of()));
      }
    }
  }
}
