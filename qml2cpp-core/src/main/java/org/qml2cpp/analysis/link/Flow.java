package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.types.QmlFile;

/** Follows every value through a wrapper's scene until nothing more is learnt. */
public final class Flow {
  private final Surroundings surroundings;
  private final Trace trace = new Trace();
  private final Cells cells = new Cells();
  private final Heap heap = new Heap(cells);
  private final Losses losses = new Losses(cells, heap, trace);
  private final Sharing sharing = new Sharing(cells, heap, trace);
  private final Scenes scenes;
  private final ObjectRoutes objects;

  /** Each part knows one family of routes, and takes only the parts before it. */
  private Flow(Surroundings surroundings) {
    this.surroundings = surroundings;
    scenes = new Scenes(surroundings, cells.worklist);
    DeclaredObjects declared = new DeclaredObjects(cells, trace);
    MemberAccess members = new MemberAccess(cells, heap, trace, losses, declared);
    ViewRoutes views = new ViewRoutes(cells, heap, trace, losses, members);
    PageRoutes pages = new PageRoutes(cells, heap, trace, losses, members, scenes);
    Calls calls = new Calls(cells, heap, trace, losses, sharing, declared, members, views, pages);
    Names names =
        new Names(cells, heap, trace, losses, sharing, declared, members, scenes, views, pages);
    Interpreter interpreter =
        new Interpreter(cells, trace, losses, declared, members, views, pages, calls, names);
    ScriptFiles scripts = new ScriptFiles(cells, declared, members, names, interpreter);
    objects =
        new ObjectRoutes(cells, heap, trace, losses, members, pages, calls, names, interpreter);

    names.onScript(scripts::run);
    heap.onProperty(members::watch);
    heap.onProperty((property, cell) -> sharing.expose(property.node(), cell));
    heap.onProperty(views::watch);
    heap.onProperty(pages::watch);
    scenes.onShared(objects::provideByOthers);
    scenes.onAdded(
        added -> {
          added.objects().forEach(object -> heap.register(object, added.scene()));
          for (SceneObject object : added.objects()) {
            views.register(object, added.scene());
            pages.register(object);
            cells.worklist.add(() -> objects.enter(object, added.scene()));
          }
        });
  }

  /**
   * Follows what the wrapper of a scene provides, in that scene and wherever else it can get to.
   */
  public static Trace link(Scene scene, Surroundings surroundings) {
    return new Flow(surroundings).run(scene);
  }

  private Trace run(Scene scene) {
    QmlFile owner = scene.root.type.unit();
    scenes.enter(scene);
    objects.provideRequired(scene);
    cells.worklist.run();
    if (!trace.namesOf(owner).isEmpty()) {
      enterUsers(owner, scene.files());
    }
    losses.report(owner);
    return trace;
  }

  private void enterUsers(QmlFile owner, Set<QmlFile> entered) {
    for (List<Path> shared = sharing.next(owner); !shared.isEmpty(); shared = sharing.next(owner)) {
      trace.isShared = true;
      for (QmlFile user :
          shared.stream().flatMap(path -> surroundings.usersOf(path).stream()).toList()) {
        if (!entered.contains(user)) {
          entered.addAll(scenes.enterShared(user).files());
        }
      }
      cells.worklist.run();
    }
  }
}
