package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;

/**
 * Reports what QML does to a value that C++ gives as a plain value, such as a {@code QVariant}, of
 * which nothing is known. Here that is {@code settings}, on which no {@code save} is generated:
 *
 * <pre>
 * Button { text: c_app.title()
 *     onClicked: c_app.settings.save() }
 * </pre>
 */
final class VariantCheck {
  /** The methods of an array whose first argument is a function. */
  private static final Set<String> TAKING_FUNCTIONS =
      Globals.words("every filter find findIndex flatMap forEach map reduce some sort");

  /**
   * A value whose members no class describes.
   *
   * @param annotation the one that accepts it as it is; empty if it cannot have one
   * @param accepted whether it has that already
   */
  private record Variant(
      Value.Tracked value, String spelled, String annotation, boolean accepted) {}

  private final Provision provision;
  private final Findings findings;

  VariantCheck(Provision provision, Findings findings) {
    this.provision = provision;
    this.findings = findings;
  }

  void run() {
    Map<Variant, Map<String, List<Trace.Touch>>> uses = new LinkedHashMap<>();
    for (Trace.Touch touch : provision.facts().touches) {
      Variant variant = touch.action() == Trace.Action.NAME ? null : variantOf(touch.subject());
      if (variant != null
          && (!Globals.isValueMethod(touch.member())
              || (isNoValueCall(touch) && variant.value().equals(touch.subject())))) {
        uses.computeIfAbsent(variant, key -> new TreeMap<>())
            .computeIfAbsent(touch.member(), key -> new ArrayList<>())
            .add(touch);
      }
    }
    uses.forEach(this::report);
    for (Trace.Shown shown : provision.facts().shown) {
      Variant variant = Views.isView(shown.view()) ? variantOf(shown.model()) : null;
      // A role that a view shows is a list, and its delegate's roles are generated.
      if (variant != null
          && !variant.accepted()
          && !(variant.value() instanceof Value.Derived role && role.base() instanceof Value.Row)) {
        findings.unchecked(
            List.of(shown.position()),
            "'"
                + variant.spelled()
                + "' is a plain value, but reaches this view as its model, so no roles are generated for it",
            (variant.value() instanceof Value.Provided
                    ? Fixes.onView("@CppModel { }")
                    : "give the model a context name of its own")
                + accept(variant));
      }
    }
  }

  /** Whether a call has the name of one of JavaScript's methods, but would be pointless as that. */
  private static boolean isNoValueCall(Trace.Touch touch) {
    boolean givesNoFunction =
        TAKING_FUNCTIONS.contains(touch.member())
            && !touch.operands().isEmpty()
            && !touch.operands().get(0).type().equals(DataType.VAR);
    return touch.action() == Trace.Action.CALL
        && (givesNoFunction || (!touch.isUsed() && !touch.member().equals("forEach")));
  }

  private void report(Variant variant, Map<String, List<Trace.Touch>> members) {
    members
        .values()
        .forEach(
            touches ->
                UseCheck.placesOf(touches)
                    .forEach(place -> findings.uses.add(place, Verdict.UNCHECKED)));
    if (variant.accepted()) {
      return;
    }
    String subject = "'" + variant.spelled() + "' is a plain value, so ";
    Map<String, List<Trace.Touch>> read = new TreeMap<>(members);
    members.forEach(
        (name, touches) -> {
          if (touches.stream().anyMatch(touch -> touch.action() != Trace.Action.READ)) {
            read.remove(name);
            findings.unchecked(
                UseCheck.placesOf(touches),
                subject + "no '" + name + "' is generated for it",
                fix(variant, touches));
          }
        });
    if (!read.isEmpty()) {
      findings.unchecked(
          read.values().stream().flatMap(touches -> UseCheck.placesOf(touches).stream()).toList(),
          subject + "nothing checks that it has '" + String.join("', '", read.keySet()) + "'",
          fix(variant, read.values().iterator().next()));
    }
  }

  private String fix(Variant variant, List<Trace.Touch> touches) {
    return (variant.value() instanceof Value.Provided
                && touches.get(0).subject().equals(variant.value())
            ? "to make it a backend, " + Fixes.onRoot(provision, Fixes.member(provision, touches))
            : "give its members a backend or roles of their own")
        + accept(variant);
  }

  private static String accept(Variant variant) {
    return "; or, to leave it unchecked, "
        + (variant.annotation().isEmpty()
            ? "end this line with // qml2cpp disable " + Code.UNCHECKED_USE.tag()
            : variant.annotation());
  }

  /** The first variant on the way from the provided name to a value, if there is one. */
  private @Nullable Variant variantOf(Value.Tracked value) {
    if (value instanceof Value.Derived derived) {
      Variant outer = variantOf(derived.base());
      return outer != null
          ? outer
          : derived.base() instanceof Value.Row row ? ofRole(derived, row) : ofMember(derived);
    }
    // A root that requires these two is a delegate, whose view gives them.
    if (value instanceof Value.Provided
        && provision.kind() instanceof Provision.Plain plain
        && !ViewNames.INJECTED.contains(provision.name())) {
      return variant(
          value,
          provision.name(),
          plain.type(),
          Fixes.onRoot(provision, Fixes.context(provision.name(), "type", "var")),
          provision.annotated());
    }
    return null;
  }

  private @Nullable Variant ofMember(Value.Derived member) {
    if (!member.base().equals(provision.origin())
        || !(provision.kind() instanceof Provision.Generated generated)) {
      return null;
    }
    ProvidedClass type = generated.draft().settled();
    Attribute property = InferredUses.propertyOf(type, member.name());
    Operation method = InferredUses.named(type.members().functions(), member.name());
    DataType given =
        member.isResult()
            ? (method == null ? null : method.result())
            : (property == null ? null : property.type());
    String name = provision.name() + "." + member.name();
    return variant(
        member,
        name + (member.isResult() ? "()" : ""),
        given,
        Fixes.onRoot(provision, Fixes.context(name, "type", "var")),
        generated.draft().declaresMember(member.name()));
  }

  private @Nullable Variant ofRole(Value.Derived value, Value.Row row) {
    Role role = value.isResult() ? null : roleOf(value);
    if (role == null || !(provision.kind() instanceof Provision.Generated generated)) {
      return null;
    }
    boolean isTop =
        row.model().equals(provision.origin()) && !value.name().equals(ViewNames.MODEL_DATA);
    return variant(
        value,
        value.name(),
        role.nested().isEmpty() ? role.type() : null,
        isTop ? Fixes.onView(Fixes.role(value.name(), "type: \"var\"")) : "",
        isTop && generated.draft().annotatesRole(value.name()));
  }

  private @Nullable Role roleOf(Value.Tracked value) {
    if (!(value instanceof Value.Derived derived && derived.base() instanceof Value.Row row)) {
      return null;
    }
    Role outer = roleOf(row.model());
    ItemModel items =
        row.model().equals(provision.origin())
                && provision.kind() instanceof Provision.Generated generated
            ? generated.draft().settled().items()
            : null;
    List<Role> roles = items != null ? items.roles() : outer != null ? outer.nested() : List.of();
    return roles.stream()
        .filter(role -> role.name().qml().equals(derived.name()))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Variant variant(
      Value.Tracked value,
      String spelled,
      @Nullable DataType type,
      String annotation,
      boolean accepted) {
    boolean isOpaque =
        DataType.VAR.equals(type)
            || DataTypes.LIST.equals(type)
            || type == DataType.Pointer.OBJECT
            || type instanceof DataType.Custom;
    return isOpaque ? new Variant(value, spelled, annotation, accepted) : null;
  }
}
