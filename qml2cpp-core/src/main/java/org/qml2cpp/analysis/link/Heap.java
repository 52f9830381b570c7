package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;

/** The cells of the scene objects' properties and signals. */
final class Heap {
  private final Cells cells;
  private final List<BiConsumer<PropertyReference, Cell>> listeners = new ArrayList<>();
  private final Map<SceneObject, Scene> scenes = new HashMap<>();
  private final Map<PropertyReference, Cell> properties = new LinkedHashMap<>();
  private final Map<Value.Signal, Cell> receivers = new HashMap<>();

  Heap(Cells cells) {
    this.cells = cells;
  }

  /** A listener hears of each property's cell as it is made. */
  void onProperty(BiConsumer<PropertyReference, Cell> listener) {
    listeners.add(listener);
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
      cell = cells.cell();
      properties.put(property, cell);
      if (property.isObject()) {
        cell.add(new Value.Instance(property.node()));
      } else {
        if (property.node().type.signal(property.property()) != null) {
          cell.add(new Value.Signal(property.node(), property.property()));
        }
        for (BiConsumer<PropertyReference, Cell> listener : listeners) {
          listener.accept(property, cell);
        }
      }
    }
    return cell;
  }

  Cell of(SceneObject object, String property) {
    return of(object.slot(property));
  }

  /** The functions and signals that a signal calls. */
  Cell receiversOf(Value.Signal signal) {
    return receivers.computeIfAbsent(signal, key -> cells.cell());
  }
}
