package org.qml2cpp.analysis.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.Context;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlFile;

/**
 * Follows values into the objects that a Loader, a stack or a script makes from a component or a
 * URL.
 */
final class PageRoutes {
  private static final Set<String> PUSHING =
      Set.of("push", "replace", "pushItem", "replaceCurrentItem");
  private static final String USE_LITERALS =
      "name each file in a literal, as in page === 1 ? \"One.qml\" : \"Two.qml\"";

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final MemberAccess members;
  private final Scenes scenes;
  private final Set<String> loaderProperties = new HashSet<>();
  private final Map<SceneObject, Cell> loaders = new HashMap<>();

  PageRoutes(
      Cells cells, Heap heap, Trace trace, Losses losses, MemberAccess members, Scenes scenes) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.members = members;
    this.scenes = scenes;
  }

  private static boolean isLoader(SceneObject object) {
    return object.type.inherits("QQuickLoader");
  }

  private static boolean isStack(SceneObject object) {
    return object.type.inherits("QQuickStackView")
        || object.type.inherits("QtQuick/Controls/StackView.qml");
  }

  /** Notes what a Loader declares, before any script in its item asks for that. */
  void register(SceneObject object) {
    if (isLoader(object)) {
      object
          .declarations()
          .forEach(
              layer ->
                  layer.ownProperties().forEach(property -> loaderProperties.add(property.name())));
      heap.of(object, "item")
          .on(
              Value.Instance.class,
              item -> loadersOf(item.object()).add(new Value.Instance(object)));
    }
  }

  private Cell loadersOf(SceneObject item) {
    return loaders.computeIfAbsent(item, key -> cells.cell());
  }

  /** A loaded item sees its Loader's properties by their bare names. */
  Cell ofLoaders(String name, Frame.Site site) {
    if (!loaderProperties.contains(name)) {
      return Cell.NOTHING;
    }
    Cell value = cells.cell();
    for (Context context = site.layer().context(); context != null; context = context.parent) {
      loadersOf(context.root)
          .on(Value.Instance.class, loader -> value.include(heap.of(loader.object(), name)));
    }
    return value;
  }

  void watch(PropertyReference property, Cell cell) {
    SceneObject holder = property.node();
    String name = property.property();
    if ((name.equals("source") || name.equals("sourceComponent")) && isLoader(holder)) {
      heap.of(holder, "item").include(made(cell, holder));
    } else if (name.equals("initialItem")) {
      heap.of(holder, "currentItem").include(made(cell, holder));
    }
  }

  /** Notes a script that gives a property its value, in case that should be a URL. */
  void bound(PropertyReference property, Script script, Cell value, Frame frame) {
    if (property.property().equals("source") && isLoader(property.node())) {
      expectUrl(script, value, frame);
    }
  }

  /** The same for a script that is assigned to the {@code source} of some objects. */
  void assigned(Cell holders, Script script, Cell value, Frame frame) {
    holders.on(
        Value.Instance.class,
        holder -> bound(holder.object().slot("source"), script, value, frame));
  }

  /** The objects that come of some components, URLs or items. */
  private Cell made(Cell sources, SceneObject holder) {
    Cell objects = cells.cell();
    sources.on(
        source -> {
          if (source instanceof Value.Url url) {
            Scene scene = heap.sceneOf(holder);
            objects.add(new Value.Instance(scene.load(url.file(), holder)));
            scenes.enter(scene);
          } else if (source instanceof Value.Instance instance) {
            instance.object().bodies().forEach(body -> objects.add(new Value.Instance(body)));
          }
        });
    return objects;
  }

  void call(Cell receiver, String name, Call call) {
    Frame.Site site = call.frame.site;
    if (site == null) {
      return;
    }
    if (PUSHING.contains(name)) {
      push(receiver, call, site.object());
    } else if (name.equals("createObject") || name.equals("incubateObject")) {
      Cell objects = made(receiver, site.object());
      give(objects, call.argument(1), call);
      Composite incubator = new Composite(cells, false);
      incubator.field("object").include(objects);
      call.result.include(name.equals("createObject") ? objects : cells.cell(incubator));
    } else if (name.equals("setSource")) {
      receiver.on(
          Value.Instance.class,
          loader -> {
            if (isLoader(loader.object())) {
              Cell objects = made(call.argument(0), site.object());
              heap.of(loader.object(), "item").include(objects);
              give(objects, call.argument(1), call);
              expectUrl(call, false);
            }
          });
    } else if (name.equals("pop") || name.equals("get")) {
      receiver.on(
          Value.Instance.class,
          stack ->
              call.result.include(
                  isStack(stack.object()) ? heap.of(stack.object(), "currentItem") : Cell.NOTHING));
    }
  }

  /**
   * A stack is often out of a page's sight, so this goes by the arguments and not by the receiver.
   */
  private void push(Cell receiver, Call call, SceneObject caller) {
    for (int i = 0; i < call.arguments.size(); i++) {
      Cell pages = made(call.argument(i), caller);
      give(pages, call.argument(i + 1), call);
      call.result.include(pages);
      if (call.scripts.get(i) instanceof Script.ArrayLiteral list) {
        for (int j = 0; j < list.elements().size(); j++) {
          Cell listed =
              made(members.read(call.argument(i), Integer.toString(j), call.position), caller);
          give(
              listed, members.read(call.argument(i), Integer.toString(j + 1), call.position), call);
          call.result.include(listed);
        }
      }
    }
    receiver.on(
        Value.Instance.class,
        stack -> {
          if (isStack(stack.object())) {
            heap.of(stack.object(), "currentItem").include(call.result);
            // Anything but a text may be an item that is in the scene already.
            if (!call.scripts.isEmpty()
                && Set.of(DataTypes.STRING, new DataType.Basic(BasicType.URL))
                    .contains(Operands.of(call.scripts.get(0), call.frame).type())) {
              expectUrl(call, false);
            }
          }
        });
  }

  private void give(Cell objects, Cell properties, Call call) {
    objects.on(
        object -> {
          call.isFollowed = true;
          members.writeAll(cells.cell(object), properties);
        });
  }

  /**
   * Gives {@code createComponent("App", "Page")} its file, if that is in a module of the project's.
   */
  boolean fromModule(Call call) {
    if (call.scripts.size() < 2
        || !(call.scripts.get(0) instanceof Script.Literal uri)
        || !(call.scripts.get(1) instanceof Script.Literal name)
        || !name.isString()) {
      return false;
    }
    Optional<QmlFile> file = call.frame.file.componentIn(uri.text(), name.text());
    file.ifPresent(found -> call.result.add(new Value.Url(found)));
    return file.isPresent();
  }

  /** Takes whether the call makes QML from a text, which is never read. */
  void expectUrl(Call call, boolean fromText) {
    if (fromText && call.frame.site != null) {
      trace.computedUrls.add(
          new Trace.ComputedUrl(
              call.frame.site.scene(),
              call.position,
              false,
              "QML that is made from a text is not read, so what it uses of C++ is not checked",
              "move it to a file or a Component"));
    } else if (!call.scripts.isEmpty()) {
      expectUrl(call.scripts.get(0), call.argument(0), call.frame);
    }
  }

  private void expectUrl(Script script, Cell value, Frame frame) {
    Frame.Site site = frame.site;
    losses.later(
        () -> {
          if (site != null
              && isComputed(
                  script, value.values().stream().anyMatch(Value.Url.class::isInstance))) {
            trace.computedUrls.add(
                new Trace.ComputedUrl(
                    site.scene(),
                    frame.positionOf(script),
                    true,
                    "this URL is computed, so what the QML behind it uses of C++ is not checked",
                    USE_LITERALS));
          }
        });
  }

  private static boolean isComputed(Script script, boolean isReachedByLiterals) {
    if (script instanceof Script.Conditional choice) {
      return isComputed(choice.then(), isReachedByLiterals)
          || isComputed(choice.otherwise(), isReachedByLiterals);
    }
    boolean joined =
        script instanceof Script.Operation operation && operation.operators().contains("+");
    return joined
        || !(isReachedByLiterals
            || script instanceof Script.Literal
            || AccessPath.lastName(script).equals("undefined"));
  }
}
