package org.qml2cpp.analysis.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/**
 * Lays out the objects that the engine would make from a file, through the project's components.
 */
final class SceneBuilder {
  /**
   * Components that each use the next many times multiply; past this, each is entered only once.
   */
  static final int MAX_NODES = 100_000;

  /** Every object, an outer one before those inside it. */
  final List<SceneObject> nodes = new ArrayList<>();

  /** Whether the limit left out some instances. */
  boolean truncated;

  private boolean isBuilt;
  private final Summaries scripts;
  private final Set<DeclaredType> entered = new HashSet<>();
  private final Map<DeclaredType, SceneObject> loaded = new HashMap<>();

  private final Set<DeclaredType> open = new HashSet<>();

  private final Extent extent;

  /** How far a scene goes into other files. */
  enum Extent {
    OWN_OBJECTS,

    WHOLE
  }

  SceneBuilder(Summaries scripts, Extent extent) {
    this.extent = extent;
    this.scripts = scripts;
  }

  void build(QmlFile unit) {
    SceneObject root = instantiate(unit.root(), null, null);
    loaded.put(unit.root(), root);
    for (DeclaredType object :
        unit.objects()) { // another file may be the one to use an inline component
      if (object.parent() == null && !entered.contains(object)) {
        instantiate(object, root, root.layers.get(0).context());
      }
    }
    isBuilt = true;
  }

  /** The object that a holder makes by loading a file: its own, or else one that all may share. */
  SceneObject load(QmlFile file, SceneObject holder) {
    for (SceneObject child : holder.children) {
      if (child.type == file.root()) {
        return child;
      }
    }
    SceneObject shared = loaded.get(file.root());
    if (shared == null) {
      shared =
          instantiate(
              file.root(), holder, holder.layers.isEmpty() ? null : holder.layers.get(0).context());
      loaded.put(file.root(), shared);
    }
    return shared;
  }

  private SceneObject instantiate(
      DeclaredType component, @Nullable SceneObject parent, @Nullable Context around) {
    SceneObject node = add(component, parent);
    enter(node, component, around);
    return node;
  }

  private SceneObject add(DeclaredType type, @Nullable SceneObject parent) {
    SceneObject node = new SceneObject(type, parent, isBuilt);
    nodes.add(node);
    if (parent != null) {
      parent.children.add(node);
    }
    return node;
  }

  private void enter(SceneObject node, DeclaredType component, @Nullable Context around) {
    boolean again = !entered.add(component);
    if (again && nodes.size() > MAX_NODES) {
      truncated = true;
    } else if (open.add(component)) {
      addLayer(node, component, new Context(node, around, false));
      open.remove(component);
    }
  }

  private void addLayer(SceneObject node, DeclaredType declaration, Context context) {
    node.layers.add(new SceneObject.Layer(declaration, context));
    if (!declaration.object().id().isEmpty()) {
      context.addId(declaration.object().id(), node);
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
              ? new Context(child, context, !ViewNames.isSingleInstanceProperty(property))
              : context);
    }
    if (extent != Extent.OWN_OBJECTS) {
      enterOthers(node, declaration, context);
    }
  }

  /** Enters the files that an object loads, and the component that it is an instance of. */
  private void enterOthers(SceneObject node, DeclaredType declaration, Context context) {
    scripts
        .loadedBy(declaration)
        .forEach(
            (path, pushed) -> {
              QmlFile file = declaration.unit().sibling(path);
              // Pages that lead to one another would be entered once for every route between them.
              if (file != null
                  && file.isComponent()
                  && !open.contains(file.root())
                  && (!entered.contains(file.root()) || (!pushed && isInDelegate(node)))) {
                loaded.putIfAbsent(file.root(), instantiate(file.root(), node, context));
              }
            });
    if (declaration.base() instanceof DeclaredType base && base.unit().isComponent()) {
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
