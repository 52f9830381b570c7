package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Role;

/** The roles of one model as they are found, before their types are settled. */
final class RoleUses {
  /** What is known of one role. */
  static final class Draft {
    final Evidence evidence = new Evidence();
    final RoleUses nested = new RoleUses();
  }

  final Map<String, Draft> roles = new LinkedHashMap<>();

  /** The names that an annotation speaks of, for or against. */
  final Set<String> annotated = new HashSet<>();

  /** The names that an annotation says are no roles. */
  final Set<String> ignored = new HashSet<>();

  /** Where a delegate reads {@code modelData}, and what that says of its type. */
  @Nullable Location modelData;

  final Evidence modelDataEvidence = new Evidence();

  /** Whether a view would show {@code modelData} for want of any role. */
  boolean showsModelData;

  Draft role(String name) {
    return roles.computeIfAbsent(name, key -> new Draft());
  }

  List<Role> settle(Set<String> builtIn, boolean infer) {
    List<Role> settled = new ArrayList<>();
    roles.forEach(
        (name, draft) -> {
          if (!ignored.contains(name) && !builtIn.contains(name)) {
            DataType type = draft.evidence.type(infer);
            boolean canNest = type.equals(DataTypes.LIST) || type.equals(DataType.VAR);
            settled.add(
                new Role(
                    Name.of(name),
                    type,
                    canNest ? draft.nested.settle(Set.of(), false) : List.of()));
          }
        });
    return settled;
  }
}
