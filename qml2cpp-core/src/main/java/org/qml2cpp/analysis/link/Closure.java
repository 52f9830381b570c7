package org.qml2cpp.analysis.link;

import java.util.function.Supplier;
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
  final Activation shared;

  /** Makes one more run through the body. */
  final Supplier<Activation> activator;

  Closure(
      Script.Function function, Frame outer, Activation shared, Supplier<Activation> activator) {
    this.function = function;
    this.outer = outer;
    this.activator = activator;
    this.shared = shared;
  }
}
