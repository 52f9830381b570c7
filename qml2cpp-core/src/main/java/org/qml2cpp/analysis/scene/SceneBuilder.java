package org.qml2cpp.analysis.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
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
  private final Map<QmlFile, Boolean> creators = new HashMap<>();
  private final Map<QmlFile, Boolean> takers = new HashMap<>();
  private final Set<DeclaredType> open = new HashSet<>();

  private final Extent extent;

  /** How far a scene goes into other files. */
  enum Extent {
    OWN_OBJECTS,

    /** Enters a component again only where C++'s objects may get into it or out of it. */
    SPARING,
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
    SceneObject node = new SceneObject(type, parent, isBuilt, extent != Extent.SPARING);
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
              ? new Context(child, context, !Views.isSingleInstanceProperty(property))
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
    if (declaration.base() instanceof DeclaredType base
        && base.unit().isComponent()
        && (extent == Extent.WHOLE
            || !entered.contains(base)
            || mayShareObjects(node, base, context))) {
      enter(node, base, context);
    }
  }

  private boolean mayShareObjects(SceneObject node, DeclaredType component, Context context) {
    return (context.mayBeInDelegate() && mayTakeRoles(component.unit()))
        || holdsCpp(component)
        || node.declarations().stream()
            .flatMap(layer -> layer.object().members().stream())
            .anyMatch(
                member ->
                    member instanceof Member.Binding binding
                        && !(binding.script() instanceof Script.Literal)
                        && !binding.name().equals("id")
                        && component.property(member.name()) != null
                        && !component.takesFromQt(member.name())
                        && new PropertyReference(node, member.name()).holdsObjects());
  }

  /**
   * Whether a file, or a component in it, has a required property or a name that it does not
   * explain.
   */
  private boolean mayTakeRoles(QmlFile file) {
    Boolean known = takers.putIfAbsent(file, false);
    if (known == null) {
      known =
          file.document().source().text().contains("required ")
              || scripts.freeIn(file.document()).stream()
                  .map(Reference::name)
                  .distinct()
                  .anyMatch(
                      name ->
                          !Globals.isGlobal(name)
                              && file.objects().stream()
                                  .noneMatch(object -> object.hasMember(name)))
              || file.mentionedUnits().stream()
                  .anyMatch(
                      other -> other.isComponent() && !other.isBroken() && mayTakeRoles(other));
      takers.put(file, known);
    }
    return known;
  }

  /** Whether it, or a component that it extends, creates an object of one of C++'s classes. */
  private boolean holdsCpp(DeclaredType component) {
    return DeclaredMembers.layersOf(component).stream()
        .anyMatch(
            layer ->
                creators.computeIfAbsent(
                    layer.unit(),
                    file ->
                        file.objects().stream().anyMatch(object -> object.providedBase() != null)));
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
