package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;

/**
 * Finds where something from C++ goes that cannot be followed. Much of that shows only at the end,
 * as a cell that has stayed empty.
 */
final class Losses {
  private static final String HAND_OVER =
      "hand it over in a property, an argument or a property map";

  private record Read(Cell receiver, Cell result, Position position) {
    /** Whether it is clear whose property it reads, so that it cannot mean another's. */
    boolean hasOwner(String name) {
      return receiver.values().stream()
          .anyMatch(
              value ->
                  value instanceof Value.Instance owner && isDeclared(owner.object().slot(name)));
    }
  }

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final List<Runnable> checks = new ArrayList<>();
  private final Map<String, List<Read>> reads = new HashMap<>();

  Losses(Cells cells, Heap heap, Trace trace) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
  }

  /** Runs a check once every value has arrived. */
  void later(Runnable check) {
    checks.add(check);
  }

  /** Takes the file whose wrapper is linked. */
  void report(QmlFile owner) {
    for (int i = 0; i < checks.size(); i++) { // a check may add another
      checks.get(i).run();
    }
    cells
        .dropped()
        .forEach(
            value ->
                giveUp(
                    value.origin(),
                    "leads to more members of members than can be followed",
                    "do not assign a variable many members of its own value"));
    for (String name :
        cells.worklist.isExhausted() ? trace.namesOf(owner).keySet() : Set.<String>of()) {
      giveUp(
          new Value.Provided(owner, name),
          "takes more steps to follow than its QML is allowed",
          "");
    }
    // A read such as parent.children[0].store may mean any property of that name.
    Map<String, Set<Value>> held = new HashMap<>();
    heap.properties()
        .forEach(
            (property, cell) -> {
              if (!cell.values().isEmpty()
                  && reads.containsKey(property.property())
                  && isDeclared(property)) {
                held.computeIfAbsent(property.property(), key -> new LinkedHashSet<>())
                    .addAll(cell.values());
              }
            });
    held.forEach(
        (name, values) -> {
          List<Value> tracked =
              closureOf(values).stream().filter(Value.Tracked.class::isInstance).toList();
          for (Read read : tracked.isEmpty() ? List.<Read>of() : requireNonNull(reads.get(name))) {
            if (read.result().values().isEmpty() && !read.hasOwner(name)) {
              add(
                  tracked,
                  read.position(),
                  "may be what '" + name + "' holds here, on an object that cannot be known",
                  "reach that object by an id");
            }
          }
        });
  }

  /** A cell has no place in the source, so this takes the first use of the origin. */
  private void giveUp(Value.Origin origin, String problem, String fix) {
    trace.of(origin).touches.stream()
        .map(Trace.Touch::position)
        .min(Position.ORDER)
        .ifPresent(position -> add(List.of(origin), position, problem, fix));
  }

  private static boolean isDeclared(PropertyReference property) {
    return property.node().layers.stream()
        .anyMatch(
            layer ->
                layer.declaration().declaration(property.property()) instanceof Member.Property);
  }

  void lose(Cell values, Position position, String problem) {
    if (values != Cell.NOTHING) {
      later(() -> add(values.values(), position, problem, HAND_OVER));
    }
  }

  void ifNeverFound(Cell receiver, Cell result, String name, Position position) {
    reads.computeIfAbsent(name, key -> new ArrayList<>()).add(new Read(receiver, result, position));
  }

  void ifNowhere(Cell receiver, Cell values, Position position, String problem) {
    if (values != Cell.NOTHING) {
      later(() -> lose(receiver.values().isEmpty() ? values : Cell.NOTHING, position, problem));
    }
  }

  void ifNotFollowed(Call call) {
    for (Cell argument : call.arguments) {
      if (argument != Cell.NOTHING) {
        later(
            () ->
                lose(
                    call.isFollowed ? Cell.NOTHING : argument,
                    call.position,
                    "is passed to a function that cannot be followed"));
      }
    }
  }

  /** Marks a call whose receiver may also be an object of the QML's that has such a method. */
  void ifDoubtful(Cell receiver, String method, Call call) {
    receiver.on(
        value -> {
          if ((value instanceof Value.Instance instance
                  && (instance.object().type.hasMember(method)
                      || !instance.object().type.isComplete()))
              || (value instanceof Composite composite && composite.mayHave(method))) {
            trace.doubtfulCalls.add(call.position);
          }
        });
  }

  void computedKey(Cell receiver, Position position) {
    later(
        () -> {
          for (Value value : receiver.values()) {
            List<Value> reached =
                new ArrayList<>(value instanceof Value.Tracked ? List.of(value) : List.of());
            if (value instanceof Value.Instance instance) {
              for (Property property : instance.object().type.ownProperties()) {
                Cell cell = heap.properties().get(instance.object().slot(property.name()));
                reached.addAll(cell == null ? Set.of() : cell.values());
              }
            }
            add(reached, position, "is used with a computed key", "write each name out");
          }
        });
  }

  /** A property of a library's QML, or of a type that is unknown, leads out of the project. */
  void ifForeign(PropertyReference property, Cell values, Position position) {
    later(
        () -> {
          if (values.values().isEmpty()
              || ViewNames.isModelProperty(property.property())
              || isDeclared(property)
              || DeclaredObjects.behind(property.node(), property.property()) != null) {
            return;
          }
          ObjectType type = property.node().type;
          boolean inLibrary = false;
          for (ObjectType layer = type;
              layer instanceof DeclaredType declared;
              layer = declared.base()) {
            inLibrary |= declared.declaration(property.property()) != null;
          }
          if (property.type() == null
              && type.isComplete()
              && !property.property().contains(".")
              && !type.hasMember(property.property())) {
            add(
                values.values(),
                position,
                "is assigned to '"
                    + property.property()
                    + "', which "
                    + type.name()
                    + " does not declare",
                "declare that property");
          } else if (inLibrary || (property.type() == null && !type.isComplete())) {
            add(
                values.values(),
                position,
                "goes into "
                    + type.name()
                    + ", "
                    + (inLibrary ? "whose QML is a library's" : "a type that is not known"),
                "");
          }
        });
  }

  private void add(Collection<Value> values, Position position, String problem, String fix) {
    for (Value value : closureOf(values)) {
      if (value instanceof Value.Tracked tracked) {
        trace.of(tracked.origin()).escapes.add(new Trace.Escape(tracked, position, problem, fix));
      }
    }
  }

  /** Some values, and all that their holder can get out of them. */
  static List<Value> closureOf(Collection<Value> values) {
    List<Value> all = new ArrayList<>(values);
    Set<Value> seen = new HashSet<>(values);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Composite composite) {
        composite.elements.values().stream().filter(seen::add).forEach(all::add);
      } else if (all.get(i) instanceof Closure closure) {
        closure.shared.result().values().stream().filter(seen::add).forEach(all::add);
      }
    }
    return all;
  }
}
