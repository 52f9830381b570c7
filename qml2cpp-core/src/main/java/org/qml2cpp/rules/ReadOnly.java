package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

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
  public void check(Solution solution, Consumer<Finding> findings) {
    super.check(solution, findings);
    for (ResolvedUse use : solution.uses()) {
      List<MemberSymbol> members =
          appliesTo(use) && use.guard() == Guard.NONE ? use.members() : List.of();
      if (!members.isEmpty() && members.stream().allMatch(member -> isReadOnlyInQml(member, use))) {
        TypeSymbol owner = members.get(0).owner();
        boolean isOwn = owner.origin == TypeSymbol.Origin.QML;
        // A newer Qt may have made its property writable.
        findings.accept(
            Finding.at(
                use.position(),
                isOwn ? Severity.ERROR : Severity.ADVICE,
                "'" + owner.qmlName() + "." + use.name() + "' is read-only",
                isOwn
                    ? "change what it is bound to, or remove 'readonly'"
                    : "remove the assignment"));
      }
    }
  }

  /**
   * The object that declares a property gives it its value. A list and a group take values without
   * being writable.
   */
  private static boolean isReadOnlyInQml(MemberSymbol member, ResolvedUse use) {
    if (!(member instanceof MemberSymbol.Property property)
        || property.isWritable()
        || member.owner().isOfCpp()
        || member.owner().hasStandIns()) {
      return false;
    }
    DeclaredType object = member.owner().declaration.orElse(null);
    if (member.owner().origin == TypeSymbol.Origin.QT) {
      // The engine looks a grouped binding up in the type of the group, and not in that of its
      // value.
      return property.type() instanceof TypeRef.Basic
          && use.usage() != Usage.BOUND
          && use.candidates().stream()
              .allMatch(
                  candidate ->
                      candidate.receiver().filter(TypeSymbol::hasOnlyCoreBases).isPresent());
    }
    boolean isFirstValue =
        use.usage() == Usage.BOUND
            && use.candidates().stream()
                .anyMatch(candidate -> candidate.receiver().equals(Optional.of(member.owner())));
    return !isFirstValue
        && !(property.type() instanceof TypeRef.ListOf)
        && object != null
        && object.declaration(member.name()) instanceof Member.Property declared
        && declared.modifiers().contains("readonly");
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
