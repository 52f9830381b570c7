package org.qml2cpp.analysis.check;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.infer.BuiltIns;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.types.BasicType;

/** Checks the uses of a generated class's properties, methods and signals against that class. */
final class MemberCheck {
  private final Provision provision;
  private final ClassDraft draft;
  private final ProvidedClass type;
  private final Findings findings;

  MemberCheck(Provision provision, Provision.Generated generated, Findings findings) {
    this.provision = provision;
    this.draft = generated.draft();
    this.type = draft.settled();
    this.findings = findings;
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
    Operation method = named(type.members().functions(), name);
    Operation signal = named(type.members().signals(), name);
    boolean isProperty = propertyOf(type, name) != null;
    boolean isNotification =
        name.endsWith("Changed") && propertyOf(type, name.replaceFirst("Changed$", "")) != null;
    boolean isBuiltIn =
        method == null && (BuiltIns.has(name, type.items() != null) || Globals.isOfAnyValue(name));
    if (method == null && signal == null && !isProperty && !isNotification && !isBuiltIn) {
      unknown(touches, isDoubtful);
      return;
    }
    for (Trace.Touch touch : touches) {
      findings.uses.add(
          touch.position(),
          isBuiltIn || draft.declaresMember(name) ? Verdict.CHECKED : Verdict.INFERRED);
      boolean isCall = touch.action() == Trace.Action.CALL;
      if (isBuiltIn) {
        builtIn(touch, touches);
      } else if (method != null && touch.isCountedCall()) {
        arguments(touch, method, touches);
      } else if (touch.action() == Trace.Action.HANDLE && (method != null || isProperty)) {
        findings.unchecked(
            List.of(touch.position()),
            subject(touch) + " is no signal, but is handled as one",
            Fixes.orAccept("give the signal a name of its own", Code.UNCHECKED_USE));
      } else if (touch.action() == Trace.Action.HANDLE
          && touch.operands().size() > (signal == null ? 0 : signal.parameters().size())) {
        findings.unchecked(
            List.of(touch.position()),
            subject(touch) + " has fewer parameters than this handler",
            isNotification ? "read the property in the handler instead" : declare(touches));
      } else if (isCall && isProperty && !draft.declaresMember(name) && !isDoubtful.test(touch)) {
        findings.unchecked(
            List.of(touch.position()),
            subject(touch) + " is a property, but is called",
            declare(touches));
      }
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

  private void builtIn(Trace.Touch call, List<Trace.Touch> touches) {
    BuiltIns.Method method = BuiltIns.methodOfModel(call.member());
    if (method == null || !call.isCountedCall()) {
      return;
    }
    String problem = misfit(call.operands(), method.needed(), method.parameters());
    if (!problem.isEmpty()) {
      findings.unmet(
          type,
          call,
          Code.WRONG_ARGUMENTS,
          subject(call) + " is the model's own " + method.spelled() + ", " + problem,
          "correct the call; or, for a method of your own, " + declare(touches));
    } else if (method.parameters().indexOf(BuiltIns.Takes.NUMBER) == 0
        && isTextRole(call.operands().get(0))) {
      findings.unchecked(
          List.of(call.position()),
          subject(call)
              + " is the model's own "
              + method.spelled()
              + ", but '"
              + call.operands().get(0).name()
              + "' is a role with a text",
          "pass the row's index; or, for a method of your own, " + declare(touches));
    }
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

  private void arguments(Trace.Touch call, Operation method, List<Trace.Touch> touches) {
    boolean isDeclared = draft.hasSignature(call.member());
    List<BuiltIns.Takes> takes =
        method.parameters().stream()
            .map(
                parameter ->
                    isDeclared && Set.of(DataTypes.INT, DataTypes.REAL).contains(parameter.type())
                        ? BuiltIns.Takes.NUMBER
                        : BuiltIns.Takes.ANYTHING)
            .toList();
    String problem = misfit(call.operands(), 0, takes);
    if (!problem
        .isEmpty()) { // the engine converts or drops the argument, which may be what is meant
      findings.unchecked(
          List.of(call.position()),
          subject(call) + " is a method " + problem,
          "correct the call; or " + (isDeclared ? "its signature" : declare(touches)));
    }
  }

  /** Why some arguments do not fit, as a relative clause; empty if they may. */
  static String misfit(List<Operand> arguments, int needed, List<BuiltIns.Takes> parameters) {
    int most = parameters.size();
    if (arguments.size() < needed || arguments.size() > most) {
      String range =
          needed == most || needed == 0
              ? (needed == most ? "" : "at most ") + most
              : needed + " to " + most;
      return "which takes "
          + range
          + (most == 1 ? " argument" : " arguments")
          + " and not "
          + arguments.size();
    }
    for (int i = 0; i < arguments.size(); i++) {
      DataType given = arguments.get(i).type();
      boolean isScalar =
          Set.of(DataTypes.STRING, DataTypes.INT, DataTypes.REAL, DataTypes.BOOL).contains(given);
      boolean isCompound =
          DataType.isObject(given)
              || given instanceof DataType.ListOf
              || given.equals(new DataType.Basic(BasicType.MAP));
      String wanted =
          switch (parameters.get(i)) {
            case NUMBER -> arguments.get(i).isText() || isCompound ? "a number" : "";
            case ROW -> isScalar ? "an object such as { name: \"x\" }" : "";
            case TEXT ->
                isCompound || (isScalar && !given.equals(DataTypes.STRING)) ? "a string" : "";
            case ANYTHING -> "";
          };
      if (!wanted.isEmpty()) {
        return "whose argument " + (i + 1) + " must be " + wanted;
      }
    }
    return "";
  }

  private String subject(Trace.Touch touch) {
    return "'" + provision.name() + "." + touch.member() + "'";
  }

  private String declare(List<Trace.Touch> touches) {
    return Fixes.onRoot(provision, Fixes.member(provision, touches));
  }
}
