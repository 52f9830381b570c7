package org.qml2cpp.rules;

import java.util.Optional;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.symbols.MemberSymbol;

/** A call of a method that a property of the same name hides. */
final class HiddenMethod extends MemberRule {

  @Override
  public Code code() {
    return Code.HIDDEN_METHOD;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() == ResolvedUse.Action.CALL && use.guard() == Guard.NONE;
  }

  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    return member.owner().hidesMethod(member.name())
        ? Fault.certain(
            Phrases.subject(member) + " is a property, which hides the method of that name",
            "remove the brackets, or rename the method")
        : Optional.empty();
  }
}
