package org.qml2cpp.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;

/** An assignment to the required property that holds a role, which does not reach the model. */
final class RequiredAssigned implements Rule {
  @Override
  public Code code() {
    return Code.REQUIRED_ASSIGNED;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    Map<Position, ResolvedUse> roles = new HashMap<>();
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.action() == ResolvedUse.Action.REQUIRE && !use.membersOfCpp().isEmpty()) {
        roles.put(use.position(), use);
      }
    }
    for (ResolvedUse use : roles.isEmpty() ? List.<ResolvedUse>of() : solution.uses()) {
      if (use.action() == ResolvedUse.Action.WRITE && use.usage() == Usage.DISCARDED) {
        use.members().stream()
            .flatMap(member -> declarationOf(member).stream())
            .map(roles::get)
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(role -> findings.accept(findingFor(use, role)));
      }
    }
  }

  private static Optional<Position> declarationOf(MemberSymbol member) {
    return member
        .owner()
        .declaration
        .flatMap(
            object ->
                Optional.ofNullable(object.declaration(member.name()))
                    .map(own -> object.unit().at(own.offset())));
  }

  /** A program may mean to change only its own copy, unless the model is a declared one. */
  private static Finding findingFor(ResolvedUse use, ResolvedUse role) {
    return Finding.at(
        use.position(),
        role.isOfDeclaredType() ? Severity.ERROR : Severity.NOTE,
        "assigning to the required property '" + use.name() + "' does not reach the model",
        "declare 'required property var model', and assign to model." + use.name(),
        role.isOfDeclaredType());
  }
}
