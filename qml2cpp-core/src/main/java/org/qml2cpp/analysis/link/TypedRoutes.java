package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/**
 * Follows objects by the types that declarations give them, and not by where they come from. So
 * {@code todos} here is a {@code Todos}, whoever sets it:
 *
 * <pre>
 * Item { property Todos todos
 *     visible: todos.count > 0 }
 * </pre>
 */
final class TypedRoutes {
  private final Flow flow;
  private final TypedTrace trace;
  private final Map<ObjectType, Composite> lists = new HashMap<>();

  TypedRoutes(Flow flow) {
    this.flow = flow;
    this.trace = flow.trace.typed;
  }

  static boolean isTyped(Value value) {
    return value instanceof Value.Tracked tracked && tracked.origin() instanceof Value.Typed;
  }

  /** Adds what a variable of some type holds, and says whether that is a known class's objects. */
  boolean addObjectsOf(@Nullable QmlType type, Cell into) {
    QmlType element = type instanceof QmlType.Sequence list ? list.element() : type;
    if (!(element instanceof QmlType.Instance instance) || !instance.type().isProvided()) {
      return false;
    }
    into.add(
        type instanceof QmlType.Sequence
            ? lists.computeIfAbsent(instance.type(), this::listOf)
            : Value.Typed.objectOf(instance.type()));
    return true;
  }

  /** Whether a property's type says all about what C++ may put in it. */
  static boolean hasClass(PropertyReference property) {
    return property.type() instanceof QmlType.Instance instance
        && instance.type().isProvided()
        && !(instance.type() instanceof NativeType type
            && requireNonNull(type.existing()).source == null);
  }

  private Composite listOf(ObjectType element) {
    Composite list = new Composite(flow, true);
    list.unkeyed.add(Value.Typed.objectOf(element));
    return list;
  }

  /** The same for a member of an object or a row; false if the member is no such object. */
  boolean addMember(Value.Tracked base, String name, boolean isResult, Cell into) {
    ObjectType holder = null;
    if (base instanceof Value.Typed typed && typed.isObject()) {
      holder = typed.type();
    } else if (base instanceof Value.Row row && row.model() instanceof Value.Typed model) {
      holder = TypeDeclaration.rowOf(model.type()).orElse(null);
      if (holder != null && name.equals(Views.MODEL_DATA)) {
        List<Property> roles = holder.ownProperties();
        if (roles.size() == 1) {
          return addObjectsOf(roles.get(0).type(), into);
        }
        into.add(row);
        return true;
      }
    }
    Property property = holder == null || isResult ? null : holder.property(name);
    Signature method = holder != null && isResult ? holder.method(name) : null;
    return addObjectsOf(
        method != null ? method.result() : property != null ? property.type() : null, into);
  }

  /** What the name of a known class gives a script. */
  Cell named(ObjectType type) {
    return flow.cell(new Value.Typed(type, type.isProvidedSingleton()));
  }

  /** The class of C++'s that a name such as {@code Party.rsvp} takes an attached member from. */
  Optional<Value.Typed> attaching(String dotted, Frame frame) {
    int dot = dotted.lastIndexOf('.');
    return dot > 0
            && Character.isUpperCase(dotted.charAt(0))
            && frame.file.scope.objectType(dotted.substring(0, dot)) instanceof NativeType type
            && type.isProvided()
            && !type.isProvidedSingleton()
        ? Optional.of(new Value.Typed(type, false))
        : Optional.empty();
  }

  /** Notes a view of a list of C++'s objects, whose properties are its roles. */
  void showList(Composite list, SceneObject view, Cell models) {
    if (lists.containsValue(list)) {
      list.unkeyed.on(
          Value.Typed.class,
          element -> {
            trace
                .listed
                .computeIfAbsent(element, key -> new LinkedHashSet<>())
                .add(new Trace.Shown(element, view, flow.heap.sceneOf(view)));
            flow.trace.of(element);
          });
      flow.losses.later(
          () -> {
            if (models.values().size() > 1) {
              trace.mixedViews.add(view);
            }
          });
    }
  }

  /** What a script's {@code .import} of a module gives: the classes that the module has. */
  Cell module(String uri, QmlFile importer) {
    Composite types = new Composite(flow, false);
    importer.classesIn(uri).forEach((name, type) -> types.field(name).include(named(type)));
    return flow.cell(types);
  }

  /** Gives a file's root the objects that C++ passes to it as it loads the file. */
  void provideInitial(Scene scene) {
    scene
        .contextNames
        .initial()
        .getOrDefault(scene.root.type.unit(), Map.of())
        .forEach((name, type) -> addObjectsOf(type, flow.heap.of(scene.root, name)));
  }

  Cell contextObject(String name, Scene scene) {
    ObjectType type = requireNonNull(scene.contextNames.typed().get(name));
    trace.contextNames.computeIfAbsent(scene, key -> new TreeSet<>()).add(name);
    Cell value = flow.cell();
    ExistingClass existing = type instanceof NativeType own ? own.existing() : null;
    addObjectsOf(
        existing == null
            ? new QmlType.Instance(type)
            : existing.standsFor().orElse(new QmlType.Instance(type)),
        value);
    return value;
  }

  /** The value after {@code as}, if one follows the name at an offset. */
  Cell cast(Cell value, int offset, Frame frame) {
    Document document = frame.file.document();
    String name = frame.source == document.source() ? document.casts().get(offset) : null;
    ObjectType type = name == null ? null : frame.file.scope.objectType(name);
    if (type == null || type.providedBase() == null) {
      return value;
    }
    Cell narrowed = flow.cell();
    addObjectsOf(new QmlType.Instance(type), narrowed);
    value.on(Value.Instance.class, narrowed::add);
    return narrowed;
  }

  /** The C++ object behind one of the scene's, if a name on that is not the QML's own. */
  static Value.@Nullable Typed behind(SceneObject object, String member) {
    ObjectType provided = object.type.providedBase();
    String name = member.split("\\.", -1)[0];
    if (provided == null || name.isEmpty() || Character.isUpperCase(name.charAt(0))) {
      return null; // the last is an attached property
    }
    for (ObjectType layer = object.type;
        layer != provided && layer instanceof DeclaredType own;
        layer = own.base()) {
      if (own.declaration(name) != null
          || own.declaration(name.replaceFirst("Changed$", "")) instanceof Member.Property) {
        return null;
      }
    }
    return provided instanceof NativeType && provided.takesFromQt(name)
        ? null
        : Value.Typed.objectOf(provided);
  }

  /**
   * Gives a property of the scene's what its type, or the class behind its object, says it holds.
   */
  void watch(PropertyReference property, Cell cell) {
    Value.Typed owner = behind(property.node(), property.property());
    if (owner != null && !property.property().contains(".")) {
      flow.members.derive(owner, property.property(), false, cell);
    } else {
      addObjectsOf(property.type(), cell);
    }
  }

  /** Notes a read of a scene object's property, in case that is C++'s. */
  void read(PropertyReference property, Position position) {
    Value.Typed owner = behind(property.node(), property.property());
    Cell value = owner == null ? Cell.NOTHING : flow.cell(owner);
    for (String name : owner == null ? new String[0] : property.property().split("\\.", -1)) {
      value = flow.members.read(value, name, position);
    }
  }

  /** The same for a binding or an assignment. */
  void write(PropertyReference property, Operand operand, Position position) {
    Value.Typed owner = behind(property.node(), property.property());
    if (owner != null) {
      flow.objects.writeDotted(
          flow.cell(owner), new Value.Key(property.property(), position, operand), Cell.NOTHING);
    }
  }

  /** Notes a binding of the QML's own whose value is a member of a known class. */
  void bound(
      PropertyReference property, Script script, Cell value, Position position, Frame frame) {
    if (AccessPath.head(script) != null && behind(property.node(), property.property()) == null) {
      value.on(
          found -> {
            if (found instanceof Value.Tracked tracked
                && tracked.origin() instanceof Value.Typed typed
                && typed.type() instanceof DeclaredType) {
              trace.bindings.add(
                  new TypedTrace.Binding(
                      Operands.of(script, frame),
                      property.property(),
                      DataTypes.ofValue(property.type()),
                      position));
            }
          });
    }
  }

  /** Marks a use of a member as doubtful if its receiver turns out to be something else too. */
  void weigh(Cell receiver, String name, Position position) {
    flow.losses.later(
        () -> {
          if (receiver.values().stream().anyMatch(value -> mayHave(value, name))) {
            trace.doubtful.add(position);
          }
        });
  }

  private static boolean mayHave(Value value, String name) {
    if (value instanceof Value.Instance instance) {
      ObjectType type = instance.object().type;
      return behind(instance.object(), name) == null
          && (type.hasMember(name) || !type.isComplete());
    }
    return value instanceof Composite composite
        ? composite.mayHave(name)
        : value instanceof Value.Tracked && !isTyped(value);
  }

  /** Notes that a use continues the chain that gives its receiver. */
  void continues(Cell receiver, Position position) {
    receiver.on(
        value -> {
          if (isTyped(value)) {
            trace.chained.add(position);
          }
        });
  }

  /** Notes {@code typeof} and the like on some values, which are members of others. */
  void probe(Cell members, Frame frame) {
    members.on(
        Value.Derived.class,
        member -> {
          if (!member.isResult()) {
            guard(member.base(), member.name(), frame);
          }
        });
  }

  void guard(Value.Tracked subject, String member, Frame frame) {
    if (isTyped(subject)) {
      trace.guards.add(new TypedTrace.Guard(subject, member, frame.source));
    }
  }

  /** Gives a handler the objects that its signal's declaration says it gets. */
  void deliver(Value.Typed sender, String name, Closure handler, Position position) {
    Signature signal = sender.type().signal(name);
    List<Cell> arguments = new ArrayList<>();
    for (Signature.Parameter parameter :
        signal == null ? List.<Signature.Parameter>of() : signal.parameters()) {
      Cell argument = flow.cell();
      arguments.add(argument);
      if (!addObjectsOf(parameter.type(), argument)
          && sender.type() instanceof NativeType
          && isVague(parameter.type())) {
        argument.add(new Value.Derived(sender, name, true)); // so that its uses are counted
      }
    }
    flow.calls.invoke(
        flow.cell(handler),
        new Call(handler.outer, position, List.of(), arguments, false, flow.cell()));
  }

  private static boolean isVague(QmlType type) {
    return type == BasicType.VAR
        || type == BasicType.MAP
        || (type instanceof QmlType.Instance object && object.type().base() == null);
  }

  /** Notes that the objects in a view's model are not all C++'s, once they are all there. */
  void weighModels(SceneObject view, Cell models) {
    flow.losses.later(
        () -> {
          for (Value model : models.values()) {
            ObjectType type =
                model instanceof Value.Instance instance ? instance.object().type : null;
            boolean isOther =
                type == null
                    ? model instanceof Composite
                        || (model instanceof Value.Tracked && !(model instanceof Value.Typed))
                    : type.providedBase() == null
                        && (!type.isComplete() || type.inherits("QQmlListModel"));
            if (isOther) {
              trace.mixedViews.add(view);
            }
          }
        });
  }
}
