package org.qml2cpp.analysis.summary;

import java.util.List;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.syntax.Script;

/** Where a script stands, as nearly as its tree tells. Only names and literals have offsets. */
final class Offsets {
  private Offsets() {}

  static int startOf(Script script) {
    if (script instanceof Script.Name name) {
      return name.offset();
    } else if (script instanceof Script.Literal literal) {
      return literal.offset();
    } else if (script instanceof Script.Chain chain) {
      return startOf(chain.head());
    } else if (script instanceof Script.Operation operation) {
      return startOf(operation.operands().get(0));
    } else if (script instanceof Script.Conditional choice) {
      return startOf(choice.condition());
    } else if (script instanceof Script.Assignment assignment) {
      return startOf(assignment.target());
    } else if (script instanceof Script.ObjectLiteral object && !object.entries().isEmpty()) {
      return object.entries().get(0).offset();
    }
    return script instanceof Script.ArrayLiteral array && !array.elements().isEmpty()
        ? startOf(array.elements().get(0))
        : 0;
  }

  /** The last name of a chain, or else the start. */
  static int endOf(Script script) {
    List<Script.Step> steps = AccessPath.of(script);
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Script.Access access) {
        return access.offset();
      }
    }
    return startOf(script);
  }
}
