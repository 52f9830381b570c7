package org.qml2cpp.analysis.check;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.check.Outcomes.Fault;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.TypedTrace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/**
 * Checks the uses of one class of the project's C++. A pointer to it may hold any subclass, so a
 * use is wrong only if it is wrong for them all.
 */
final class ExistingCheck {
  private final Value.Typed origin;
  private final NativeType type;
  private final ExistingClass existing;
  private final TypedTrace trace;
  private final Outcomes outcomes;
  private final Findings findings;
  private final List<NativeType> family;
  private final ExistingMembers own;

  ExistingCheck(
      Value.Typed origin, NativeType type, TypedTrace trace, Outcomes outcomes, Findings findings) {
    this.origin = origin;
    this.type = type;
    this.existing = requireNonNull(type.existing());
    this.trace = trace;
    this.outcomes = outcomes;
    this.findings = findings;
    this.family = Stream.concat(Stream.of(type), existing.substitutes().stream()).toList();
    this.own = new ExistingMembers(type);
  }

  /** Takes the names that are free outside delegates too. */
  void run(Trace.Facts facts, Set<String> contextual) {
    ExistingRoles roles =
        new ExistingRoles(
            origin, family, trace, outcomes, each -> requireNonNull(each.existing()).roles());
    for (Trace.Touch use : facts.touches) {
      if (use.member().isEmpty() || use.action() == Trace.Action.PARAMETER) {
        continue;
      }
      if (use.subject().equals(origin)) {
        member(use);
        if (use.action() == Trace.Action.READ
            && own.isObject()
            && own.property(use.member()).filter(field -> !field.isWatchable()).isPresent()
            && trace.isInBinding(use.position())) {
          findings.note(
              Code.NO_NOTIFY,
              List.of(use.position()),
              "'"
                  + type.label()
                  + "."
                  + use.member()
                  + "' has no signal, so this binding will not see it change",
              "add NOTIFY or CONSTANT to its Q_PROPERTY");
        }
      } else if (use.subject().equals(new Value.Row(origin))) {
        roles.judge(use);
      } else {
        beyond(use);
      }
      if (trace.isInDoubt(use)) {
        outcomes.doubt(use.position(), use.member());
      }
    }
    ExistingRoles properties =
        new ExistingRoles(origin, family, trace, outcomes, ExistingRoles::propertiesOf);
    trace
        .listed
        .getOrDefault(origin, Set.of())
        .forEach(shown -> properties.judge(shown, contextual));
    facts.shown.stream()
        .filter(shown -> shown.model().equals(origin))
        .forEach(shown -> roles.judge(shown, contextual));
  }

  private void member(Trace.Touch use) {
    String name = use.member();
    if (existing.source == null && Globals.isValueMethod(name)) {
      return;
    } // it is a plain value
    List<NativeType> judges = family;
    if (!origin.isObject() && !Character.isUpperCase(name.charAt(0))) {
      judges = existing.attached().stream().toList();
      if (judges.isEmpty()) {
        outcomes.open(use.position(), name, Reason.OPEN_CLASS); // a base may attach it
        return;
      }
    }
    List<ExistingMembers> all = judges.stream().map(ExistingMembers::new).toList();
    List<Optional<Fault>> faults = all.stream().map(members -> members.judge(use)).toList();
    Optional<Fault> fault =
        faults.contains(Optional.empty())
            ? Optional.empty()
            : faults.stream()
                .flatMap(Optional::stream)
                .max(Comparator.comparing(found -> found.code() != Code.UNKNOWN_MEMBER));
    boolean isMissing =
        fault
            .filter(
                found -> found.code() == Code.UNKNOWN_MEMBER || found.code() == Code.NOT_INVOKABLE)
            .isPresent();
    if (isMissing && all.stream().anyMatch(members -> members.mayHide(name))) {
      outcomes.open(use.position(), name, Reason.OPEN_CLASS);
    } else {
      outcomes.add(use.position(), name, origin, fault);
    }
  }

  /** A use of what a member or a role gives, where that is none of the project's classes. */
  private void beyond(Trace.Touch use) {
    String name = use.member();
    Value.Derived value =
        use.subject() instanceof Value.Derived derived && derived.base().equals(origin)
            ? derived
            : null;
    List<String> keys = value == null ? null : own.enums().get(value.name());
    if (value != null && keys != null) {
      outcomes.add(
          use.position(),
          name,
          value,
          keys.contains(name)
              ? Optional.empty()
              : ClosedMembers.fault(
                  Code.UNKNOWN_MEMBER,
                  type.label()
                      + "."
                      + value.name()
                      + " has no key '"
                      + name
                      + "'"
                      + Spelling.hint(name, keys),
                  "correct the name"));
      return;
    }
    QmlType held =
        value == null
            ? null
            : value.isResult()
                ? Optional.ofNullable(type.method(value.name())).map(Signature::result).orElse(null)
                : Optional.ofNullable(type.property(value.name())).map(Property::type).orElse(null);
    boolean isRole = use.subject() instanceof Value.Row;
    if (held instanceof QmlType.Instance instance && instance.type().hasMember(name)) {
      outcomes.add(use.position(), name, use.subject(), Optional.empty());
    } else if (isRole
        ? !Views.isNeverRole(name)
        : !Globals.isValueMethod(name) && !isPlain(held) && !name.matches("(dis)?connect")) {
      outcomes.open(use.position(), name, isRole ? Reason.UNKNOWN_ROLES : Reason.UNTYPED_VALUE);
    }
  }

  /** The members of a string, a colour or a list are JavaScript's or Qt's, and no uses of C++. */
  private static boolean isPlain(@Nullable QmlType held) {
    return held instanceof BasicType basic
        ? basic != BasicType.VAR && basic != BasicType.MAP
        : held instanceof QmlType.Sequence;
  }
}
