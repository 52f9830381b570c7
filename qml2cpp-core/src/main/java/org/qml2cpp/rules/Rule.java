package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;

/** Finds the places that deserve one code. */
public interface Rule {
  Code code();

  void check(Solution solution, Consumer<Finding> findings);
}
