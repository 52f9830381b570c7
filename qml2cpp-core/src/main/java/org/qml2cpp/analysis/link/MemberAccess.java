package org.qml2cpp.analysis.link;

import java.util.List;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.diagnostic.Position;

/** Reads and writes the members of each sort of value. */
final class MemberAccess {
  /** Deep enough for the roles of a list in a list in a model. */
  private static final int MAX_DEPTH = 7;

  private final Flow flow;

  MemberAccess(Flow flow) {
    this.flow = flow;
  }

  Cell read(Cell receiver, String name, Position position) {
    return read(receiver, name, position, true);
  }

  /** Takes whether anything uses the value. */
  Cell read(Cell receiver, String name, Position position, boolean used) {
    Cell result = flow.cell();
    receiver.on(
        value -> {
          if (value instanceof Value.Row && name.equals("model")) {
            result.add(value);
          } else if (value instanceof Value.Tracked tracked) {
            if (!isIndex(name)) {
              flow.trace.touch(
                  Trace.Action.READ,
                  tracked,
                  name,
                  position,
                  List.of(),
                  used || !TypedRoutes.isTyped(tracked));
              weigh(tracked, receiver, name, position);
            }
            derive(tracked, name, false, result);
          } else if (value instanceof Value.Instance instance) {
            // A list of objects is followed as any one of them.
            PropertyReference property =
                isIndex(name)
                    ? new PropertyReference(instance.object(), "")
                    : NameResolver.memberOf(instance.object(), name);
            result.include(flow.heap.of(property));
            ofObject(property, receiver, position, () -> flow.typed.read(property, position));
          } else if (value instanceof Composite composite) {
            result.include(composite.field(name));
          }
        });
    flow.losses.ifNeverFound(receiver, result, name, position);
    return result;
  }

  void weigh(Value.Tracked subject, Cell receiver, String name, Position position) {
    if (TypedRoutes.isTyped(subject)) {
      flow.typed.weigh(receiver, name, position);
    }
  }

  /** Does what is due if a scene object's property is C++'s. */
  private void ofObject(
      PropertyReference property, Cell receiver, Position position, Runnable use) {
    if (TypedRoutes.behind(property.node(), property.property()) != null) {
      use.run();
      flow.typed.weigh(receiver, property.property(), position);
    }
  }

  private static boolean isIndex(String name) {
    return name.isEmpty() || Character.isDigit(name.charAt(0));
  }

  /** A member of a member is the last that is followed: nothing is generated beyond it. */
  void derive(Value.Tracked base, String name, boolean isResult, Cell into) {
    boolean tooFar = base instanceof Value.Derived inner && inner.base() instanceof Value.Derived;
    if (!flow.typed.addMember(base, name, isResult, into) && !tooFar && base.depth() < MAX_DEPTH) {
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
    flow.losses.computedKey(receiver, position);
    return elements(receiver);
  }

  Cell elements(Cell receiver) {
    if (receiver == Cell.NOTHING) {
      return receiver;
    }
    Cell result = flow.cell();
    receiver.on(Composite.class, composite -> result.include(composite.elements));
    return result;
  }

  void write(Cell receiver, Value.Key key, Cell values) {
    receiver.on(
        value -> {
          if (value instanceof Value.Tracked tracked) {
            flow.trace.touch(
                Trace.Action.WRITE,
                tracked,
                key.name(),
                key.position(),
                List.of(key.operand()),
                true);
            weigh(tracked, receiver, key.name(), key.position());
          } else if (value instanceof Value.Instance instance) {
            PropertyReference property = instance.object().slot(key.name());
            flow.heap.store(property, values, key.position());
            ofObject(
                property,
                receiver,
                key.position(),
                () -> flow.typed.write(property, key.operand(), key.position()));
          } else if (value instanceof Composite composite) {
            composite.put(key, values);
          }
        });
    flow.losses.ifNowhere(
        receiver, values, key.position(), "is assigned to an object that cannot be known");
  }

  /** Writes by a computed key. */
  void writeAny(Cell receiver, Cell values, Position position) {
    receiver.on(Composite.class, composite -> composite.unkeyed.include(values));
    flow.losses.computedKey(receiver, position);
    flow.losses.later(
        () -> {
          if (receiver.values().stream().noneMatch(Composite.class::isInstance)) {
            flow.losses.lose(values, position, "is assigned by a computed key");
          }
        });
  }

  /** Gives some objects the values in a map of properties. */
  void writeAll(Cell receiver, Cell maps) {
    maps.on(
        Composite.class,
        map -> map.keys.on(Value.Key.class, key -> write(receiver, key, map.field(key.name()))));
  }
}
