package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Signature;

/**
 * What an object's declaration does: its bindings and handlers, and Qt's types that act on a
 * target.
 */
final class ObjectRoutes {
  private static final Set<String> OWN_TO_CHANGES =
      Set.of("target", "explicit", "restoreEntryValues", "objectName");

  private final Flow flow;

  ObjectRoutes(Flow flow) {
    this.flow = flow;
  }

  /** Gives each required property of a scene's root that can hold an object its value from C++. */
  void provideRequired(Scene scene) {
    DeclaredMembers.unsetRequired(scene.root.declarations())
        .forEach(
            (name, place) -> {
              PropertyReference property = scene.root.slot(name);
              if (DataTypes.acceptsAnyObject(property.type())) {
                Value.Provided provided = new Value.Provided(scene.root.type.unit(), name);
                flow.trace.of(provided); // it has facts, though none yet
                flow.heap.of(property).add(provided);
              }
            });
  }

  /**
   * Marks each property of a singleton in which the wrapper of another file may leave an object.
   */
  void provideByOthers(Scene scene) {
    QmlFile file = scene.root.type.unit();
    for (Property property :
        file.isSingleton() ? scene.root.type.ownProperties() : List.<Property>of()) {
      if (property.assignable() && DataTypes.acceptsAnyObject(property.type())) {
        flow.heap.of(scene.root, property.name()).add(new Value.Provided(file, property.name()));
      }
    }
  }

  void enter(SceneObject object, Scene scene) {
    Set<String> bound = new HashSet<>();
    for (SceneObject.Layer layer : object.layers) {
      Frame frame = Frame.at(new Frame.Site(scene, object, layer));
      if (layer.declaration().parent() == null) {
        flow.names.runImports(frame);
      }
      for (Member member : layer.declaration().object().members()) {
        if (ScriptScanner.isHandler(member.name())
            && (member instanceof Member.Method || member instanceof Member.Binding)) {
          handler(object, member, frame);
        } else if (member instanceof Member.Method method) {
          flow.heap
              .of(object, method.name())
              .add(flow.calls.closure(method.function(), frame, true));
        } else if (member instanceof Member.Binding binding && !binding.name().equals("id")) {
          binding(object, binding, bound.add(binding.name()), frame);
        } else if (member instanceof Member.Objects objects) {
          children(object, objects, frame);
        } else if (member instanceof Member.Property alias && alias.isAlias()) {
          flow.typed.read(object.slot(alias.name()), frame.at(alias.offset()));
        }
      }
    }
    for (PropertyReference property : List.copyOf(object.boundSlots)) {
      scene
          .objectsDeclaredIn(property)
          .forEach(child -> flow.heap.of(property).add(new Value.Instance(child)));
    }
    if (!object.layers.isEmpty()) {
      actOnTarget(object, Frame.at(new Frame.Site(scene, object, object.layers.get(0))));
    }
  }

  /** An object in a property, or one that acts on it, writes to it. */
  private void children(SceneObject object, Member.Objects binding, Frame frame) {
    for (QmlObject child : binding.name().isEmpty() ? List.<QmlObject>of() : binding.objects()) {
      DeclaredType type = frame.file.typeOf(child);
      boolean acts = !child.actsOn().isEmpty();
      flow.typed.write(
          object.slot(acts ? child.actsOn() : binding.name()),
          acts || type.isComponentBody() || !type.isComplete()
              ? Operand.UNKNOWN
              : Operand.of(DataTypes.objectOf(type)),
          frame.at(binding.offset()));
    }
  }

  private void binding(SceneObject object, Member.Binding binding, boolean inForce, Frame outer) {
    boolean isBlock = binding.script() instanceof Script.Block;
    Cell result = isBlock ? flow.cell() : Cell.NOTHING;
    Frame frame =
        isBlock
            ? outer.inFunction(flow.interpreter.localsOf(binding.script(), true), result, true)
            : outer;
    Cell last = flow.interpreter.evaluate(binding.script(), frame, true);
    Cell value = isBlock ? flow.union(List.of(last, result)) : last;
    Position position = frame.at(binding.offset());
    String name = binding.name();
    boolean changes = object.type.inherits("QQuickPropertyChanges");
    int dot = name.indexOf('.');
    Cell identified =
        dot > 0 && (changes || isBinding(object))
            ? withId(name.substring(0, dot), frame)
            : Cell.NOTHING;
    if (identified != Cell.NOTHING || (changes && !OWN_TO_CHANGES.contains(name))) {
      Value.Key key =
          new Value.Key(
              identified == Cell.NOTHING ? name : name.substring(dot + 1),
              position,
              Operands.of(binding.script(), frame));
      writeDotted(
          identified == Cell.NOTHING ? flow.heap.of(object, "target") : identified, key, value);
    } else {
      PropertyReference property = object.slot(name);
      flow.typed
          .attaching(name, frame)
          .ifPresent(
              owner ->
                  flow.members.write(
                      flow.cell(owner),
                      new Value.Key(
                          name.substring(name.lastIndexOf('.') + 1),
                          position,
                          Operands.of(binding.script(), frame)),
                      Cell.NOTHING));
      if (inForce && value != Cell.NOTHING) {
        flow.heap.store(property, value, position);
        flow.typed.bound(property, binding.script(), value, position, frame);
      }
      if (TypedRoutes.behind(property.node(), property.property()) != null) {
        flow.typed.write(property, Operands.of(binding.script(), frame), position);
      }
    }
    if (!(binding.script() instanceof Script.Literal)) {
      flow.pages.bound(object.slot(name), binding.script(), value, frame);
    }
  }

  private static boolean isBinding(SceneObject object) {
    return object.type.inherits("QQmlBind");
  }

  private Cell withId(String id, Frame frame) {
    Use use = frame.resolve(new Script.Name(0, id));
    return use != null && use.slot() != null && use.provider() == null
        ? flow.heap.of(use.slot())
        : Cell.NOTHING;
  }

  /** Writes "a.b" as a group of a scene object, and as a member's member of anything else. */
  void writeDotted(Cell targets, Value.Key key, Cell value) {
    int dot = key.name().indexOf('.');
    if (dot < 0) {
      flow.members.write(targets, key, value);
      return;
    }
    targets.on(
        Value.Instance.class,
        target -> flow.heap.store(target.object().slot(key.name()), value, key.position()));
    writeDotted(
        flow.members.read(targets, key.name().substring(0, dot), key.position()),
        new Value.Key(key.name().substring(dot + 1), key.position(), key.operand()),
        value);
  }

  private void handler(SceneObject object, Member member, Frame frame) {
    String signal = ScriptScanner.signalOf(member.name());
    boolean connections =
        Views.isConnections(object.type) || object.type.inherits("QQuickPropertyChanges");
    Script.Function written = Handlers.functionOf(member);
    Script.Function function =
        written != null
            ? written
            : withInjectedParameters(object, (Member.Binding) member, connections, frame);
    Closure closure = flow.calls.closure(function, frame, false);
    if (member instanceof Member.Method) {
      flow.heap.of(object, member.name()).add(closure);
    }
    if (member.name().contains(".")) {
      flow.typed
          .attaching(member.name(), frame)
          .ifPresent(
              owner ->
                  flow.trace.touch(Trace.Action.HANDLE, owner, signal, frame.at(member.offset())));
      return;
    }
    Cell senders = flow.cell();
    if (!connections || object.type.hasMember(signal)) {
      senders.add(new Value.Instance(object));
    } else if (object.boundSlots.contains(object.slot("target")) || object.parent == null) {
      senders.include(flow.heap.of(object, "target"));
    } else {
      senders.add(new Value.Instance(object.parent));
    }
    Position position = frame.at(member.offset());
    senders.on(
        Value.Instance.class,
        sender -> {
          flow.heap.receiversOf(new Value.Signal(sender.object(), signal)).add(closure);
          PropertyReference source = sender.object().slot(signal);
          Value.Typed behind = TypedRoutes.behind(source.node(), source.property());
          // A function of the object's own that is only named like a handler is none.
          if (behind != null && (connections || member instanceof Member.Binding)) {
            senders.add(behind);
          }
        });
    senders.on(
        Value.Tracked.class,
        sender -> {
          flow.members.weigh(sender, senders, signal, position);
          if (object.type.object().script("ignoreUnknownSignals") != null) {
            flow.typed.guard(sender, signal, frame);
          }
          if (written == null && sender instanceof Value.Typed typed) {
            handleByNames(typed, object, (Member.Binding) member, frame);
          } else {
            handle(
                sender,
                signal,
                position,
                written != null ? written.parameters() : impliedParameters(object, member, frame),
                closure);
          }
        });
  }

  private void handleByNames(
      Value.Typed sender, SceneObject object, Member.Binding handler, Frame frame) {
    String name = ScriptScanner.signalOf(handler.name());
    Closure closure =
        flow.calls.closure(withParameters(sender.type().signal(name), handler), frame, false);
    handle(sender, name, frame.at(handler.offset()), List.of(), closure);
    for (Use use :
        Handlers.impliedParameters(object, handler, requireNonNull(frame.site).scene())) {
      flow.trace.touch(
          Trace.Action.PARAMETER,
          sender,
          name,
          use.place().position(),
          List.of(new Operand(DataType.VAR, null, use.name())),
          use.certain() && !use.seemsAnObject());
    }
  }

  /** A handler without a function sees the parameters of its signal by their names. */
  private static Script.Function withInjectedParameters(
      SceneObject object, Member.Binding handler, boolean connections, Frame frame) {
    List<SceneObject> targets =
        connections
            ? requireNonNull(frame.site).scene().objectsIn(object.slot("target"))
            : List.of();
    ObjectType sender =
        targets.isEmpty()
            ? frame.file.scope.holderOf(object.type, handler.name())
            : targets.get(0).type;
    return withParameters(
        sender == null ? null : sender.signal(ScriptScanner.signalOf(handler.name())), handler);
  }

  private static Script.Function withParameters(
      @Nullable Signature signal, Member.Binding handler) {
    List<Script.Variable> parameters = new ArrayList<>();
    for (Signature.Parameter parameter :
        signal == null ? List.<Signature.Parameter>of() : signal.parameters()) {
      String type = parameter.type() instanceof BasicType basic ? basic.spelling() : "";
      parameters.add(Script.Variable.named(handler.offset(), parameter.name(), type, List.of()));
    }
    return new Script.Function("", parameters, "", handler.script());
  }

  private static List<Script.Variable> impliedParameters(
      SceneObject connections, Member handler, Frame frame) {
    return Handlers.impliedParameters(connections, handler, requireNonNull(frame.site).scene())
        .stream()
        .map(Use::name)
        .distinct()
        .map(name -> Script.Variable.named(handler.offset(), name, "", List.of()))
        .toList();
  }

  /** Notes that a function handles a signal of something from C++. */
  void handle(
      Value.Tracked sender,
      String signal,
      Position position,
      List<Script.Variable> variables,
      Closure handler) {
    QmlFile file = handler.outer.file;
    if (sender instanceof Value.Typed typed) {
      flow.typed.deliver(typed, signal, handler, position);
    }
    List<Operand> parameters = new ArrayList<>();
    for (Script.Variable parameter : variables) {
      parameters.add(
          new Operand(
              DataTypes.ofValue(file.scope.type(parameter.type())), null, parameter.name()));
    }
    flow.trace.touch(Trace.Action.HANDLE, sender, signal, position, parameters, true);
  }

  /** A Binding or an animation writes the properties that its strings name. */
  private void actOnTarget(SceneObject object, Frame frame) {
    if (!isBinding(object)
        && !object.type.inherits("QQuickPropertyAnimation")
        && !object.type.inherits("QQuickPropertyAction")) {
      return;
    }
    Scene scene = requireNonNull(frame.site).scene();
    Cell targets =
        flow.union(
            List.of(
                flow.heap.of(object, "target"),
                flow.members.elements(flow.heap.of(object, "targets"))));
    Cell value = flow.heap.of(object, object.type.hasMember("value") ? "value" : "to");
    Position position = frame.at(object.type.object().offset());
    List<Scene.Text> names = new ArrayList<>(scene.stringsIn(object.slot("property")));
    names.addAll(scene.stringsIn(object.slot("properties")));
    for (Scene.Text text : names) {
      for (String name : text.value().split("\\s*,\\s*", 0)) {
        writeDotted(
            targets,
            new Value.Key(name.strip(), text.place().position(), written(object, frame)),
            value);
      }
    }
    String on = object.type.object().actsOn();
    if (!on.isEmpty() && object.parent != null) {
      flow.heap.store(object.parent.slot(on), value, position);
    } else if (names.isEmpty()
        && (object.boundSlots.contains(object.slot("property"))
            || object.boundSlots.contains(object.slot("properties")))) {
      flow.losses.computedKey(targets, position);
      flow.losses.lose(value, position, "is assigned by a computed key");
    }
  }

  private static Operand written(SceneObject object, Frame frame) {
    if (object.type.inherits("QQuickNumberAnimation")
        || object.type.inherits("QQuickRotationAnimation")) {
      return Operand.of(DataTypes.REAL);
    }
    if (object.type.inherits("QQuickColorAnimation")) {
      return Operand.of(new DataType.Basic(BasicType.COLOR));
    }
    Script value = object.type.object().script(object.type.hasMember("value") ? "value" : "to");
    return value == null ? Operand.UNKNOWN : Operands.of(value, frame);
  }
}
