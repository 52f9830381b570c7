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
import org.qml2cpp.symbols.BuiltIns;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/** An assignment to something that cannot be assigned to, or a change of rows that are fixed. */
final class ReadOnly extends MemberRule {
  @Override
  public Code code() {
    return Code.READ_ONLY;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() == ResolvedUse.Action.WRITE || use.action() == ResolvedUse.Action.CALL;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    super.check(solution, findings);
    for (ResolvedUse use : solution.uses()) {
      List<MemberSymbol> members =
          use.action() == ResolvedUse.Action.WRITE && use.guard() == Guard.NONE
              ? use.members()
              : List.of();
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

  /** A view may be sorted, which leaves its model as it is. */
  private static boolean changesFixedRows(MemberSymbol.Method method) {
    boolean isView = method.owner().whole() != method.owner();
    return BuiltIns.changesRows(method)
        && method.owner().refusesEdits()
        && !(isView && method.name().equals("sort"));
  }

  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    TypeSymbol owner = member.owner();
    if (use.action() == ResolvedUse.Action.CALL) {
      return member instanceof MemberSymbol.Method method && changesFixedRows(method)
          ? Fault.certain(
              Phrases.subject(member) + " changes the rows, and the model is not editable",
              "declare a function that does this in C++, or remove 'editable: false' in "
                  + Phrases.fileOf(owner))
          : Optional.empty();
    } else if (member instanceof MemberSymbol.Property
        && owner.refusesEdits()
        && owner.kind != TypeSymbol.Kind.OBJECT) {
      return owner.isValueType()
          ? Fault.certain(
              Phrases.subject(member) + " is in a value that is read-only here",
              "call a function, or make the property that holds the value writable")
          : Fault.certain(
              Phrases.subject(member) + " is read-only, since " + owner.label + " is not editable",
              "declare a function that changes it in C++, or remove 'editable: false' in "
                  + Phrases.fileOf(owner));
    }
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
