package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.scene.Delegates;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlType;

/**
 * Finds the roles that one delegate uses, and warns of names that may not mean what they seem to.
 */
final class DelegateSearch {
  private static final String MODEL = "model";

  private final Scene scene;
  private final Set<String> annotated;
  private final Diagnostics diagnostics;
  private final List<Mention> mentions = new ArrayList<>();
  private final SceneObject view;
  private final SceneObject root;
  private final Map<String, Location> required;
  private final List<SceneObject> editors;
  private final Set<SceneObject> nodes = new LinkedHashSet<>();

  /** The objects of nested views that bring no roles, so that bare names still reach ours. */
  private final Set<SceneObject> seeThrough = new HashSet<>();

  /** Takes the names that an annotation has settled, for or against. */
  DelegateSearch(
      SceneObject view,
      SceneObject root,
      Scene scene,
      Set<String> annotated,
      Diagnostics diagnostics) {
    this.scene = scene;
    this.annotated = annotated;
    this.diagnostics = diagnostics;
    this.view = view;
    this.root = root;
    this.editors = Delegates.editorsOf(root, scene);
    this.required = DeclaredMembers.unsetRequired(root.declarations());
  }

  /** Takes whether to leave out the objects that only the linker found to be loaded. */
  List<Mention> search(boolean isDirect) {
    required.forEach(this::inRequiredProperty);
    collect(root, Set.of(), false, isDirect && !root.isLate);
    for (SceneObject node : nodes) {
      node.uses.forEach(this::inScript);
    }
    return mentions;
  }

  private void mention(String role, Location place, List<Use> uses) {
    mentions.add(new Mention(role, place, uses, null));
  }

  private void collect(
      SceneObject node, Set<SceneObject> nestedDelegates, boolean nested, boolean isDirect) {
    nodes.add(node);
    if (nested) {
      seeThrough.add(node);
    }
    Set<SceneObject> foreign = nestedDelegates;
    boolean roleless = false;
    if (Delegates.hasModel(node)) {
      foreign = new HashSet<>(nestedDelegates);
      foreign.addAll(new Delegates(node, scene).roots);
      roleless = !Delegates.mayBringRoles(node, scene);
    }
    for (SceneObject child : node.children) {
      if ((roleless || !foreign.contains(child))
          && !editors.contains(child)
          && !(isDirect && child.isLate)) {
        collect(child, foreign, nested || foreign.contains(child), isDirect);
      }
    }
  }

  private void inRequiredProperty(String name, Location place) {
    PropertyReference slot = root.slot(name);
    boolean fromView =
        ViewNames.isNeverRole(name)
            || (Views.hasCells(view) && ViewNames.CELL_STATE.contains(name));
    if (fromView && !name.equals(ViewNames.MODEL_DATA)) {
      return;
    }
    mentions.add(new Mention(name, place, scene.readersOf(slot), DataTypes.ofValue(slot.type())));
    for (Use use : scene.readersOf(slot)) {
      if (use.steps().isEmpty() && use.usage() instanceof Reference.Written) {
        diagnostics.report(
            Code.REQUIRED_ASSIGNED,
            use.place().position(),
            "assigning to the required property '" + name + "' does not reach the model",
            "declare 'required property var model', and assign to model." + name);
      }
    }
  }

  private void inScript(Use use) {
    boolean rowObject =
        use.isFree()
            ? use.name().equals(MODEL)
            : new PropertyReference(root, MODEL).equals(use.slot()) && !Delegates.hasModel(root);
    boolean injected = use.isFree() && ViewNames.INJECTED.contains(use.name());
    if (injected && seeThrough.contains(use.node())) {
      return;
    }
    if (use.isFree()
        && required.isEmpty()
        && isBound()
        && (injected
            || (isRoleName(use)
                && use.certain()
                && Handlers.isParameter(use, scene) == Handlers.Knowledge.NO))) {
      diagnostics.report(
          Code.NOT_INJECTED,
          use.place().position(),
          "'"
              + use.name()
              + "' is undefined here: under 'pragma ComponentBehavior: Bound' a delegate gets no injected names",
          "declare it as a required property of the delegate");
    }
    if (use.isFree() && !required.isEmpty()) {
      if (injected || (isRoleName(use) && use.certain())) {
        diagnostics.report(
            Code.NOT_INJECTED,
            use.place().position(),
            "'"
                + use.name()
                + "' is undefined here: a delegate with a required property gets no injected names",
            "declare it as a required property too");
      }
    } else if (rowObject) {
      String role = use.member(0);
      if (!role.isEmpty()
          && use.arguments(1) == null
          && (!ViewNames.isNeverRole(role) || role.equals(ViewNames.MODEL_DATA))) {
        mention(role, use.placeOfMember(0), List.of(use.after(1)));
      }
    } else if (use.isFree() && (use.name().equals(ViewNames.MODEL_DATA) || isRoleName(use))) {
      inBareName(use);
    } else if (use.provider() != null
        && required.isEmpty()
        && !isBound()
        && !editsARow()
        && !nodes.contains(use.provider())) {
      inOuterProperty(use, use.provider());
    }
  }

  private void inBareName(Use use) {
    Handlers.Knowledge parameter = Handlers.isParameter(use, scene);
    if (parameter == Handlers.Knowledge.YES) {
      return;
    }
    if (!use.name().equals(ViewNames.MODEL_DATA)
        && (parameter == Handlers.Knowledge.UNKNOWN || !use.certain())) {
      warnUncertain(
          use, "is taken as a role, but could belong to a type or signal that is not known");
    }
    warnIfNewerQtHasIt(use);
    mention(use.name(), use.place(), List.of(use));
  }

  /** The name is free, so an object of the delegate can have it only on a newer Qt. */
  private void warnIfNewerQtHasIt(Use use) {
    Position position = use.place().position();
    Stream.of(use.node(), use.layer().context().root)
        .filter(
            object ->
                object.type.hasMember(use.name())
                    && !position.disables(Code.VERSION_DEPENDENT_NAME))
        .findFirst()
        .ifPresent(
            object ->
                diagnostics.report(
                    Code.VERSION_DEPENDENT_NAME,
                    position,
                    "'"
                        + use.name()
                        + "' is a role on Qt 6.8, but a member of "
                        + object.type.object().typeName()
                        + " on Qt 6.12",
                    "write model." + use.name() + " for the role, or set the parameter qtVersion"));
  }

  /** A role hides an outer object's property, and names such as "title" are often both. */
  private void inOuterProperty(Use use, SceneObject provider) {
    String name = use.name();
    boolean declared =
        provider.layers.stream().anyMatch(layer -> layer.declaration().declaration(name) != null);
    QmlType type = provider.type.unit().scope.typeAt(provider.type, name);
    if (annotated.contains(name)) {
      mention(name, use.place(), List.of(use));
    } else if (!declared
        && use.steps().isEmpty()
        && (type == BasicType.STRING || type == BasicType.COLOR || type == BasicType.URL)) {
      warnUncertain(
          use,
          "is taken as a property of the "
              + provider.type.object().typeName()
              + " around the view, but could be a role");
    }
  }

  private void warnUncertain(Use use, String doubt) {
    String name = use.name();
    if (!annotated.contains(name)) {
      diagnostics.report(
          Code.UNCERTAIN_ROLE,
          use.place().position(),
          "'" + name + "' " + doubt,
          "put @CppRole { name: \""
              + name
              + "\" } on the view if it is a role, or @CppRole { name: \""
              + name
              + "\"; ignore: true } if not");
    }
  }

  private boolean isRoleName(Use use) {
    String name = use.name();
    return !ViewNames.isNeverRole(name)
        && !Globals.isGlobal(name)
        && !scene.isContextName(name)
        && use.arguments(0) == null
        && (required.isEmpty() || Handlers.isParameter(use, scene) == Handlers.Knowledge.NO);
  }

  /** The delegate around an editor has the same row, so its properties hide no role. */
  private boolean editsARow() {
    return ViewNames.isEditDelegate(root.type.parentProperty());
  }

  private boolean isBound() {
    return root.type.unit().document().pragmas().contains("ComponentBehavior: Bound");
  }
}
