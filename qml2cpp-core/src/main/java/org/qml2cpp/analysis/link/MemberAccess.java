package org.qml2cpp.analysis.link;

import java.util.List;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.diagnostic.Position;

/** Reads and writes the members of each sort of value. */
final class MemberAccess {
  /** Deep enough for the roles of a list in a list in a model. */
  private static final int MAX_DEPTH = 7;

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final DeclaredObjects declared;

  MemberAccess(Cells cells, Heap heap, Trace trace, Losses losses, DeclaredObjects declared) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.declared = declared;
  }

  Cell read(Cell receiver, String name, Position position) {
    Cell result = cells.cell();
    receiver.on(
        value -> {
          if (value instanceof Value.Row && name.equals("model")) {
            result.add(value);
          } else if (value instanceof Value.Tracked tracked) {
            if (!isIndex(name)) {
              trace.touch(Trace.Action.READ, tracked, name, position);
            }
            derive(tracked, name, false, result);
          } else if (value instanceof Value.Instance instance) {
            // A list of objects is followed as any one of them.
            PropertyReference property =
                isIndex(name)
                    ? new PropertyReference(instance.object(), "")
                    : NameResolver.memberOf(instance.object(), name);
            result.include(heap.of(property));

          } else if (value instanceof Composite composite) {
            result.include(composite.field(name));
          }
        });
    losses.ifNeverFound(receiver, result, name, position);
    return result;
  }

  private static boolean isIndex(String name) {
    return name.isEmpty() || Character.isDigit(name.charAt(0));
  }

  /** A member of a member is the last that is followed: nothing is generated beyond it. */
  void derive(Value.Tracked base, String name, boolean isResult, Cell into) {
    boolean tooFar = base instanceof Value.Derived inner && inner.base() instanceof Value.Derived;
    if (!declared.addMember(base, name, isResult, into) && !tooFar && base.depth() < MAX_DEPTH) {
      into.add(new Value.Derived(base, name, isResult));
    }
  }

  static void rowOf(Value.Tracked model, Cell into) {
    if (!(model instanceof Value.Row) && model.depth() < MAX_DEPTH) {
      into.add(new Value.Row(model));
    }
  }

  /** Reads by a computed key. */
  Cell readAny(Cell receiver, Position position) {
    losses.computedKey(receiver, position);
    return elements(receiver);
  }

  Cell elements(Cell receiver) {
    if (receiver == Cell.NOTHING) {
      return receiver;
    }
    Cell result = cells.cell();
    receiver.on(Composite.class, composite -> result.include(composite.elements));
    return result;
  }

  void write(Cell receiver, Value.Key key, Cell values) {
    receiver.on(
        value -> {
          if (value instanceof Value.Tracked tracked) {
            trace.touch(
                Trace.Action.WRITE,
                tracked,
                key.name(),
                key.position(),
                List.of(key.operand()),
                true);

          } else if (value instanceof Value.Instance instance) {
            store(instance.object().slot(key.name()), values, key.position());
          } else if (value instanceof Composite composite) {
            composite.put(key, values);
          }
        });
    losses.ifNowhere(
        receiver, values, key.position(), "is assigned to an object that cannot be known");
  }

  /** Writes by a computed key. */
  void writeAny(Cell receiver, Cell values, Position position) {
    receiver.on(Composite.class, composite -> composite.unkeyed.include(values));
    losses.computedKey(receiver, position);
    losses.later(
        () -> {
          if (receiver.values().stream().noneMatch(Composite.class::isInstance)) {
            losses.lose(values, position, "is assigned by a computed key");
          }
        });
  }

  /** Gives some objects the values in a map of properties. */
  void writeAll(Cell receiver, Cell maps) {
    maps.on(
        Composite.class,
        map -> map.keys.on(Value.Key.class, key -> write(receiver, key, map.field(key.name()))));
  }

  /** Binds or assigns. A property of a value type converts what it is given, so that ends there. */
  void store(PropertyReference property, Cell values, Position position) {
    boolean text = property.property().equals("text") || property.property().endsWith(".text");
    boolean holdsObjects = property.holdsObjects();
    values.on(
        value -> {
          if (value instanceof Value.Joined joined) {
            if (text) {
              trace.clue(joined.part(), Trace.Treatment.SHOWN_IN_TEXT, DataTypes.STRING);
            }
          } else if (value instanceof Value.Tracked tracked && !holdsObjects) {
            trace.clue(
                tracked,
                text ? Trace.Treatment.SHOWN : treatmentBy(property),
                DataTypes.ofValue(property.type()));
          } else if (!property.isObject()
              && !(value instanceof Value.Derived && DeclaredObjects.hasClass(property))) {
            heap.of(property).add(value);
          }
        });
    if (holdsObjects) {
      losses.ifForeign(property, values, position);
    }
  }

  private static Trace.Treatment treatmentBy(PropertyReference property) {
    return switch (property.property()) {
      case "visible", "enabled" -> Trace.Treatment.GATES;
      case "checked" -> Trace.Treatment.COMPARED; // which says as much as "=== true"
      default -> Trace.Treatment.BOUND;
    };
  }

  /**
   * Gives a property of the scene's what its type, or the class behind its object, says it holds.
   */
  void watch(PropertyReference property, Cell cell) {
    Value.Typed owner = DeclaredObjects.behind(property.node(), property.property());
    if (owner != null && !property.property().contains(".")) {
      derive(owner, property.property(), false, cell);
    } else {
      declared.addObjectsOf(property.type(), cell);
    }
  }
}
