package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.Node;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.Slot;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Reference;

/** Where one value goes: every property that it is handed to whole, and every use of those. */
public final class Flow {
  public final List<Use> uses;
  final Set<Slot> slots = new LinkedHashSet<>();

  private final Scene scene;

  private Flow(Scene scene, List<Use> first) {
    this.scene = scene;
    this.uses = new ArrayList<>(first);
    for (int i = 0; i < uses.size(); i++) {
      Slot target = targetOf(uses.get(i));
      if (target != null && target.holdsObjects() && slots.add(target)) {
        uses.addAll(scene.readersOf(target));
      }
    }
  }

  public static Flow from(List<Use> uses, Scene scene) {
    return new Flow(scene, uses);
  }

  /** The flow of a property's value. A view's own {@code model} is already where it was going. */
  public static Flow from(Slot slot, Scene scene) {
    Flow flow = new Flow(scene, scene.readersOf(slot));
    if (slot.property().equals("model") && Views.isView(slot.node())) {
      flow.slots.add(slot);
    }
    return flow;
  }

  /** The property that a use is bound or assigned to, whole. */
  public static @Nullable Slot targetOf(Use use) {
    if (use.steps().isEmpty() && use.usage() instanceof Reference.Stored stored) {
      Use target = NameResolver.resolve(stored.target(), use);
      return target != null && target.steps().isEmpty() ? target.slot() : null;
    }
    return use.boundTo();
  }

  /** The objects that take the value as their model, and the views that show those in turn. */
  public List<Node> views() {
    Set<Node> views = new LinkedHashSet<>();
    for (Slot slot : slots) {
      if (Views.isModelProperty(slot.property())) {
        views.add(slot.node());
        if (Views.passesRowsOn(slot.node())) {
          views.addAll(showing(slot.node()));
        }
      }
    }
    return List.copyOf(views);
  }

  private List<Node> showing(Node model) {
    return scene.nodes.stream()
        .filter(node -> scene.objectsIn(node.slot("model")).contains(model))
        .toList();
  }

  /** The Connections objects that have the value as their target. */
  public List<Node> connections() {
    return slots.stream()
        .filter(slot -> slot.property().equals("target") && Views.isConnections(slot.node().type))
        .map(Slot::node)
        .toList();
  }
}
