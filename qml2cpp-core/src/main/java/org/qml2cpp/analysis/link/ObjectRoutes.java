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
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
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

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final MemberAccess members;
  private final PageRoutes pages;
  private final Calls calls;
  private final Names names;
  private final Interpreter interpreter;

  ObjectRoutes(
      Cells cells,
      Heap heap,
      Trace trace,
      Losses losses,
      MemberAccess members,
      PageRoutes pages,
      Calls calls,
      Names names,
      Interpreter interpreter) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.members = members;
    this.pages = pages;
    this.calls = calls;
    this.names = names;
    this.interpreter = interpreter;
  }

  /** Gives each required property of a scene's root that can hold an object its value from C++. */
  void provideRequired(Scene scene) {
    DeclaredMembers.unsetRequired(scene.root.declarations())
        .forEach(
            (name, place) -> {
              PropertyReference property = scene.root.slot(name);
              if (DataTypes.acceptsAnyObject(property.type())) {
                Value.Provided provided = new Value.Provided(scene.root.type.unit(), name);
                trace.of(provided); // it has facts, though none yet
                heap.of(property).add(provided);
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
        heap.of(scene.root, property.name()).add(new Value.Provided(file, property.name()));
      }
    }
  }

  void enter(SceneObject object, Scene scene) {
    Set<String> bound = new HashSet<>();
    for (SceneObject.Layer layer : object.layers) {
      Frame frame = Frame.at(new Frame.Site(scene, object, layer));
      if (layer.declaration().parent() == null) {
        names.runImports(frame);
      }
      for (Member member : layer.declaration().object().members()) {
        if (ScriptScanner.isHandler(member.name())
            && (member instanceof Member.Method || member instanceof Member.Binding)) {
          handler(object, member, frame);
        } else if (member instanceof Member.Method method) {
          heap.of(object, method.name()).add(interpreter.closure(method.function(), frame, true));
        } else if (member instanceof Member.Binding binding && !binding.name().equals("id")) {
          binding(object, binding, bound.add(binding.name()), frame);
        }
      }
    }
    for (PropertyReference property : List.copyOf(object.boundSlots)) {
      scene
          .objectsDeclaredIn(property)
          .forEach(child -> heap.of(property).add(new Value.Instance(child)));
    }
    if (!object.layers.isEmpty()) {
      actOnTarget(object, Frame.at(new Frame.Site(scene, object, object.layers.get(0))));
    }
  }

  private void binding(SceneObject object, Member.Binding binding, boolean inForce, Frame outer) {
    boolean isBlock = binding.script() instanceof Script.Block;
    Cell result = isBlock ? cells.cell() : Cell.NOTHING;
    Frame frame =
        isBlock
            ? outer.inFunction(interpreter.localsOf(binding.script(), true), result, true)
            : outer;
    Cell last = interpreter.evaluate(binding.script(), frame, true);
    Cell value = isBlock ? cells.union(List.of(last, result)) : last;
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
      writeDotted(identified == Cell.NOTHING ? heap.of(object, "target") : identified, key, value);
    } else {
      PropertyReference property = object.slot(name);

      if (inForce && value != Cell.NOTHING) {
        members.store(property, value, position);
      }
    }
    if (!(binding.script() instanceof Script.Literal)) {
      pages.bound(object.slot(name), binding.script(), value, frame);
    }
  }

  private static boolean isBinding(SceneObject object) {
    return object.type.inherits("QQmlBind");
  }

  private Cell withId(String id, Frame frame) {
    Use use = frame.resolve(new Script.Name(0, id));
    return use != null && use.slot() != null && use.provider() == null
        ? heap.of(use.slot())
        : Cell.NOTHING;
  }

  /** Writes "a.b" as a group of a scene object, and as a member's member of anything else. */
  private void writeDotted(Cell targets, Value.Key key, Cell value) {
    int dot = key.name().indexOf('.');
    if (dot < 0) {
      members.write(targets, key, value);
      return;
    }
    targets.on(
        Value.Instance.class,
        target -> members.store(target.object().slot(key.name()), value, key.position()));
    writeDotted(
        members.read(targets, key.name().substring(0, dot), key.position()),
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
    Closure closure = interpreter.closure(function, frame, false);
    if (member instanceof Member.Method) {
      heap.of(object, member.name()).add(closure);
    }
    if (member.name().contains(".")) {

      return;
    }
    Cell senders = cells.cell();
    if (!connections || object.type.hasMember(signal)) {
      senders.add(new Value.Instance(object));
    } else if (object.boundSlots.contains(object.slot("target")) || object.parent == null) {
      senders.include(heap.of(object, "target"));
    } else {
      senders.add(new Value.Instance(object.parent));
    }
    Position position = frame.at(member.offset());
    senders.on(
        Value.Instance.class,
        sender -> {
          heap.receiversOf(new Value.Signal(sender.object(), signal)).add(closure);
          PropertyReference source = sender.object().slot(signal);
          Value.Typed behind = DeclaredObjects.behind(source.node(), source.property());
          // A function of the object's own that is only named like a handler is none.
          if (behind != null && (connections || member instanceof Member.Binding)) {
            senders.add(behind);
          }
        });
    senders.on(
        Value.Tracked.class,
        sender ->
            calls.handle(
                sender,
                signal,
                position,
                written != null ? written.parameters() : impliedParameters(object, member, frame),
                closure));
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

  /** A Binding or an animation writes the properties that its strings name. */
  private void actOnTarget(SceneObject object, Frame frame) {
    if (!isBinding(object)
        && !object.type.inherits("QQuickPropertyAnimation")
        && !object.type.inherits("QQuickPropertyAction")) {
      return;
    }
    Scene scene = requireNonNull(frame.site).scene();
    Cell targets =
        cells.union(
            List.of(heap.of(object, "target"), members.elements(heap.of(object, "targets"))));
    Cell value = heap.of(object, object.type.hasMember("value") ? "value" : "to");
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
      members.store(object.parent.slot(on), value, position);
    } else if (names.isEmpty()
        && (object.boundSlots.contains(object.slot("property"))
            || object.boundSlots.contains(object.slot("properties")))) {
      losses.computedKey(targets, position);
      losses.lose(value, position, "is assigned by a computed key");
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
