package org.qml2cpp.rules;

import java.util.Optional;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;

/** An assignment to something that cannot be assigned to. */
final class ReadOnly extends MemberRule {
  @Override
  public Code code() {
    return Code.READ_ONLY;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() == ResolvedUse.Action.WRITE;
  }

  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    TypeSymbol owner = member.owner();
    if (!(member instanceof MemberSymbol.Property property)) {
      return Fault.certain(
          Phrases.subject(member)
              + (member instanceof MemberSymbol.Constant
                  ? " is a constant"
                  : " is no property, and cannot be assigned to"),
          "");
    }
    String fix =
        owner.origin == TypeSymbol.Origin.CPP
            ? "give its Q_PROPERTY a WRITE function"
            : "call a function of "
                + owner.label
                + ", or make the property writable in "
                + Phrases.fileOf(owner);
    return property.isWritable()
        ? Optional.empty()
        : Fault.certain(Phrases.subject(member) + " is read-only", fix);
  }
}
