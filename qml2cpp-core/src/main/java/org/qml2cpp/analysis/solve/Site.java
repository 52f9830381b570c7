package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.types.QmlFile;

/**
 * A place that uses a name or a member. It is resolved once all values have arrived.
 *
 * @param operands gives the arguments, the handler's parameters, or the value that is written;
 *     nothing if their number is not known
 */
record Site(
    Position position,
    String name,
    ResolvedUse.Action action,
    Subject subject,
    Usage usage,
    Moment moment,
    Guard guard,
    Supplier<Optional<List<Operand>>> operands) {
  /** What the name is looked up in. */
  sealed interface Subject {}

  /** The values before the dot; gives their static type, and the site that reads them. */
  record Receivers(Cell values, Supplier<Operand> operand, Optional<Site> source)
      implements Subject {}

  /** The contexts around a script, in which a bare name has some meanings. */
  record Contextual(Scope scope, List<Meaning> fixed, Optional<Meanings> found) implements Subject {
    List<Meaning> meanings() {
      return found.map(Meanings::values).orElse(fixed);
    }
  }

  /** The imports of a file, which lack the name of a type. */
  record Imports(QmlFile file) implements Subject {}

  /** A use that is no part of an expression, such as a binding or a role in a string. */
  static Site of(
      Position position,
      String name,
      ResolvedUse.Action action,
      Cell receivers,
      Supplier<List<Operand>> operands) {
    return new Site(
        position,
        name,
        action,
        new Receivers(receivers, () -> Operand.ANY, Optional.empty()),
        Usage.PASSED,
        Moment.NONE,
        Guard.NONE,
        () -> Optional.of(operands.get()));
  }

  Site guardedBy(Guard other) {
    return new Site(position, name, action, subject, usage, moment, other, operands);
  }
}
