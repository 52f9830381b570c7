package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** What a view's declaration says about its rows: the delegates, and the roles named in strings. */
public final class Delegates {
  /** The root object of each delegate. */
  public final Set<SceneObject> roots = new LinkedHashSet<>();

  public final List<Scene.Text> namedRoles = new ArrayList<>();

  private final Scene scene;
  private final Set<SceneObject> visited = new HashSet<>();

  public Delegates(SceneObject view, Scene scene) {
    this.scene = scene;
    // Inside a component that only passes its model on, the flow finds the real view.
    visit(view, Views.isView(view) ? null : view.type.unit());
  }

  /** Looks through an object; if a file is given, only at the objects that it declares. */
  private void visit(SceneObject holder, @Nullable QmlFile only) {
    if (!visited.add(holder)) {
      return;
    }
    for (PropertyReference slot : holder.boundSlots) {
      String property = slot.property();
      boolean namesRole =
          property.equals("section.property")
              || property.endsWith("Role")
              || ((property.equals("role") || property.equals("roleName")) && visited.size() > 1);
      if (namesRole && !property.startsWith("Accessible.")) {
        namedRoles.addAll(scene.stringsIn(slot));
      }
      if (ViewNames.seesNoRow(property) || property.equals("model")) {
        continue;
      }
      List<SceneObject> declared = scene.objectsDeclaredIn(slot);
      for (SceneObject value : scene.objectsIn(slot)) {
        if (only != null && value.type.unit() != only) {
          continue;
        }
        if (value.type.isComponentBody() || isBodyByGuess(holder, value, property)) {
          addRoot(value);
        } else if (value.type.inherits(ObjectType.COMPONENT)
            || (declared.contains(value) && !hasModel(value))) {
          visit(value, null);
        }
      }
    }
  }

  private void addRoot(SceneObject root) {
    if (roots.add(root)) {
      editorsOf(root, scene).forEach(this::addRoot);
    }
  }

  /** The delegates that a table makes for a delegate's row while it is edited. */
  public static List<SceneObject> editorsOf(SceneObject delegate, Scene scene) {
    List<SceneObject> editors = new ArrayList<>();
    for (PropertyReference slot : delegate.boundSlots) {
      if (ViewNames.isEditDelegate(slot.property())) {
        scene.objectsIn(slot).forEach(value -> editors.addAll(value.bodies()));
      }
    }
    return editors;
  }

  /** An unknown type may take any object that it is given by name as a component. */
  private static boolean isBodyByGuess(SceneObject holder, SceneObject value, String property) {
    return !holder.type.isComplete()
        && !property.equals("data")
        && value.type.inherits("QQuickItem")
        && holder.type.property(property) == null;
  }

  public static boolean hasModel(SceneObject node) {
    return node.boundSlots.contains(new PropertyReference(node, "model"));
  }

  /**
   * False for a view of a number or of a literal list, through which bare names reach further out.
   */
  public static boolean mayBringRoles(SceneObject view, Scene scene) {
    PropertyReference model = new PropertyReference(view, "model");
    Script script = scene.scriptOf(model);
    boolean isCount =
        view.uses.stream()
                .filter(use -> model.equals(use.boundTo()) && use.slot() != null)
                .limit(1)
                .anyMatch(
                    use -> DataTypes.INT.equals(DataTypes.of(requireNonNull(use.slot()).type())))
            || view.uses.stream().anyMatch(use -> isProvidedCount(use, script, scene));
    return hasModel(view)
        && !(script instanceof Script.Literal)
        && !(script instanceof Script.ArrayLiteral)
        && !isCount;
  }

  private static boolean isProvidedCount(Use use, @Nullable Script model, Scene scene) {
    return model != null
        && use.reference().head().equals(AccessPath.head(model))
        && use.isFree()
        && NameTypes.providedBy(use.name(), use.unit(), scene) != null
        && DataTypes.INT.equals(ExpressionTypes.beside(use, scene).of(model));
  }
}
