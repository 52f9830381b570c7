package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.symbols.BuiltIns;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;

/** A call or a handler that fits no overload, and a method that is named but not called. */
public final class WrongArguments extends MemberRule {
  @Override
  public Code code() {
    return Code.WRONG_ARGUMENTS;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() != ResolvedUse.Action.WRITE;
  }

  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    if (!(member instanceof MemberSymbol.Method method)) {
      return Optional.empty();
    } else if (use.action() == ResolvedUse.Action.READ) {
      boolean isValue = use.usage() == Usage.DISCARDED || use.usage() == Usage.COMPUTED;
      return isValue
          ? Fault.certain(Phrases.subject(method) + " is not called here", "add the brackets")
          : Optional.empty();
    }
    return use.operands()
        .filter(all -> method.isExact())
        .flatMap(
            all ->
                use.action() == ResolvedUse.Action.HANDLE
                    ? ofHandler(method, all)
                    : ofCall(method, all));
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    super.check(solution, findings);
    for (ResolvedUse use : solution.usesOfCpp()) {
      if (use.kind() == ResolvedUse.Kind.MEMBER_IN_STRING) {
        Invocations.judge(use).ifPresent(findings);
      }
    }
  }

  @Override
  Fault merge(List<MemberSymbol> members, List<Fault> faults) {
    Fault best = super.merge(members, faults);
    List<String> overloads =
        members.stream()
            .map(member -> ((MemberSymbol.Method) member).spelled())
            .distinct()
            .toList();
    return overloads.size() == 1 || faults.stream().map(Fault::message).distinct().count() == 1
        ? best
        : new Fault(
            Phrases.subject(members.get(0)) + " has no overload for these arguments",
            "match " + String.join(" or ", overloads),
            best.isCertain());
  }

  private static Optional<Fault> ofCall(MemberSymbol.Method method, List<Operand> given) {
    List<MemberSymbol.Parameter> parameters = method.parameters();
    int needed = method.needed();
    if (given.size() < needed || given.size() > parameters.size()) {
      String range =
          (needed == parameters.size() ? "" : needed + " to ")
              + Phrases.count(parameters.size(), "argument");
      return fault(method, "takes " + range + ", and not " + given.size(), true);
    }
    Optional<Fault> worst = Optional.empty();
    for (int i = 0; i < given.size(); i++) {
      TypeRef wanted = parameters.get(i).type();
      Conversions.Fit fit =
          isNumberForRole(method, i, given.get(i))
              ? Conversions.Fit.REFUSED
              : Conversions.takes(wanted, given.get(i));
      if (fit != Conversions.Fit.FITS
          && worst
              .filter(
                  earlier ->
                      earlier.isCertain()
                          || fit == Conversions.Fit.CONVERTS
                          || method.owner().origin == TypeSymbol.Origin.DECLARED)
              .isEmpty()) {
        worst =
            fault(
                method,
                "takes "
                    + wanted.spelled()
                    + " for "
                    + nameOf(parameters, i)
                    + ", and not "
                    + Conversions.spelled(given.get(i), wanted),
                fit == Conversions.Fit.REFUSED);
      }
    }
    return worst;
  }

  /** Qt makes a text of any number, but no role has such a name. */
  private static boolean isNumberForRole(MemberSymbol.Method method, int index, Operand given) {
    return BuiltIns.isOfModel(method)
        && method.parameters().get(index).type().equals(TypeRef.STRING)
        && Set.of(TypeRef.INT, TypeRef.REAL).contains(given.type());
  }

  /** A handler may name its parameters as it likes, but another's name suggests a wrong order. */
  private static Optional<Fault> ofHandler(MemberSymbol.Method signal, List<Operand> taken) {
    List<MemberSymbol.Parameter> parameters = signal.parameters();
    if (taken.size() > parameters.size()) {
      return fault(
          signal,
          "has "
              + Phrases.count(parameters.size(), "parameter")
              + ", and this handler "
              + taken.size(),
          true);
    }
    List<String> names = parameters.stream().map(MemberSymbol.Parameter::name).toList();
    for (int i = 0; i < taken.size(); i++) {
      Operand own = taken.get(i);
      TypeRef sent = parameters.get(i).type();
      int place = own.name().isEmpty() ? -1 : names.indexOf(own.name());
      Conversions.Fit fit = Conversions.takes(own.type(), Operand.of(sent));
      if (place >= 0 && place != i) {
        return fault(
            signal,
            "has '"
                + own.name()
                + "' as parameter "
                + (place + 1)
                + ", and this handler as parameter "
                + (i + 1),
            false);
      } else if (fit != Conversions.Fit.FITS) {
        return fault(
            signal,
            "gives "
                + sent.spelled()
                + " for "
                + nameOf(parameters, i)
                + ", and not "
                + own.type().spelled(),
            fit == Conversions.Fit.REFUSED);
      }
    }
    return Optional.empty();
  }

  private static String nameOf(List<MemberSymbol.Parameter> parameters, int index) {
    return parameters.get(index).name().isEmpty()
        ? "argument " + (index + 1)
        : "'" + parameters.get(index).name() + "'";
  }

  private static Optional<Fault> fault(
      MemberSymbol.Method method, String problem, boolean isCertain) {
    String otherwise =
        BuiltIns.isOfModel(method)
            ? "; or declare a function of your own in "
            : ", or change it in ";
    return Optional.of(
        new Fault(
            Phrases.subject(method) + " " + problem,
            "match " + method.spelled() + otherwise + Phrases.fileOf(method.owner()),
            isCertain));
  }
}
