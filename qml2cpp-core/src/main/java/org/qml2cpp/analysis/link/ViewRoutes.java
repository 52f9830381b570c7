package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.scene.Context;
import org.qml2cpp.analysis.scene.Delegates;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Script;

/** Follows a model into the views and proxies that take it, and its rows into their delegates. */
final class ViewRoutes {
  /** What the views of one delegate give it. */
  private record Given(Cell rows, Cell elements, Cell views) {}

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final MemberAccess members;
  private final Map<SceneObject, Given> given = new HashMap<>();
  private final Map<SceneObject, Cell> served = new HashMap<>();
  private final Map<SceneObject, Set<SceneObject>> delegates = new HashMap<>();
  private final Map<Scene, Set<SceneObject>> allDelegates = new HashMap<>();
  private final Map<Context, Optional<SceneObject>> nearest = new HashMap<>();
  private final Set<SceneObject> withOwnRoles = new HashSet<>();
  private final Map<SceneObject, Cell> rowsAround = new HashMap<>();

  ViewRoutes(Cells cells, Heap heap, Trace trace, Losses losses, MemberAccess members) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.members = members;
  }

  void watch(PropertyReference property, Cell cell) {
    if (ViewNames.isModelProperty(property.property())) {
      served(property.node()).include(cell);
    } else if (Set.of("items", "persistedItems").contains(property.property())
        && Views.passesRowsOn(property.node())) {
      cell.add(new Value.Instance(property.node())); // whose get() gives a row, as the group's does
    }
  }

  /** The models that an object is given, itself or through proxies. */
  private Cell served(SceneObject view) {
    Cell models = served.get(view);
    if (models != null) {
      return models;
    }
    Cell fresh = cells.cell();
    served.put(view, fresh);
    fresh.on(
        value -> {
          if (value instanceof Value.Instance instance
              && instance.object().type.providedBase() != null) {
            fresh.add(Value.Typed.objectOf(requireNonNull(instance.object().type.providedBase())));
          } else if (value instanceof Value.Instance proxy && Views.mayBeProxy(proxy.object())) {
            fresh.include(served(proxy.object()));
          } else if (value instanceof Value.Tracked model && !(model instanceof Value.Row)) {
            trace.show(model, view, heap.sceneOf(view));
            delegatesOf(view).forEach(root -> MemberAccess.rowOf(model, givenTo(root).rows()));
          } else if (value instanceof Composite array) {

            delegatesOf(view).forEach(root -> givenTo(root).elements().include(array.elements));
          }
        });
    return fresh;
  }

  private Set<SceneObject> delegatesOf(SceneObject view) {
    return delegates.computeIfAbsent(view, key -> new Delegates(view, heap.sceneOf(view)).roots);
  }

  private Given givenTo(SceneObject root) {
    Given known = given.get(root);
    if (known != null) {
      return known;
    }
    Given fresh = new Given(cells.cell(), cells.cell(), cells.cell());
    given.put(root, fresh);
    DeclaredMembers.unsetRequired(root.declarations())
        .forEach(
            (name, place) -> {
              Cell value = valueOf(name, fresh, fresh.rows(), place.position());
              if (root.slot(name).holdsObjects() && !DeclaredObjects.hasClass(root.slot(name))) {
                heap.of(root, name).include(value);
              }
            });
    return fresh;
  }

  private Cell valueOf(String name, Given own, Cell rows, Position position) {
    if (name.equals("model")) {
      return own.rows();
    }
    Cell value = cells.cell();
    if (name.equals(ViewNames.MODEL_DATA)) {
      value.include(own.elements());
    }
    (ViewNames.INJECTED.contains(name) ? own.rows() : rows)
        .on(
            Value.Row.class,
            row -> {
              trace.touch(Trace.Action.BARE, row, name, position);
              members.derive(row, name, false, value);
            });
    return value;
  }

  /** What a free name gives inside a delegate: its row, or what may be a role. */
  Cell injected(String name, Frame.Site site, Position position) {
    SceneObject root = delegateAround(site.layer().context(), site.scene());
    return root == null
        ? Cell.NOTHING
        : valueOf(name, givenTo(root), rowsAround(root, site.scene()), position);
  }

  /** A bare name passes through a view that brings no roles, to the one around it. */
  private Cell rowsAround(SceneObject root, Scene scene) {
    Cell rows = rowsAround.get(root);
    if (rows == null) {
      Context around = root.layers.get(0).context().parent;
      SceneObject outer =
          around == null || withOwnRoles.contains(root) ? null : delegateAround(around, scene);
      rows =
          cells.union(
              List.of(
                  givenTo(root).rows(),
                  outer == null || outer == root ? Cell.NOTHING : rowsAround(outer, scene)));
      rowsAround.put(root, rows);
    }
    return rows;
  }

  Cell viewAround(Frame.Site site) {
    SceneObject root = delegateAround(site.layer().context(), site.scene());
    return root == null ? Cell.NOTHING : givenTo(root).views();
  }

  private @Nullable SceneObject delegateAround(Context context, Scene scene) {
    Optional<SceneObject> found = nearest.get(context);
    if (found == null) {
      found =
          delegatesIn(scene).contains(context.root)
              ? Optional.of(context.root)
              : Optional.ofNullable(
                  context.parent == null ? null : delegateAround(context.parent, scene));
      nearest.put(context, found);
    }
    return found.orElse(null);
  }

  private Set<SceneObject> delegatesIn(Scene scene) {
    return allDelegates.computeIfAbsent(scene, key -> new HashSet<>());
  }

  /** Notes the delegates of an object that is a view, before any script asks for its row. */
  void register(SceneObject object, Scene scene) {
    if (object.boundSlots.stream()
        .map(PropertyReference::property)
        .anyMatch(name -> ViewNames.isModelProperty(name) || ViewNames.isDelegateProperty(name))) {
      for (SceneObject root : delegatesOf(object)) {
        delegatesIn(scene).add(root);
        if (Delegates.mayBringRoles(object, scene)) {
          withOwnRoles.add(root);
        }
        Given own = givenTo(root); // which also fills the root's required properties
        if (!Views.lendsDelegates(object)) {
          own.views().add(new Value.Instance(object));
        }
        if (object.type.hasMember("currentItem")) {
          heap.of(object, "currentItem").add(new Value.Instance(root));
        }
      }
    }
  }

  /** The methods of a view that give a delegate, and that of a proxy that gives a row. */
  void call(Cell receiver, String name, Call call) {
    if (name.startsWith("itemAt") || name.equals("objectAt")) {
      receiver.on(
          Value.Instance.class,
          view ->
              delegatesOf(view.object())
                  .forEach(root -> call.result.add(new Value.Instance(root))));
    } else if (name.equals("get")) {
      receiver.on(
          Value.Instance.class,
          proxy -> {
            if (Views.mayBeProxy(proxy.object()) && proxy.object().type.providedBase() == null) {
              served(proxy.object())
                  .on(Value.Tracked.class, model -> MemberAccess.rowOf(model, call.result));
            }
          });
    }
  }

  /** What ListModel's methods do with rows, in case the receiver turns out to be a model. */
  void ofListModel(Value.Tracked model, String name, Call call) {
    Cell rows = cells.cell();
    MemberAccess.rowOf(model, rows);
    switch (name) {
      case "get" -> call.result.include(rows);
      case "append", "insert", "set" -> {
        Cell values = call.argument(name.equals("append") ? 0 : 1);
        members.writeAll(rows, values);
        values.on(
            Composite.class,
            list -> {
              if (list.isArray) {
                members.writeAll(rows, list.elements);
              }
            });
      }
      case "setProperty" -> {
        if (call.scripts.size() > 2
            && call.scripts.get(1) instanceof Script.Literal role
            && role.isString()) {
          Operand value = Operands.of(call.scripts.get(2), call.frame);
          members.write(
              rows, new Value.Key(role.text(), call.frame.at(role.offset()), value), Cell.NOTHING);
        } else if (call.scripts.size() > 1 && !(call.scripts.get(1) instanceof Script.Literal)) {
          losses.computedKey(rows, call.position);
        }
      }
      default -> {}
    }
  }
}
