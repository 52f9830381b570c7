package org.qml2cpp.analysis.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.qml2cpp.analysis.check.Outcomes.Fault;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.TypedTrace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.NameTypes;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.Role;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;

/**
 * Checks every use of a declared type in the project. Its interface is closed: no use adds to it.
 */
public final class ClosedCheck {
  private final Trace trace;
  private final Function<ObjectType, DeclaredClass> classes;
  private final Findings findings;
  private final Outcomes outcomes = new Outcomes();

  /** The names that are free outside any delegate or handler, so that C++ may provide them. */
  private final Set<String> contextual = new HashSet<>();

  /** The places of the free names that may be roles. */
  private final Set<Position> inDelegates = new HashSet<>();

  private ClosedCheck(Trace trace, Function<ObjectType, DeclaredClass> classes, Findings findings) {
    this.trace = trace;
    this.classes = classes;
    this.findings = findings;
  }

  public static void run(
      Trace trace, Function<ObjectType, DeclaredClass> classes, Findings findings) {
    ClosedCheck check = new ClosedCheck(trace, classes, findings);
    trace.typed.scenes.forEach(check::survey);
    trace.typed.facts.forEach(check::judge);

    check.outcomes.report(findings);
    check.bindings();
    for (Trace.ComputedUrl url : trace.computedUrls) {
      if (!url.isFile()) {
        findings.note(Code.COMPUTED_URL, List.of(url.position()), url.problem(), url.fix());
      }
    }
  }

  private void survey(Scene scene) {
    for (SceneObject node : scene.nodes) {
      for (Use use : node.uses) {
        Member owner = use.reference().owner();
        if (use.isFree() && use.layer().context().mayBeInDelegate()) {
          inDelegates.add(use.place().position());
        } else if (use.isFree()
            && (!ScriptScanner.isHandler(owner.name()) || Handlers.functionOf(owner) != null)) {
          contextual.add(use.name());
          noteSmallLetter(use, scene);
        }
      }
    }
  }

  /**
   * {@code store.total} beside a singleton Store works only if C++ sets such a context property.
   */
  private void noteSmallLetter(Use use, Scene scene) {
    String meant = use.name().substring(0, 1).toUpperCase(Locale.ROOT) + use.name().substring(1);
    if (!meant.equals(use.name())
        && use.certain()
        && use.seemsAnObject()
        && !scene.isContextName(use.name())
        && NameTypes.providedBy(meant, use.unit(), scene) != null) {
      findings.unchecked(
          List.of(use.place().position()),
          "nothing declares '" + use.name() + "'; did you mean '" + meant + "'?",
          "correct the name; or, if C++ provides it, give it a type in contextTypes");
    }
  }

  private void judge(Value.Typed origin, Trace.Facts facts) {
    if (origin.type() instanceof NativeType existing) {
      new ExistingCheck(origin, existing, trace.typed, outcomes, findings).run(facts, contextual);
      escapes(origin, facts);
      return;
    }
    DeclaredClass type = classes.apply(origin.type());
    ClosedMembers members = new ClosedMembers(type);
    ClosedRoles roles =
        type.items() == null ? null : new ClosedRoles(type, origin, trace.typed, outcomes);
    Set<Value.Tracked> taken = new HashSet<>();
    Set<Value.Tracked> tested = new HashSet<>();
    facts.clues.stream()
        .filter(clue -> clue.treatment() != Trace.Treatment.TAKEN)
        .forEach(
            clue ->
                (clue.treatment() == Trace.Treatment.TESTED ? tested : taken).add(clue.value()));
    for (Trace.Touch use : facts.touches) {
      if (use.member().isEmpty()) {
        continue;
      } else if (use.action() == Trace.Action.PARAMETER) {
        parameter(use, members);
      } else if (use.subject().equals(origin)) {
        outcomes.add(
            use.position(),
            use.member(),
            origin,
            members.judge(use, origin.isObject()).or(() -> misuse(use, members, taken, tested)));
      } else if (roles != null && use.subject().equals(new Value.Row(origin))) {
        roles.judge(use);
      } else if (use.subject() instanceof Value.Derived value) {
        ofValue(use, value, type, members);
      }
      if (trace.typed.isInDoubt(use)) {
        outcomes.doubt(use.position(), use.member());
      }
    }
    for (Trace.Shown shown : facts.shown) {
      if (shown.model().equals(origin) && roles != null) {
        roles.judge(shown, contextual, findings);
      } else if (shown.model().equals(origin) && Views.isView(shown.view())) {
        findings.unchecked(
            List.of(shown.position()),
            type.type().name() + " is no model, but reaches this view as one",
            "bind one of its properties, or make its root a ListModel");
      }
    }
    escapes(origin, facts);
  }

  /** A function that is used as a value, or the result of one that has none. */
  private static Optional<Fault> misuse(
      Trace.Touch use, ClosedMembers members, Set<Value.Tracked> taken, Set<Value.Tracked> tested) {
    Operation function = members.function(use.member()).orElse(null);
    Value.Derived value =
        new Value.Derived(use.subject(), use.member(), use.action() == Trace.Action.CALL);
    if (function == null || !use.isUsed()) {
      return Optional.empty();
    } else if (!value.isResult()) {
      return taken.contains(value) ? members.notCalled(use) : Optional.empty();
    }
    return function.result().equals(DataType.VOID)
            && (taken.contains(value) || tested.contains(value))
        ? members.hasNoResult(use)
        : Optional.empty();
  }

  private void parameter(Trace.Touch use, ClosedMembers members) {
    String name = use.operands().get(0).name();
    List<String> names =
        members.signal(use.member()).stream()
            .flatMap(signal -> signal.parameters().stream())
            .map(Operation.Parameter::name)
            .toList();
    if (names.contains(name)) {
      outcomes.forget(use.position());
    } else if (!names.isEmpty() && !inDelegates.contains(use.position())) {
      outcomes.add(
          use.position(),
          name,
          use.subject(),
          ClosedMembers.fault(
              Code.UNKNOWN_MEMBER,
              "the signal '"
                  + use.member()
                  + "' has no parameter '"
                  + name
                  + "'"
                  + Spelling.hint(name, names),
              "write the handler as a function of (" + String.join(", ", names) + ")"));
      if (contextual.contains(name) || (!use.isUsed() && Spelling.nearest(name, names).isEmpty())) {
        outcomes.doubt(use.position(), name);
      }
    }
  }

  /** A use of a member's value: a key of an enum, or something that JavaScript gives the value. */
  private void ofValue(
      Trace.Touch use, Value.Derived value, DeclaredClass type, ClosedMembers members) {
    String name = use.member();
    Optional<Enumeration> enumeration =
        value.base() instanceof Value.Typed ? members.enumeration(value.name()) : Optional.empty();
    if (enumeration.isPresent()) {
      List<String> keys = enumeration.get().keys().stream().map(Enumeration.Key::name).toList();
      outcomes.add(
          use.position(),
          name,
          value,
          keys.contains(name)
              ? Optional.empty()
              : ClosedMembers.fault(
                  Code.UNKNOWN_MEMBER,
                  type.type().name()
                      + "."
                      + value.name()
                      + " has no key '"
                      + name
                      + "'"
                      + Spelling.hint(name, keys),
                  "correct the name, or add it to the enum"));
      return;
    }
    DataType held = typeOf(value, type, members).orElse(null);
    if (held == null) {
      return; // the member itself is reported, or is a built-in one
    }
    boolean isText = held.equals(DataTypes.STRING);
    boolean isScalar =
        isText
            || held instanceof DataType.Enumerated
            || Set.of(DataTypes.INT, DataTypes.REAL, DataTypes.BOOL, DataType.VOID).contains(held);
    boolean isLacking =
        held instanceof DataType.ListOf
            ? !Globals.isValueMethod(name)
            : isScalar && !(isText ? Globals.isOfStrings(name) : Globals.isOfNumbers(name));
    if (isLacking && trace.typed.chained.contains(use.position())) {
      outcomes.add(
          use.position(),
          name,
          value,
          ClosedMembers.fault(
              Code.UNKNOWN_MEMBER,
              "'"
                  + value.name()
                  + "' has the type "
                  + Conversions.spelled(held)
                  + ", which has no member '"
                  + name
                  + "'",
              ""));
    } else if (!Globals.isValueMethod(name)
        && (held.equals(DataType.VAR)
            || DataType.isObject(held)
            || held instanceof DataType.Custom)) {
      outcomes.open(use.position(), name, Reason.UNTYPED_VALUE); // the declaration vouches for it
    }
  }

  private static Optional<DataType> typeOf(
      Value.Derived value, DeclaredClass type, ClosedMembers members) {
    if (value.base() instanceof Value.Typed) {
      return value.isResult()
          ? members.function(value.name()).map(Operation::result)
          : type.property(value.name()).map(property -> property.attribute().type());
    } else if (value.base() instanceof Value.Row row
        && row.model() instanceof Value.Typed
        && !value.isResult()) {
      return Optional.ofNullable(type.items())
          .flatMap(items -> items.role(value.name()))
          .map(Role::type);
    }
    return Optional.empty();
  }

  private void escapes(Value.Typed origin, Trace.Facts facts) {
    for (Trace.Escape escape : facts.escapes) {
      boolean isRow = escape.value().equals(new Value.Row(origin));
      boolean isKnown =
          !(origin.type() instanceof NativeType type)
              || requireNonNull(type.existing()).source != null;
      if (isKnown && (isRow || escape.value().equals(origin))) {
        findings.unchecked(
            List.of(escape.position()),
            (isRow ? "a row of " : "")
                + origin.type().label()
                + " "
                + escape.problem()
                + ", so its uses from here on are not checked",
            (escape.fix().isEmpty() ? "" : escape.fix() + "; or ")
                + "end this line with // qml2cpp disable "
                + Code.UNCHECKED_USE.tag());
      }
    }
  }

  private void bindings() {
    for (TypedTrace.Binding binding : trace.typed.bindings) {
      if (!Conversions.shows(binding.wanted(), binding.value().type())) {
        findings.note(
            Code.WRONG_TYPE,
            List.of(binding.position()),
            "'"
                + binding.property()
                + "' has the type "
                + Conversions.spelled(binding.wanted())
                + ", and not "
                + Conversions.spelled(binding.value()),
            "correct the value, or convert it");
      }
    }
  }
}
