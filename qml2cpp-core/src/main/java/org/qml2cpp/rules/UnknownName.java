package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;

/** A bare name that none of the contexts of its file has. */
final class UnknownName implements Rule {
  @Override
  public Code code() {
    return Code.UNKNOWN_NAME;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      if ((use.kind() == ResolvedUse.Kind.NAME || use.kind() == ResolvedUse.Kind.TYPE)
          && use.isMissing()
          && use.details().supplier().isEmpty()) {
        findings.accept(ofName(use));
      }
    }
  }

  private static Finding ofName(ResolvedUse use) {
    boolean isType = Character.isUpperCase(use.name().charAt(0));
    return Finding.at(
        use.position(),
        Severity.ERROR,
        describe(use),
        "correct the name; if C++ provides it, give it a type in contextTypes",
        isType);
  }

  static String describe(ResolvedUse use) {
    String last = use.name().substring(use.name().lastIndexOf('.') + 1);
    return "nothing declares '" + use.name() + "'" + Spelling.hint(last, use.details().similar());
  }
}
