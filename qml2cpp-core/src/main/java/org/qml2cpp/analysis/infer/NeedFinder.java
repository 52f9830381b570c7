package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;

/** Lists the names under which a scene needs something from C++. */
final class NeedFinder {
  private final Scene scene;
  private final Trace trace;
  private final SceneAnnotations annotations;

  NeedFinder(Scene scene, Trace trace, SceneAnnotations annotations) {
    this.scene = scene;
    this.trace = trace;
    this.annotations = annotations;
  }

  /** The context names and, among the root's properties, the required ones; in reading order. */
  List<Need> find(List<Attribute> properties) {
    Comparator<Location> order = Location.readingOrder(scene.root.type.unit());
    Map<String, List<Use>> uses = contextUses();
    Map<String, Location> places = new TreeMap<>(annotations.addedContextNames());
    uses.forEach(
        (name, found) -> places.put(name, found.stream().map(Use::place).min(order).orElseThrow()));
    places.keySet().removeAll(scene.contextNames.typed().keySet());
    List<Need> needs = new ArrayList<>();
    places.forEach(
        (name, place) -> {
          List<Use> own = uses.getOrDefault(name, List.of());
          needs.add(
              need(
                  new Name(name, scene.contextNames.stemOf(name)),
                  false,
                  place,
                  own,
                  DirectFlow.from(own, scene)));
        });
    Map<String, Location> required = DeclaredMembers.unsetRequired(scene.root.declarations());
    for (Attribute property : properties) {
      PropertyReference slot = scene.root.slot(property.name().qml());
      if (property.required()
          && DataTypes.acceptsAnyObject(slot.type())
          && !(property.type() instanceof DataType.Custom)) {
        needs.add(
            need(
                property.name(),
                true,
                requireNonNull(required.get(property.name().qml())),
                List.of(),
                DirectFlow.from(slot, scene)));
      }
    }
    needs.sort(Comparator.comparing(Need::place, order));
    return needs;
  }

  private Map<String, List<Use>> contextUses() {
    Map<String, List<Use>> uses = new TreeMap<>();
    for (SceneObject node : scene.nodes) {
      for (Use use : node.isLate ? List.<Use>of() : node.uses) {
        if (use.isFree()
            && scene.isContextName(use.name())
            && Handlers.isParameter(use, scene) != Handlers.Knowledge.YES) {
          uses.computeIfAbsent(use.name(), key -> new ArrayList<>()).add(use);
        }
      }
    }
    return uses;
  }

  private Need need(Name name, boolean required, Location place, List<Use> uses, DirectFlow flow) {
    Value.Provided origin = new Value.Provided(scene.root.type.unit(), name.qml());
    Trace.Facts facts = trace.of(origin);
    Set<SceneObject> direct = new HashSet<>(flow.views());
    List<Annotation> onViews =
        new ArrayList<>(direct.isEmpty() ? List.of() : annotations.along(flow));
    List<Trace.Shown> linked = new ArrayList<>();
    for (Trace.Shown shown : facts.shown) {
      // A direct view is searched again if its delegate may have loaded something more.
      if (shown.model().equals(origin) && (!direct.contains(shown.view()) || scene.hasGrown())) {
        linked.add(shown);
        onViews.addAll(direct.contains(shown.view()) ? List.of() : annotations.on(shown.view()));
      }
    }
    return new Need(
        name, required, place, uses, flow, facts, annotations.forName(name.qml()), onViews, linked);
  }
}
