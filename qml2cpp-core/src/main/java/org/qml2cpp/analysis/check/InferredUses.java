package org.qml2cpp.analysis.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.rules.Fault;
import org.qml2cpp.rules.MemberUse;
import org.qml2cpp.rules.WrongArguments;
import org.qml2cpp.symbols.BuiltIns;
import org.qml2cpp.symbols.GeneratedSymbols;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * Gives each use of a wrapper's backend or model its verdict. The class was made from those uses,
 * so what does not fit it is mostly a note; {@link WrongArguments} says what fits.
 */
final class InferredUses {
  private final Provision provision;
  private final ClassDraft draft;
  private final ProvidedClass type;
  private final Findings findings;
  private final TypeSymbol symbol;

  InferredUses(Provision provision, Provision.Generated generated, Findings findings) {
    this.provision = provision;
    this.draft = generated.draft();
    this.type = draft.settled();
    this.findings = findings;
    this.symbol = new GeneratedSymbols().of(type, provision.name());
  }

  static @Nullable Operation named(List<Operation> operations, String name) {
    return operations.stream()
        .filter(operation -> operation.name().qml().equals(name))
        .findFirst()
        .orElse(null);
  }

  static @Nullable Attribute propertyOf(ProvidedClass type, String name) {
    return type.members().properties().stream()
        .filter(property -> property.name().qml().equals(name))
        .findFirst()
        .orElse(null);
  }

  void run(Trace trace, List<Provision> all) {
    UseCheck.byMember(provision)
        .forEach((name, touches) -> member(name, touches, call -> isDoubtful(call, trace, all)));
    for (Trace.Shown shown : provision.facts().shown) {
      if (type.items() == null
          && shown.model().equals(provision.origin())
          && Views.isView(shown.view())) {
        findings.unchecked(
            List.of(shown.position()),
            "'" + provision.name() + "' is a backend, but reaches this view as its model",
            Fixes.onView("@CppModel { }"));
      }
    }
  }

  private void member(String name, List<Trace.Touch> touches, Predicate<Trace.Touch> isDoubtful) {
    if (!(symbol.find(name) instanceof Lookup.Found found)
        || (found.members().get(0).owner() != symbol
            && !Globals.isOfAnyObject(name)
            && !Globals.isOfAnyValue(name))) {
      unknown(touches, isDoubtful);
      return;
    }
    MemberSymbol member = found.members().get(0);
    boolean isBuiltIn =
        named(type.members().functions(), name) == null
            && (BuiltIns.has(name, type.items() != null) || Globals.isOfAnyValue(name));
    for (Trace.Touch touch : touches) {
      findings.uses.add(
          touch.position(),
          isBuiltIn || draft.declaresMember(name) ? Verdict.CHECKED : Verdict.INFERRED);
      boolean isSignal = member instanceof MemberSymbol.Method method && method.isSignal();
      if (isBuiltIn) {
        builtIn(touch, member, touches);
      } else if (touch.action() == Trace.Action.HANDLE && !isSignal) {
        findings.unchecked(
            List.of(touch.position()),
            subject(touch) + " is no signal, but is handled as one",
            Fixes.orAccept("give the signal a name of its own", Code.UNCHECKED_USE));
      } else if (member instanceof MemberSymbol.Method method
          && (isSignal ? touch.action() == Trace.Action.HANDLE : touch.isCountedCall())) {
        // The engine converts or drops an argument, which may be what is meant.
        faultOf(touch, lenient(method))
            .ifPresent(
                fault ->
                    findings.unchecked(
                        List.of(touch.position()), fault.message(), fixFor(method, touches)));
      } else if (touch.action() == Trace.Action.CALL
          && member instanceof MemberSymbol.Property
          && !draft.declaresMember(name)
          && !isDoubtful.test(touch)) {
        findings.unchecked(
            List.of(touch.position()),
            subject(touch) + " is a property, but is called",
            declare(touches));
      }
    }
  }

  private Optional<Fault> faultOf(Trace.Touch touch, MemberSymbol member) {
    ResolvedUse.Action action =
        touch.action() == Trace.Action.HANDLE ? ResolvedUse.Action.HANDLE : ResolvedUse.Action.CALL;
    return new WrongArguments()
        .judge(member, new MemberUse(action, Usage.PASSED, Optional.of(Fixes.operandsOf(touch))));
  }

  /**
   * An inferred type is a guess, and a call may leave arguments out. Only a declared number binds.
   */
  private MemberSymbol.Method lenient(MemberSymbol.Method method) {
    boolean isDeclared = draft.hasSignature(method.name()) && !method.isSignal();
    List<MemberSymbol.Parameter> parameters =
        method.parameters().stream()
            .map(
                each ->
                    new MemberSymbol.Parameter(
                        method.isSignal() ? "" : each.name(),
                        isDeclared && Set.of(TypeRef.INT, TypeRef.REAL).contains(each.type())
                            ? each.type()
                            : TypeRef.ANY,
                        true))
            .toList();
    return new MemberSymbol.Method(
        method.name(), method.owner(), method.isSignal(), parameters, method.result(), true);
  }

  private String fixFor(MemberSymbol.Method method, List<Trace.Touch> touches) {
    if (method.isSignal()) {
      return named(type.members().signals(), method.name()) == null
          ? "read the property in the handler instead"
          : declare(touches);
    }
    return "correct the call; or "
        + (draft.hasSignature(method.name()) ? "its signature" : declare(touches));
  }

  private void builtIn(Trace.Touch call, MemberSymbol member, List<Trace.Touch> touches) {
    if (!(member instanceof MemberSymbol.Method method)
        || !BuiltIns.isOfModel(method)
        || !call.isCountedCall()) {
      return;
    }
    String own = "the model's own " + method.spelled();
    Optional<Fault> fault = faultOf(call, method);
    if (fault.isPresent()) {
      findings.unmet(
          type,
          call,
          Code.WRONG_ARGUMENTS,
          fault.get().message() + "; it is " + own,
          "correct the call; or, for a method of your own, " + declare(touches));
    } else if (!method.parameters().isEmpty()
        && method.parameters().get(0).type().equals(TypeRef.INT)
        && isTextRole(call.operands().get(0))) {
      findings.unchecked(
          List.of(call.position()),
          subject(call)
              + " is "
              + own
              + ", but '"
              + call.operands().get(0).name()
              + "' is a role with a text",
          "pass the row's index; or, for a method of your own, " + declare(touches));
    }
  }

  /** A method that only the linker found is no pure virtual, since that would break a subclass. */
  private void unknown(List<Trace.Touch> touches, Predicate<Trace.Touch> isDoubtful) {
    Value.Derived member = new Value.Derived(provision.origin(), touches.get(0).member(), false);
    boolean isGuarded =
        provision.facts().clues.stream()
            .anyMatch(
                clue -> clue.value().equals(member) && clue.treatment() == Trace.Treatment.TESTED);
    List<Trace.Touch> calls =
        touches.stream().filter(touch -> touch.action() == Trace.Action.CALL).toList();
    if (calls.isEmpty()) {
      findings.unchecked(
          UseCheck.placesOf(touches),
          "C++ cannot have a member such as " + subject(touches.get(0)),
          "use another name");
    }
    UseCheck.placesOf(touches).forEach(place -> findings.uses.add(place, Verdict.UNCHECKED));
    for (Trace.Touch call : calls) {
      String lack = "'" + provision.name() + "' has no method '" + call.member() + "'";
      if (isGuarded || isDoubtful.test(call)) {
        findings.unchecked(
            List.of(call.position()), lack + ", and may be the receiver here", declare(touches));
      } else {
        findings.unmet(
            type,
            call,
            Code.UNKNOWN_MEMBER,
            lack + ": it reaches this call indirectly, and only a direct call adds one",
            declare(touches));
      }
    }
  }

  /** Whether something else that may be the receiver of a call may have the method. */
  private boolean isDoubtful(Trace.Touch call, Trace trace, List<Provision> all) {
    return trace.doubtfulCalls.contains(call.position())
        || all.stream()
            .anyMatch(
                other ->
                    other.facts().touches.stream()
                        .anyMatch(
                            touch ->
                                touch.position().equals(call.position())
                                    && touch.action() == Trace.Action.CALL
                                    && !touch.subject().equals(call.subject())
                                    && mayHave(other, touch)));
  }

  private static boolean mayHave(Provision other, Trace.Touch call) {
    if (!call.subject().equals(other.origin())
        || !(other.kind() instanceof Provision.Generated generated)) {
      return true;
    }
    ProvidedClass its = generated.draft().settled();
    return named(its.members().functions(), call.member()) != null
        || BuiltIns.has(call.member(), its.items() != null);
  }

  private boolean isTextRole(Operand argument) {
    ItemModel items = type.items();
    return items != null
        && argument.type().equals(DataType.VAR)
        && items.roles().stream()
            .anyMatch(
                role ->
                    role.name().qml().equals(argument.name())
                        && role.type().equals(DataTypes.STRING));
  }

  private String subject(Trace.Touch touch) {
    return "'" + provision.name() + "." + touch.member() + "'";
  }

  private String declare(List<Trace.Touch> touches) {
    return Fixes.onRoot(provision, Fixes.member(provision, touches));
  }
}
