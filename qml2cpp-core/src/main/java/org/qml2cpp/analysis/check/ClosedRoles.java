package org.qml2cpp.analysis.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.check.Outcomes.Fault;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.infer.Mention;
import org.qml2cpp.analysis.infer.ViewMentions;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.TypedTrace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Role;
import org.qml2cpp.types.DeclaredType;

/** Judges the roles that views and scripts use of one declared model. */
final class ClosedRoles {
  private final DeclaredClass type;
  private final ItemModel items;
  private final Value.Row row;
  private final TypedTrace trace;
  private final Outcomes outcomes;

  ClosedRoles(DeclaredClass type, Value.Typed model, TypedTrace trace, Outcomes outcomes) {
    this.type = type;
    this.items = requireNonNull(type.items());
    this.row = new Value.Row(model);
    this.trace = trace;
    this.outcomes = outcomes;
  }

  private boolean has(String name) {
    return items.role(name).isPresent()
        || Views.isNeverRole(name)
        || (items.kind() != ItemModel.Kind.LIST && Views.COLUMN_ROLES.contains(name));
  }

  /**
   * A use of a row that says it means a role, as {@code model.title} and {@code get(0).title} do.
   */
  void judge(Trace.Touch use) {
    String name = use.member();
    Optional<Role> role = items.role(name);
    boolean writes = use.action() != Trace.Action.CALL && !use.operands().isEmpty();
    if (role.isPresent()) {
      outcomes.add(
          use.position(),
          name,
          row,
          writes
              ? ClosedMembers.assigned(
                  "the role '" + name + "'", role.get().type(), use.operands().get(0))
              : Optional.empty());
    } else if (use.action() == Trace.Action.READ || use.action() == Trace.Action.WRITE) {
      boolean fits = has(name) || Globals.isOfAnyObject(name) || Globals.isOfAnyValue(name);
      outcomes.add(
          use.position(), name, row, fits ? Optional.empty() : unknown(name, DataType.VAR, ""));
    }
  }

  /** Takes the names that are free elsewhere too, and so may be C++'s context properties. */
  void judge(Trace.Shown shown, Set<String> contextual, Findings findings) {
    Set<String> denied = new HashSet<>();
    for (DeclaredType layer : shown.view().declarations()) {
      Annotation.read(layer.object().annotations(), layer.unit(), new Diagnostics()).stream()
          .filter(
              annotation -> annotation.kind == Annotation.Kind.ROLE && annotation.flag("ignore"))
          .forEach(annotation -> denied.add(annotation.name()));
    }
    Diagnostics problems = new Diagnostics();
    for (Mention mention : ViewMentions.of(shown, Set.copyOf(names()), problems)) {
      Position position = mention.place().position();
      if (denied.contains(mention.role())
          || (mention.isBare() && trace.loaderProperties.contains(mention.role()))) {
        continue;
      }
      outcomes.add(position, mention.role(), row, faultIn(mention));
      if (trace.mixedViews.contains(shown.view())
          || (mention.isBare() && mayBeAnother(mention, shown, contextual, names()))) {
        outcomes.doubt(position, mention.role());
      }
    }
    for (Diagnostic problem : problems.sorted()) {
      String name = problem.message().replaceFirst("(?s)^'([^']*)'.*", "$1");
      boolean isSure = has(name) || Spelling.nearest(name, names()).isPresent();
      if (problem.code() == Code.REQUIRED_ASSIGNED
          || (problem.code() == Code.NOT_INJECTED && isSure)) {
        findings.add(problem.asError());
      } else if (problem.code() == Code.NOT_INJECTED && !contextual.contains(name)) {
        findings.add(problem);
      }
    }
  }

  private Optional<Fault> faultIn(Mention mention) {
    Optional<Role> role = items.role(mention.role());
    DataType declared = mention.declared();
    if (role.isPresent()
        && declared != null
        && !Conversions.takes(declared, Operand.of(role.get().type()))) {
      return ClosedMembers.fault(
          Code.WRONG_TYPE,
          "the role '"
              + mention.role()
              + "' has the type "
              + Conversions.spelled(role.get().type())
              + ", and not "
              + Conversions.spelled(declared),
          "give the property that type");
    }
    return has(mention.role()) || Globals.isOfAnyObject(mention.role())
        ? Optional.empty()
        : unknown(
            mention.role(),
            Objects.requireNonNullElse(declared, DataType.VAR),
            mention.isBare()
                ? "; or, if it is no role, "
                    + Fixes.onView(Fixes.role(mention.role(), "ignore: true"))
                : "");
  }

  static boolean mayBeAnother(
      Mention mention, Trace.Shown shown, Set<String> contextual, Collection<String> roles) {
    Use use = mention.uses().get(0);
    return contextual.contains(mention.role())
        || !use.certain()
        || Handlers.isParameter(use, shown.scene()) != Handlers.Knowledge.NO
        || (use.seemsAnObject() && Spelling.nearest(mention.role(), roles).isEmpty());
  }

  private List<String> names() {
    return items.roles().stream().map(role -> role.name().qml()).toList();
  }

  private Optional<Fault> unknown(String name, DataType wanted, String otherwise) {
    return ClosedMembers.fault(
        Code.UNKNOWN_ROLE,
        type.type().name() + " has no role '" + name + "'" + Spelling.hint(name, names()),
        "correct the name; or add to Row in "
            + PortablePaths.lastNameOf(type.type().source())
            + ": property "
            + Conversions.spelled(wanted)
            + " "
            + name
            + otherwise);
  }
}
