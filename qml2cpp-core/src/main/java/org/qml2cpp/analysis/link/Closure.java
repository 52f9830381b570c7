package org.qml2cpp.analysis.link;

import org.qml2cpp.syntax.Script;

/**
 * A function with the variables around it. Its body is followed once by itself, and again for each
 * call that passes something to follow, so that one caller's argument is not another's result.
 */
final class Closure implements Value {
  /** One run through the body. */
  record Activation(Composite arguments, Cell result) {}

  final Script.Function function;
  final Frame outer;
  final boolean isResultUsed;
  final Activation shared;

  Closure(Script.Function function, Frame outer, boolean isResultUsed, Activation shared) {
    this.function = function;
    this.outer = outer;
    this.isResultUsed = isResultUsed;
    this.shared = shared;
  }
}
