package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.ViewNames;

/**
 * Where one value goes by bindings and plain assignments: every property that it is handed to
 * whole, and every use of those. It decides what a name is. Here it makes {@code c_users} a model:
 *
 * <pre>
 * ListView { property var people: c_users
 *     model: people }
 * </pre>
 */
public final class DirectFlow {
  public final List<Use> uses;
  final Set<PropertyReference> slots = new LinkedHashSet<>();

  private final Scene scene;

  private DirectFlow(Scene scene, List<Use> first) {
    this.scene = scene;
    this.uses = new ArrayList<>(first);
  }

  private DirectFlow followed() {
    for (int i = 0; i < uses.size(); i++) {
      PropertyReference target = targetOf(uses.get(i));
      if (target != null && target.holdsObjects() && slots.add(target)) {
        uses.addAll(scene.readersOf(target));
      }
    }
    return this;
  }

  public static DirectFlow from(List<Use> uses, Scene scene) {
    return new DirectFlow(scene, uses).followed();
  }

  /** The flow of a property's value. A view's own {@code model} is already where it was going. */
  public static DirectFlow from(PropertyReference slot, Scene scene) {
    DirectFlow flow = new DirectFlow(scene, scene.readersOf(slot)).followed();
    if (slot.property().equals("model") && Views.isView(slot.node())) {
      flow.slots.add(slot);
    }
    return flow;
  }

  /** The property that a use is bound or assigned to, whole. */
  public static @Nullable PropertyReference targetOf(Use use) {
    if (use.steps().isEmpty() && use.usage() instanceof Reference.Stored stored) {
      Use target = NameResolver.resolve(stored.target(), use);
      return target != null && target.steps().isEmpty() ? target.slot() : null;
    }
    return use.boundTo();
  }

  /** The objects that take the value as their model, and the views that show those in turn. */
  public List<SceneObject> views() {
    Set<SceneObject> views = new LinkedHashSet<>();
    for (PropertyReference slot : slots) {
      if (ViewNames.isModelProperty(slot.property())) {
        views.add(slot.node());
        if (Views.passesRowsOn(slot.node())) {
          views.addAll(showing(slot.node()));
        }
      }
    }
    return List.copyOf(views);
  }

  private List<SceneObject> showing(SceneObject model) {
    return scene.nodes.stream()
        .filter(node -> scene.objectsIn(node.slot("model")).contains(model))
        .toList();
  }

  /** The Connections objects that have the value as their target. */
  public List<SceneObject> connections() {
    return slots.stream()
        .filter(slot -> slot.property().equals("target") && Views.isConnections(slot.node().type))
        .map(PropertyReference::node)
        .toList();
  }
}
