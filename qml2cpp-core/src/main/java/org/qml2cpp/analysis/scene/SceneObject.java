package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlType;

/**
 * One object that the engine would make. It has a layer for its declaration and one for each
 * project type behind it. These are two objects, each with a layer from Card.qml:
 *
 * <pre>
 * Card { store: c_shop }
 * Card { store: c_depot }
 * </pre>
 */
public final class SceneObject {
  private static final int MAX_GROUP_DEPTH = 4;

  /** A declaration, and the context in which its scripts run. */
  public record Layer(DeclaredType declaration, Context context) {}

  public final DeclaredType type;
  public final @Nullable SceneObject parent;

  /**
   * Whether only the linker found that it is loaded, by a URL that is not written at the loader.
   */
  public final boolean isLate;

  public final List<Layer> layers = new ArrayList<>(1);
  public final List<SceneObject> children = new ArrayList<>();
  public final List<Use> uses = new ArrayList<>();

  /** Those of its properties that are given a value, here or through an alias. */
  public final Set<PropertyReference> boundSlots = new LinkedHashSet<>();

  private final Map<String, PropertyReference> slots = new HashMap<>();

  SceneObject(DeclaredType type, @Nullable SceneObject parent, boolean isLate) {

    this.isLate = isLate;
    this.type = type;
    this.parent = parent;
  }

  public List<DeclaredType> declarations() {
    return layers.stream().map(Layer::declaration).toList();
  }

  /** What is made from it: the body of a Component, or else the object itself. */
  public List<SceneObject> bodies() {
    return type.isComponent()
        ? children.stream().filter(child -> child.type.isComponentBody()).toList()
        : List.of(this);
  }

  /** The object or property that a property name finally means, after every alias. */
  public PropertyReference slot(String property) {
    PropertyReference slot = slots.get(property);
    if (slot == null) {
      slot = new PropertyReference(this, property);
      slots.put(property, slot); // an alias that leads back here ends here
      PropertyReference target = aliasTarget(slot);
      slot = target.equals(slot) ? slot : target.node().slot(target.property());
      slots.put(property, slot);
    }
    return slot;
  }

  private PropertyReference aliasTarget(PropertyReference slot) {
    int dot = slot.property().indexOf('.');
    String first = dot < 0 ? slot.property() : slot.property().substring(0, dot);
    for (Layer layer : layers) {
      if (layer.declaration().declaration(first) instanceof Member.Property property) {
        SceneObject target =
            property.isAlias() ? layer.context().withId(property.aliasTarget().get(0)) : null;
        if (target == null || isCircular(requireNonNull(layer.declaration().property(first)))) {
          return slot;
        }
        List<String> path =
            new ArrayList<>(property.aliasTarget().subList(1, property.aliasTarget().size()));
        if (dot >= 0) {
          path.add(slot.property().substring(dot + 1));
        }
        String dotted = String.join(".", path);
        // An alias that hides a property which its own target goes through would grow without end.
        return dotted.split("\\.", -1).length > MAX_GROUP_DEPTH
            ? slot
            : new PropertyReference(target, dotted);
      }
    }
    return slot;
  }

  private static boolean isCircular(Property alias) {
    return alias.type() instanceof QmlType.Unresolved broken && broken.code() == Code.CYCLE;
  }

  /**
   * Whether a bare name finds a member of this object. A member that only a newer Qt has does not
   * count: on the older one the name is a role or an outer property, and C++ must serve that.
   */
  boolean answersTo(String name) {
    return type.hasMemberInEveryQt(name);
  }
}
