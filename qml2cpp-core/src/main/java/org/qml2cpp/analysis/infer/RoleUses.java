package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Role;

/** The roles of one model as they are found, before their types are settled. */
final class RoleUses {
  /** What is known of one role. */
  static final class Draft {
    final Evidence evidence = new Evidence();
    final Observations seen = new Observations();
    final RoleUses nested = new RoleUses();
    final Set<Position> places = new HashSet<>();

    /**
     * Whether any use makes it a role; else only its name was seen, which may be something else's.
     */
    boolean isRole;

    /** Whether a use says that it is a role, as {@code model.x} does and a bare name does not. */
    boolean isQualified;
  }

  final Map<String, Draft> roles = new LinkedHashMap<>();

  /** The names that an annotation speaks of, for or against. */
  final Set<String> annotated = new HashSet<>();

  /** The names that an annotation says are no roles. */
  final Map<String, Annotation> ignored = new HashMap<>();

  /** Where a delegate reads {@code modelData}, and what that says of its type. */
  @Nullable Location modelData;

  /** Where it reads a member of that, as it would of an object. */
  @Nullable Location modelDataMember;

  final Evidence modelDataEvidence = new Evidence();

  /** Whether a view would show {@code modelData} for want of any role. */
  boolean showsModelData;

  /** The roles that direct uses show, in the order of the first. */
  private final Set<String> direct = new LinkedHashSet<>();

  Draft named(String name) {
    return roles.computeIfAbsent(name, key -> new Draft());
  }

  Draft role(String name, boolean isDirect) {
    Draft role = named(name);
    role.isRole = true;
    if (isDirect) {
      direct.add(name);
    }
    return role;
  }

  boolean isDirect(String name) {
    return direct.contains(name);
  }

  /** Takes what the linker found of a model's rows, and of the lists in them. */
  void observe(Value.Tracked model, Trace.Facts facts, Map<Value.Tracked, Observations> seen) {
    Value.Row row = new Value.Row(model);
    Set<String> names = new HashSet<>();
    for (Trace.Touch touch : seen.containsKey(row) ? facts.touches : Set.<Trace.Touch>of()) {
      if (touch.subject().equals(row)) {
        boolean named = touch.action() == Trace.Action.READ || touch.action() == Trace.Action.WRITE;
        boolean isRole =
            named
                && !ViewNames.isNeverRole(touch.member())
                && !Globals.isOfAnyObject(touch.member())
                && !touch.member().isEmpty();
        (isRole ? role(touch.member(), false) : named(touch.member())).places.add(touch.position());
        named(touch.member()).isQualified |= isRole;
        names.add(touch.member());
      }
    }
    for (String name : names) {
      Value.Derived value = new Value.Derived(row, name, false);
      named(name).seen.addAll(seen.getOrDefault(value, new Observations()));
      named(name).nested.observe(value, facts, seen);
    }
  }

  /** The roles that direct uses show. */
  List<Role> settleDirect(Set<String> builtIn, boolean infer) {
    List<Role> settled = new ArrayList<>();
    for (String name : direct) {
      if (!ignored.containsKey(name) && !builtIn.contains(name)) {
        settled.add(settle(Name.of(name), named(name).evidence.type(infer, named(name).seen)));
      }
    }
    return settled;
  }

  /** The other roles, by name, so that moving a use changes nothing in C++. */
  List<Role> settleLinked(Set<String> builtIn, boolean infer) {
    List<Role> settled = new ArrayList<>();
    new TreeMap<>(roles)
        .forEach(
            (name, role) -> {
              if (role.isRole
                  && !direct.contains(name)
                  && !ignored.containsKey(name)
                  && !builtIn.contains(name)) {
                settled.add(
                    settle(
                        Name.yielding(name),
                        role.evidence.isEmpty() && infer
                            ? role.seen.suggestion()
                            : role.evidence.type(infer, role.seen)));
              }
            });
    return settled;
  }

  private Role settle(Name name, DataType type) {
    RoleUses inner = named(name.qml()).nested;
    boolean canNest = type.equals(DataTypes.LIST) || type.equals(DataType.VAR);
    List<Role> nested = canNest ? inner.settleDirect(Set.of(), false) : new ArrayList<>();
    // Roles make QML see a list as a model, so the linker alone gives them to no role that was
    // there.
    if (canNest && (!nested.isEmpty() || (name.yields() && type.equals(DataTypes.LIST)))) {
      nested.addAll(inner.settleLinked(Set.of(), false));
    }
    return new Role(name, type, nested);
  }
}
