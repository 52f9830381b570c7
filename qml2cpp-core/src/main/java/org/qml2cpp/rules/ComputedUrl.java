package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;

/** QML or JavaScript that the project loads, but that cannot be read. */
final class ComputedUrl implements Rule {
  @Override
  public Code code() {
    return Code.COMPUTED_URL;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (Solution.Unread place : solution.unread()) {
      String what =
          place.isScript()
              ? "this script cannot be read or parsed"
              : "QML that is made from a text is not read";
      findings.accept(
          Finding.at(
              place.position(),
              Severity.NOTE,
              what + ", so what it uses of C++ is not checked",
              place.isScript() ? "mend the path or the script" : "move it to a file or a Component",
              true));
    }
  }
}
