package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.QmlFile;

/**
 * Follows every value through a scene until nothing more is learnt. It holds the parts that do so,
 * each of which knows one family of routes and calls on the others.
 */
public final class Flow {
  final Trace trace = new Trace();
  final Heap heap = new Heap(this);
  final Names names = new Names(this);
  final Interpreter interpreter = new Interpreter(this);
  final Operators operators = new Operators(this);
  final MemberAccess members = new MemberAccess(this);
  final Calls calls = new Calls(this);
  final ObjectRoutes objects = new ObjectRoutes(this);
  final ViewRoutes views = new ViewRoutes(this);
  final PageRoutes pages = new PageRoutes(this);
  final Losses losses = new Losses(this);

  final Sharing sharing = new Sharing(this);
  final TypedRoutes typed = new TypedRoutes(this);

  final Worklist worklist = new Worklist();
  private final Surroundings surroundings;
  private final boolean isOfWrapper;
  private final Map<QmlFile, Scene> scenes = new HashMap<>();
  private final Map<Scene, Integer> known = new HashMap<>();

  private Flow(Surroundings surroundings, boolean isOfWrapper) {
    this.isOfWrapper = isOfWrapper;
    this.surroundings = surroundings;
  }

  /**
   * Follows what the wrapper of a scene provides, in that scene and wherever else it can get to.
   */
  public static Trace link(Scene scene, Surroundings surroundings) {
    Flow flow = new Flow(surroundings, true);
    QmlFile owner = scene.root.type.unit();
    flow.scenes.put(owner, scene);
    flow.enter(scene);
    flow.objects.provideRequired(scene);
    flow.worklist.run();
    if (!flow.trace.namesOf(owner).isEmpty()) {
      flow.enterUsers(owner, scene.files());
    }
    flow.losses.report();
    return flow.trace;
  }

  /**
   * Follows the objects of known classes through a whole project. A file is entered by itself only
   * if none before it uses it, so the outermost should come first.
   */
  public static Trace linkProject(List<QmlFile> files, Surroundings surroundings) {
    Flow flow = new Flow(surroundings, false);
    Set<QmlFile> entered = new HashSet<>();
    for (QmlFile file : files) {
      if (!entered.contains(file)) {
        entered.addAll(flow.enter(file).files());
      }
    }
    flow.worklist.run();
    flow.losses.report();
    return flow.trace;
  }

  /** The scene of a singleton that a wrapper's QML names, or of another user of one. */
  Scene enterShared(QmlFile file) {
    boolean isNew = !scenes.containsKey(file);
    Scene scene = enter(file);
    if (isNew && isOfWrapper) {
      objects.provideByOthers(scene);
    }
    return scene;
  }

  private void enterUsers(QmlFile owner, Set<QmlFile> entered) {
    for (List<Path> shared = sharing.next(owner); !shared.isEmpty(); shared = sharing.next(owner)) {
      trace.isShared = true;
      for (QmlFile user :
          shared.stream().flatMap(path -> surroundings.usersOf(path).stream()).toList()) {
        if (!entered.contains(user)) {
          entered.addAll(enterShared(user).files());
        }
      }
      worklist.run();
    }
  }

  /** Takes in the objects of a scene that are new to the flow. */
  void enter(Scene scene) {
    int first = known.getOrDefault(scene, 0);
    if (known.put(scene, scene.nodes.size()) == null) {
      trace.typed.scenes.add(scene);
    }
    List<SceneObject> added = List.copyOf(scene.nodes.subList(first, scene.nodes.size()));
    added.forEach(object -> heap.register(object, scene));
    for (SceneObject object : added) {
      views.register(object, scene);
      pages.register(object);
      worklist.add(() -> objects.enter(object, scene));
    }
  }

  private Scene enter(QmlFile file) {
    Scene scene = scenes.get(file);
    if (scene == null) {
      scene = surroundings.sceneOf(file);
      scenes.put(file, scene);
      enter(scene);
      typed.provideInitial(scene);
    }
    return scene;
  }

  Cell cell() {
    return new Cell(worklist);
  }

  Cell cell(Value value) {
    Cell cell = cell();
    cell.add(value);
    return cell;
  }

  Cell union(List<Cell> cells) {
    List<Cell> some = cells.stream().filter(cell -> cell != Cell.NOTHING).toList();
    if (some.size() < 2) {
      return some.isEmpty() ? Cell.NOTHING : some.get(0);
    }
    Cell all = cell();
    some.forEach(all::include);
    return all;
  }

  /** Notes how whatever from C++ a cell may hold is treated. */
  void treat(Cell cell, Trace.Treatment treatment, DataType type) {
    cell.on(Value.Tracked.class, value -> trace.clue(value, treatment, type));
  }
}
