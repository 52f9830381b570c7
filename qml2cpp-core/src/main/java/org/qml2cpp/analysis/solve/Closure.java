package org.qml2cpp.analysis.solve;

import java.util.List;
import org.qml2cpp.symbols.Operand;

/** A function of the project's scripts. All its callers share its parameters and its result. */
final class Closure implements Value {
  final List<Cell> parameters;
  final Cell result;

  /** The parameters as they are written. */
  final List<Operand> declared;

  Closure(List<Cell> parameters, Cell result, List<Operand> declared) {
    this.parameters = parameters;
    this.result = result;
    this.declared = declared;
  }
}
