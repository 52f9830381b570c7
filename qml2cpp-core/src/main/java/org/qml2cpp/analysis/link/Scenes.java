package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.types.QmlFile;

/** The scenes that one flow has entered. A scene may grow, as the linker finds what it loads. */
final class Scenes {
  /** The budget of steps for each object, and for each name in its scripts. */
  private static final int STEPS_PER_UNIT = 5_000;

  /** Objects that are new to the flow. */
  record Added(Scene scene, List<SceneObject> objects) {}

  private final Surroundings surroundings;
  private final Worklist worklist;
  private final Map<QmlFile, Scene> byFile = new HashMap<>();
  private final Map<Scene, Integer> known = new HashMap<>();
  private final List<Consumer<Added>> listeners = new ArrayList<>();
  private final List<Consumer<Scene>> sharedListeners = new ArrayList<>();

  Scenes(Surroundings surroundings, Worklist worklist) {
    this.surroundings = surroundings;
    this.worklist = worklist;
  }

  /** A listener hears of new objects at once, before any of their scripts is followed. */
  void onAdded(Consumer<Added> listener) {
    listeners.add(listener);
  }

  /** Listens for the scenes that are entered beside the wrapper's own. */
  void onShared(Consumer<Scene> listener) {
    sharedListeners.add(listener);
  }

  /** Takes in the objects of a scene that are new to the flow. */
  void enter(Scene scene) {
    byFile.putIfAbsent(scene.root.type.unit(), scene);
    List<SceneObject> added =
        List.copyOf(scene.nodes.subList(known.getOrDefault(scene, 0), scene.nodes.size()));
    known.put(scene, scene.nodes.size());
    added.forEach(object -> worklist.allow((long) STEPS_PER_UNIT * (1 + object.uses.size())));
    listeners.forEach(listener -> listener.accept(new Added(scene, added)));
  }

  /** The scene of a singleton that a wrapper's QML names, or of another user of one. */
  Scene enterShared(QmlFile file) {
    Scene entered = byFile.get(file);
    if (entered != null) {
      return entered;
    }
    Scene scene = surroundings.sceneOf(file);
    enter(scene);
    sharedListeners.forEach(listener -> listener.accept(scene));
    return scene;
  }
}
