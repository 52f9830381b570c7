package org.qml2cpp.analysis.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.infer.Mention;
import org.qml2cpp.analysis.infer.ViewMentions;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.TypedTrace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.RoleNames;
import org.qml2cpp.types.NativeType;

/** Judges the roles that views use of one model class of the project's C++. */
final class ExistingRoles {
  private final Value.Row row;
  private final List<NativeType> family;
  private final TypedTrace trace;
  private final Outcomes outcomes;
  private final Function<NativeType, RoleNames> source;
  private @Nullable RoleNames roles;

  /** Takes the class first, and then those that may stand in for it. */
  ExistingRoles(
      Value.Typed model,
      List<NativeType> family,
      TypedTrace trace,
      Outcomes outcomes,
      Function<NativeType, RoleNames> source) {
    this.source = source;
    this.row = new Value.Row(model);
    this.family = family;
    this.trace = trace;
    this.outcomes = outcomes;
  }

  /** The roles of a list of objects. */
  static RoleNames propertiesOf(NativeType type) {
    Set<String> names = new HashSet<>();
    for (NativeType layer = type; layer != null; layer = layer.base()) {
      layer.ownProperties().forEach(property -> names.add(property.name()));
    }
    return new RoleNames(names, type.isComplete());
  }

  private RoleNames roles() {
    if (roles == null) {
      List<RoleNames> all = family.stream().map(source).toList();
      roles =
          new RoleNames(
              all.stream().flatMap(some -> some.names().stream()).collect(Collectors.toSet()),
              all.stream().allMatch(RoleNames::isWhole));
    }
    return roles;
  }

  void judge(Trace.Touch use) {
    if (use.action() == Trace.Action.READ
        || use.action() == Trace.Action.WRITE
        || roles().names().contains(use.member())) {
      judge(use.member(), use.position());
    }
  }

  void judge(Trace.Shown shown, Set<String> contextual) {
    for (Mention mention : ViewMentions.of(shown, roles().names(), new Diagnostics())) {
      Position position = mention.place().position();
      boolean isKnown = roles().names().contains(mention.role());
      if (!isKnown
          && mention.isBare()
          && (trace.loaderProperties.contains(mention.role()) || trace.isId(mention.role()))) {
        continue;
      }
      judge(mention.role(), position);
      if (trace.mixedViews.contains(shown.view())
          || (mention.isBare()
              && ClosedRoles.mayBeAnother(mention, shown, contextual, roles().names()))) {
        outcomes.doubt(position, mention.role());
      }
    }
  }

  private void judge(String name, Position position) {
    if (Views.isNeverRole(name) || Globals.isOfAnyValue(name)) {
      return;
    }
    if (roles().names().contains(name)) {
      outcomes.add(position, name, row, Optional.empty());
    } else if (roles().isWhole()) {
      outcomes.add(
          position,
          name,
          row,
          ClosedMembers.fault(
              Code.UNKNOWN_ROLE,
              family.get(0).label()
                  + " has no role '"
                  + name
                  + "'"
                  + Spelling.hint(name, roles().names()),
              "correct the name here or in the C++"));
    } else {
      outcomes.open(position, name, Reason.UNKNOWN_ROLES);
    }
  }
}
