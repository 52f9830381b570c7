package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.types.QmlFile;

/**
 * Finds the singletons and library scripts through which a wrapper's values can reach files that
 * are not in its scene. After this, any file that names {@code Hub} may use {@code c_shop}:
 *
 * <pre>
 * Item {
 *     Component.onCompleted: Hub.store = c_shop }
 * </pre>
 */
final class Sharing {
  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Map<Path, Cell> contents = new LinkedHashMap<>();
  private final Set<Path> found = new HashSet<>();

  Sharing(Cells cells, Heap heap, Trace trace) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
  }

  /** Notes that every user of a singleton or a library script can get at some values. */
  void expose(Path shared, Cell values) {
    contents.computeIfAbsent(shared, key -> cells.cell()).include(values);
  }

  /** The same for the values of an object, if that is a singleton's. */
  void expose(SceneObject holder, Cell values) {
    QmlFile file = heap.sceneOf(holder).root.type.unit();
    if (file.isSingleton()) {
      expose(file.path(), values);
    }
  }

  /**
   * Those that have come to hold something of a wrapper's, or that leads to it, since the last
   * call.
   */
  List<Path> next(QmlFile owner) {
    List<Path> fresh = new ArrayList<>();
    boolean hasObjects =
        trace.namesOf(owner).keySet().stream()
            .anyMatch(name -> mayBeObject(new Value.Provided(owner, name)));
    if (owner.isSingleton() && found.add(owner.path())) {
      fresh.add(owner.path());
    }
    contents.forEach(
        (shared, values) -> {
          if (!found.contains(shared)
              && Losses.closureOf(values.values()).stream()
                  .anyMatch(value -> leadsTo(owner, hasObjects, value))) {
            found.add(shared);
            fresh.add(shared);
          }
        });
    return fresh;
  }

  private boolean leadsTo(QmlFile owner, boolean hasObjects, Value value) {
    if (value instanceof Value.Instance instance) {
      QmlFile file = heap.sceneOf(instance.object()).root.type.unit();
      return hasObjects && (!file.isSingleton() || found.contains(file.path()));
    }
    return value instanceof Value.Tracked tracked
        && tracked.origin() instanceof Value.Provided origin
        && origin.owner() == owner
        && ((value instanceof Value.Provided provided
                && !ViewNames.INJECTED.contains(provided.name()))
            || mayBeObject(origin));
  }

  /** False for a required property that is only read, as those of most delegates are. */
  private boolean mayBeObject(Value.Provided origin) {
    Trace.Facts facts = trace.of(origin);
    return facts.shown.stream()
            .anyMatch(shown -> shown.model().equals(origin) && Views.isView(shown.view()))
        || facts.touches.stream()
            .anyMatch(
                touch -> touch.subject().equals(origin) && touch.action() != Trace.Action.READ);
  }
}
