package org.qml2cpp.analysis.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/**
 * Lays out the objects that the engine would make from a file, through the project's components.
 */
public final class SceneBuilder {
  /**
   * Components that each use the next many times multiply; past this, each is entered only once.
   */
  public static final int MAX_NODES = 100_000;

  /** Every object, an outer one before those inside it. */
  public final List<SceneObject> nodes = new ArrayList<>();

  /** Whether the limit left out some instances. */
  public boolean truncated;

  private final Summaries scripts;
  private final Set<DeclaredType> entered = new HashSet<>();
  private final Set<DeclaredType> open = new HashSet<>();

  public SceneBuilder(QmlFile unit, Summaries scripts) {
    this.scripts = scripts;
    SceneObject root = instantiate(unit.root(), null, null);
    for (DeclaredType object :
        unit.objects()) { // another file may be the one to use an inline component
      if (object.parent() == null && !entered.contains(object)) {
        instantiate(object, root, root.layers.get(0).context());
      }
    }
  }

  private SceneObject instantiate(
      DeclaredType component, @Nullable SceneObject parent, SceneObject.@Nullable Context around) {
    SceneObject node = add(component, parent);
    enter(node, component, around);
    return node;
  }

  private SceneObject add(DeclaredType type, @Nullable SceneObject parent) {
    SceneObject node = new SceneObject(type, parent);
    nodes.add(node);
    if (parent != null) {
      parent.children.add(node);
    }
    return node;
  }

  private void enter(
      SceneObject node, DeclaredType component, SceneObject.@Nullable Context around) {
    boolean again = !entered.add(component);
    if (again && nodes.size() > MAX_NODES) {
      truncated = true;
    } else if (open.add(component)) {
      addLayer(node, component, new SceneObject.Context(node, around, false));
      open.remove(component);
    }
  }

  private void addLayer(SceneObject node, DeclaredType declaration, SceneObject.Context context) {
    node.layers.add(new SceneObject.Layer(declaration, context));
    if (!declaration.object().id().isEmpty()) {
      context.ids.putIfAbsent(declaration.object().id(), node);
    }
    for (QmlObject object : declaration.object().children()) {
      DeclaredType type = declaration.unit().typeOf(object);
      SceneObject child = add(type, node);
      String property =
          declaration.isComponent() ? declaration.parentProperty() : type.parentProperty();
      addLayer(
          child,
          type,
          type.isComponentBody()
              ? new SceneObject.Context(child, context, !Views.isSingleInstanceProperty(property))
              : context);
    }
    for (Path file : scripts.loadedBy(declaration)) {
      QmlFile loaded = declaration.unit().sibling(file);
      // Pages that lead to one another would be entered once for every route between them.
      if (loaded != null
          && loaded.isProjectFile()
          && !open.contains(loaded.root())
          && (!entered.contains(loaded.root()) || isInDelegate(node))) {
        instantiate(loaded.root(), node, context);
      }
    }
    if (declaration.base() instanceof DeclaredType base && base.unit().isProjectFile()) {
      enter(node, base, context);
    }
  }

  /** Whether an object is inside a component body of its own file. */
  private static boolean isInDelegate(SceneObject node) {
    for (DeclaredType type = node.type; type != null; type = type.parent()) {
      if (type.isComponentBody()) {
        return true;
      }
    }
    return false;
  }
}
