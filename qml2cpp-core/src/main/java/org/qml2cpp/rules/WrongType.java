package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;

/** A value that does not fit where it is written, bound or compared, and a result that is none. */
final class WrongType extends MemberRule {
  private static final String FIX = "correct the value, or convert it";

  @Override
  public Code code() {
    return Code.WRONG_TYPE;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() != ResolvedUse.Action.READ && use.action() != ResolvedUse.Action.HANDLE;
  }

  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    if (member instanceof MemberSymbol.Method method && use.action() == ResolvedUse.Action.CALL) {
      if (method.result() instanceof TypeRef.Named result
          && result.type().settlesWith().isPresent()) {
        return use.usage() == Usage.TESTED || use.usage() == Usage.COMPUTED
            ? Fault.certain(
                Phrases.subject(method) + " gives a promise, which is used here as its result",
                "take the result in then(), as in " + method.name() + "(...).then(result => ...)")
            : Optional.empty();
      }
      return method.isExact() && method.result().equals(TypeRef.VOID)
          ? ofMissingResult(method, use.usage())
          : Optional.empty();
    } else if (member instanceof MemberSymbol.Property role
        && use.action() == ResolvedUse.Action.REQUIRE) {
      TypeRef wanted = use.value().type();
      return fault(
          Conversions.takes(wanted, Operand.of(role.type())),
          Phrases.subject(role),
          role.type(),
          wanted.spelled(),
          "give the property that type");
    } else if (member instanceof MemberSymbol.Property property
        && use.action() == ResolvedUse.Action.WRITE
        && property.isWritable()) {
      return fault(
          Conversions.takes(property.type(), use.value()),
          Phrases.subject(property),
          property.type(),
          Conversions.spelled(use.value(), property.type()),
          FIX);
    }
    return Optional.empty();
  }

  /** A result that is only stored may never be looked at. */
  private static Optional<Fault> ofMissingResult(MemberSymbol.Method method, Usage usage) {
    boolean isCertain = usage != Usage.STORED && usage != Usage.BOUND;
    return usage == Usage.DISCARDED || usage == Usage.PASSED
        ? Optional.empty()
        : Optional.of(
            new Fault(
                Phrases.subject(method) + " has no result, but one is used",
                "give the function a result type in " + Phrases.fileOf(method.owner()),
                isCertain));
  }

  private static Optional<Fault> fault(
      Conversions.Fit fit, String subject, TypeRef type, String other, String fix) {
    return fit == Conversions.Fit.FITS
        ? Optional.empty()
        : Optional.of(
            new Fault(
                subject + " has the type " + type.spelled() + ", and not " + other,
                fix,
                fit == Conversions.Fit.REFUSED));
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    super.check(solution, findings);
    for (ResolvedUse use : solution.uses()) {
      if (use.usage() == Usage.BOUND
          && use.action() == ResolvedUse.Action.WRITE
          && !use.details().isOfCpp()) {
        ofBinding(use).ifPresent(findings);
      }
    }
    for (Solution.Comparison test : solution.comparisons()) {
      ofComparison(test.position(), test.left(), test.right())
          .or(() -> ofComparison(test.position(), test.right(), test.left()))
          .ifPresent(findings);
    }
  }

  /** A property of the QML's that is bound, whole, to a member of C++'s. */
  private static Optional<Finding> ofBinding(ResolvedUse use) {
    List<MemberSymbol> targets = use.members();
    if (targets.size() != 1
        || !(targets.get(0) instanceof MemberSymbol.Property target)
        || target.type() instanceof TypeRef.Opaque) {
      return Optional.empty();
    }
    Operand value = use.operands().get().orElseThrow().get(0);
    return value
        .declarer()
        .flatMap(
            owner -> {
              boolean isScalar = target.type() instanceof TypeRef.Basic;
              Optional<Fault> fault =
                  value.type() instanceof TypeRef.Callable
                      ? Optional.of(
                              new Fault(
                                  "'" + owner.label + "." + value.name() + "' is not called here",
                                  "add the brackets",
                                  true))
                          .filter(found -> isScalar)
                      : fault(
                          Conversions.shows(target.type(), value.type()),
                          "'" + use.name() + "'",
                          target.type(),
                          Conversions.spelled(value, target.type()),
                          FIX);
              return fault.map(
                  found ->
                      Finding.at(
                          use.position(),
                          found.severityFor(owner),
                          found.message(),
                          found.fix(),
                          owner.isDeclared()));
            });
  }

  /** The value of an enum is compared with a text, or with the key of another enum. */
  private static Optional<Finding> ofComparison(Position position, Operand value, Operand other) {
    if (!(value.type() instanceof TypeRef.Enumerated own)
        || !value.keys().isEmpty()
        || value.declarer().isEmpty()) {
      return Optional.empty();
    }
    boolean isText =
        other.type().equals(TypeRef.STRING)
            && other.literal().filter(text -> !text.matches("-?\\d*")).isPresent();
    Conversions.Fit fit =
        isText
            ? Conversions.Fit.REFUSED
            : other.keys().isEmpty() ? Conversions.Fit.FITS : Conversions.takes(own, other);
    TypeSymbol owner = value.declarer().get();
    return fault(
            fit,
            "'" + owner.label + "." + value.name() + "'",
            own,
            Conversions.spelled(other, own),
            "compare it with a key of " + own.spelled())
        .map(
            found ->
                Finding.at(
                    position,
                    found.severityFor(owner),
                    found.message(),
                    found.fix(),
                    owner.isDeclared()));
  }
}
