package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Script;

/**
 * One call in a script, with its arguments evaluated.
 *
 * @param further what an argument beyond those may be, as when one is spread
 */
record Invocation(
    Scope scope, Instruction.Call call, List<Cell> arguments, Cell further, Cell result) {
  Cell argument(int index) {
    return index < arguments.size() ? arguments.get(index) : further;
  }

  Position position() {
    return scope.frame().at(call.offset());
  }

  /** The name that is called, or an empty string. */
  String name() {
    return scope.frame().nameOf(call.callee());
  }

  /** An argument, if it is a string literal. */
  Optional<Instruction.Literal> text(int index) {
    return index < call.arguments().size()
            && scope.frame().definition(call.arguments().get(index))
                instanceof Instruction.Literal literal
            && literal.kind() == Script.Literal.Kind.STRING
        ? Optional.of(literal)
        : Optional.empty();
  }
}
