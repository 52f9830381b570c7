package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.diagnostic.Position;

/** The cells of the scene objects' properties and signals. */
final class Heap {
  private final Flow flow;
  private final Map<SceneObject, Scene> scenes = new HashMap<>();
  private final Map<PropertyReference, Cell> properties = new LinkedHashMap<>();
  private final Map<Value.Signal, Cell> receivers = new HashMap<>();

  Heap(Flow flow) {
    this.flow = flow;
  }

  void register(SceneObject object, Scene scene) {
    scenes.put(object, scene);
  }

  Scene sceneOf(SceneObject object) {
    return requireNonNull(scenes.get(object));
  }

  Map<PropertyReference, Cell> properties() {
    return properties;
  }

  /** What a property holds. A function is held by the property of its name. */
  Cell of(PropertyReference property) {
    Cell cell = properties.get(property);
    if (cell == null) {
      cell = flow.cell();
      properties.put(property, cell);
      if (property.isObject()) {
        cell.add(new Value.Instance(property.node()));
      } else {
        if (property.node().type.signal(property.property()) != null) {
          cell.add(new Value.Signal(property.node(), property.property()));
        }
        flow.typed.watch(property, cell);
        flow.sharing.expose(property.node(), cell);
        flow.views.watch(property, cell);
        flow.pages.watch(property, cell);
      }
    }
    return cell;
  }

  Cell of(SceneObject object, String property) {
    return of(object.slot(property));
  }

  /** The functions and signals that a signal calls. */
  Cell receiversOf(Value.Signal signal) {
    return receivers.computeIfAbsent(signal, key -> flow.cell());
  }

  /** Binds or assigns. A property of a value type converts what it is given, so that ends there. */
  void store(PropertyReference property, Cell values, Position position) {
    boolean text = property.property().equals("text") || property.property().endsWith(".text");
    boolean holdsObjects = property.holdsObjects();
    values.on(
        value -> {
          if (value instanceof Value.Joined joined) {
            if (text) {
              flow.trace.clue(joined.part(), Trace.Treatment.SHOWN_IN_TEXT, DataTypes.STRING);
            }
          } else if (value instanceof Value.Tracked tracked && !holdsObjects) {
            flow.trace.clue(
                tracked,
                text ? Trace.Treatment.SHOWN : treatmentBy(property),
                DataTypes.ofValue(property.type()));
          } else if (!property.isObject()
              && !(value instanceof Value.Derived && TypedRoutes.hasClass(property))) {
            of(property).add(value);
          }
        });
    if (holdsObjects) {
      flow.losses.ifForeign(property, values, position);
    }
  }

  private static Trace.Treatment treatmentBy(PropertyReference property) {
    return switch (property.property()) {
      case "visible", "enabled" -> Trace.Treatment.GATES;
      case "checked" -> Trace.Treatment.COMPARED; // which says as much as "=== true"
      default -> Trace.Treatment.BOUND;
    };
  }
}
