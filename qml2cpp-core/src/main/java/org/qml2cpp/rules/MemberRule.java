package org.qml2cpp.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * A rule about the uses of members that exist. A use is wrong only if it is wrong for every member
 * that it may mean: every overload, in every class that can reach it.
 */
public abstract class MemberRule implements Rule {
  /** Why one member does not take a use. */
  public abstract Optional<Fault> judge(MemberSymbol member, MemberUse use);

  /** Spares the rule the uses that it would pass. */
  abstract boolean appliesTo(ResolvedUse use);

  /** The fault of a use that has one for each of some members. */
  Fault merge(List<MemberSymbol> members, List<Fault> faults) {
    return faults.stream()
        .min(Comparator.comparing(Fault::isCertain).thenComparing(Fault::message))
        .orElseThrow();
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      boolean isWanted = use.kind() != ResolvedUse.Kind.MEMBER_IN_STRING && appliesTo(use);
      List<MemberSymbol> members = isWanted ? use.membersOfCpp() : List.of();
      if (members.isEmpty()) {
        continue;
      }
      MemberUse done = new MemberUse(use.action(), use.usage(), use.operands().get());
      List<Fault> faults =
          members.stream().flatMap(member -> judge(member, done).stream()).toList();
      if (faults.size() == members.size()) {
        Fault fault = merge(members, faults);
        TypeSymbol owner = members.get(0).owner();
        findings.accept(
            Finding.of(
                use, fault.severityFor(owner), fault.message(), fault.fix(), List.of(owner)));
      }
    }
  }
}
