package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.symbols.Operand;

/**
 * What is done to a member that exists. It is the same whether the member's class is written by
 * hand, declared, or inferred for a wrapper.
 *
 * @param operands nothing if their number is not known
 */
public record MemberUse(ResolvedUse.Action action, Usage usage, Optional<List<Operand>> operands) {
  /** The value that is written, or the property that takes a role. */
  Operand value() {
    return operands.filter(all -> !all.isEmpty()).map(all -> all.get(0)).orElse(Operand.ANY);
  }
}
