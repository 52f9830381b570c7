package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** What an object's declaration does: its bindings and handlers, and its acts on a target. */
final class Bindings {
  private static final Set<String> OWN_TO_CHANGES =
      Set.of("target", "explicit", "restoreEntryValues", "objectName");

  private final Symbols symbols;
  private final Cells cells;
  private final Slots slots;
  private final Members members;
  private final Names names;
  private final Rows rows;
  private final Pages pages;
  private final Signals signals;
  private final Wiring wiring;
  private final Sites sites;

  Bindings(
      Symbols symbols,
      Cells cells,
      Slots slots,
      Members members,
      Names names,
      Rows rows,
      Pages pages,
      Signals signals,
      Wiring wiring,
      Sites sites) {
    this.symbols = symbols;
    this.cells = cells;
    this.slots = slots;
    this.members = members;
    this.names = names;
    this.rows = rows;
    this.pages = pages;
    this.signals = signals;
    this.wiring = wiring;
    this.sites = sites;
  }

  /** Takes in one script of an object. */
  void add(Routine routine, DeclaredType object, Scope scope) {
    Frame frame = scope.frame();
    Position position = frame.at(routine.offset());
    String signal =
        routine.kind() == Routine.Kind.BINDING ? "" : ScriptScanner.signalOf(routine.member());
    if (routine.kind() == Routine.Kind.BINDING) {
      boolean isChange =
          changesTarget(object)
              && !OWN_TO_CHANGES.contains(routine.member())
              && Slots.binds(object, "target");
      Cell value =
          wiring.wire(
              routine,
              isChange ? scope.with(new Scope.Target(slots.read(object, "target"))) : scope);
      frame.bind(object, routine);
      bind(
          object,
          new Composite.Key(
              routine.member(), position, () -> sites.operand(frame, routine.result())),
          value,
          scope);
    } else if (routine.kind() == Routine.Kind.METHOD
        && (signal.isEmpty() || !isConnections(object))) {
      slots.write(object, routine.member(), wiring.wire(routine, scope));
    } else {
      handle(routine, signal, object, scope);
    }
  }

  private static boolean isConnections(DeclaredType object) {
    return object.inherits("QQmlConnections");
  }

  private static boolean changesTarget(DeclaredType object) {
    return object.inherits("QQuickPropertyChanges");
  }

  private void handle(Routine routine, String signal, DeclaredType object, Scope scope) {
    Position position = scope.frame().at(routine.offset());
    Cell senders =
        routine.member().contains(".")
            ? holdersOf(routine.member(), position, object, scope)
            : sendersOf(object, signal);
    boolean isBare = routine.kind() == Routine.Kind.BARE_HANDLER;
    Cell handlers =
        wiring.wire(routine, isBare ? scope.with(new Scope.Signal(senders, signal)) : scope);
    if (routine.kind() == Routine.Kind.METHOD) {
      slots.write(object, routine.member(), handlers);
    } else if (object.property(routine.member()) != null) { // it only looks like a handler
      slots.write(object, routine.member(), isBare ? cells.unknown : handlers);
      return;
    }
    List<Operand> parameters = ((Closure) handlers.values().get(0)).declared;
    if (!parameters.isEmpty()) {
      signals.connect(senders, signal, handlers);
    }
    Site site = Site.of(position, signal, ResolvedUse.Action.HANDLE, senders, () -> parameters);
    Script ignoring = object.object().script("ignoreUnknownSignals");
    sites.add(
        ignoring == null || (ignoring instanceof Script.Literal flag && flag.text().equals("false"))
            ? site
            : site.guardedBy(Guard.PROBE));
  }

  private Cell sendersOf(DeclaredType object, String signal) {
    if (!(isConnections(object) || changesTarget(object)) || isOwnSignal(object, signal)) {
      return members.objectOf(object);
    }
    DeclaredType parent = object.parent();
    boolean hasTarget =
        parent == null
            || !object.object().id().isEmpty()
            || DeclaredMembers.layersOf(object).stream()
                .anyMatch(layer -> Slots.binds(layer, "target"));
    return hasTarget ? slots.read(object, "target") : members.objectOf(requireNonNull(parent));
  }

  /** A Connections takes even {@code onEnabledChanged} as its target's, if it is a function. */
  private boolean isOwnSignal(DeclaredType object, String signal) {
    return object
                .object()
                .script("on" + Character.toUpperCase(signal.charAt(0)) + signal.substring(1))
            != null
        && !symbols.of(object).inherited(signal).isEmpty();
  }

  /** Binds a value to a name, which may be dotted. */
  void bind(DeclaredType object, Composite.Key key, Cell value, Scope scope) {
    String name = key.name();
    DeclaredType parent = object.parent();
    if (parent != null && object.inherits("QQmlListElement")) {
      rows.rolesOf(parent).put(key, value);
      return;
    } else if (ViewNames.seesNoRow(name)
        && !name.equals("headerDelegate")
        && symbols.of(object).inherited(name).stream()
            .allMatch(member -> member.owner().origin == TypeSymbol.Origin.QT)
        && object.isComplete()
        && !Pages.isLoader(object)
        && !Pages.isStack(object)) {
      pages.addSingle(name, value);
    }
    write(
        holdersOf(name, key.position(), object, scope),
        new Composite.Key(name.substring(name.lastIndexOf('.') + 1), key.position(), key.operand()),
        value);
  }

  private void write(Cell holders, Composite.Key key, Cell value) {
    members.write(holders, key, value);
    sites.add(
        new Site(
            key.position(),
            key.name(),
            ResolvedUse.Action.WRITE,
            new Site.Receivers(holders, () -> Operand.ANY, Optional.empty()),
            Usage.BOUND,
            Moment.NONE,
            Guard.NONE,
            () -> Optional.of(List.of(key.operand().get()))));
  }

  /**
   * The objects that have the last part of a dotted name: a group, an attached object, a target.
   */
  private Cell holdersOf(String dotted, Position position, DeclaredType object, Scope scope) {
    List<String> path =
        dotted.indexOf('.') < 0 ? List.of(dotted) : List.of(dotted.split("\\.", -1));
    String first = path.get(0);
    boolean isChange = changesTarget(object) && !OWN_TO_CHANGES.contains(first);
    boolean mayStartWithId = path.size() > 1 && (isChange || object.inherits("QQmlBind"));
    if (path.size() > 1 && Character.isUpperCase(first.charAt(0))) {
      return along(
          attaching(first, position, object.unit()), path.subList(1, path.size() - 1), position);
    } else if (mayStartWithId
        && (scope.context().ids.containsKey(first) || !Slots.binds(object, "target"))) {
      return along(
          names.valuesOf(first, names.resolve(first, scope)),
          path.subList(1, path.size() - 1),
          position);
    }
    return along(
        isChange ? slots.read(object, "target") : members.objectOf(object),
        path.subList(0, path.size() - 1),
        position);
  }

  private Cell attaching(String type, Position position, QmlFile file) {
    Cell imported = names.imported(type, file);
    if (imported == null) {
      wiring.addUnknownType(type, file, position);
    }
    return imported != null
        ? imported
        : cells.unknown(
            new QmlType.Missing(file, type)
                .unknownImports()
                .orElseGet(() -> Gap.unknownName(type, position)));
  }

  private Cell along(Cell start, List<String> path, Position position) {
    Cell holders = start;
    for (String name : path) {
      if (holders.isConstant()
          && !holders.values().isEmpty()
          && holders.values().get(0) instanceof Value.Qualifier qualifier) {
        holders = wiring.qualified(qualifier, name, position);
      } else {
        sites.add(Site.of(position, name, ResolvedUse.Action.READ, holders, List::of));
        holders = members.read(holders, name);
      }
    }
    return holders;
  }

  /** Takes in what an object declares beside its scripts. */
  void addDeclarations(DeclaredType object, Scope scope) {
    for (Member member : object.object().members()) {
      if (member instanceof Member.Objects children) {
        addChildren(object, children, scope);
      } else if (member instanceof Member.Property property && property.aliasTarget().size() > 1) {
        addAlias(object, property, scope);
      }
    }
    if (object.inherits("QQmlBind")
        || object.inherits("QQuickPropertyAnimation")
        || object.inherits("QQuickPropertyAction")) {
      actOnTarget(object, scope);
    }
  }

  private void addChildren(DeclaredType object, Member.Objects children, Scope scope) {
    Position position = scope.frame().at(children.offset());
    ObjectType base = object.base();
    String name =
        !children.name().isEmpty() || base == null ? children.name() : base.defaultProperty();
    List<Cell> values = new ArrayList<>();
    Operand operand = Operand.ANY;
    for (QmlObject each : children.objects()) {
      DeclaredType child = object.unit().typeOf(each);
      if (!each.actsOn().isEmpty()) {
        bind(
            object,
            new Composite.Key(each.actsOn(), position, () -> Operand.ANY),
            cells.nothing,
            scope);
      } else {
        values.add(child.isComponentBody() ? cells.componentOf(child) : members.objectOf(child));
        operand =
            child.isComponentBody() || children.objects().size() > 1
                ? Operand.ANY
                : Operand.of(new TypeRef.Named(symbols.of(child)));
      }
    }
    if (values.isEmpty() || name.isEmpty() || name.equals("data")) {
      return;
    }
    Operand given = operand;
    Composite.Key key = new Composite.Key(name, position, () -> given);
    Cell value =
        object.unit().scope.typeAt(object, name) instanceof QmlType.Sequence || values.size() > 1
            ? listOf(values)
            : values.get(0);
    if (children.name().isEmpty()) {
      members.write(members.objectOf(object), key, value);
    } else {
      bind(object, key, value, scope);
    }
  }

  private Cell listOf(List<Cell> elements) {
    Composite list = cells.composite(true);
    elements.forEach(list.unkeyed::include);
    return cells.of(list);
  }

  /** An alias of a property that C++ or a library has holds what that gives. */
  private void addAlias(DeclaredType object, Member.Property alias, Scope scope) {
    List<String> path = alias.aliasTarget();
    DeclaredType target = scope.context().ids.get(path.get(0));
    if (target != null) {
      Cell values =
          along(
              members.objectOf(target),
              path.subList(1, path.size()),
              scope.frame().at(alias.offset()));
      if (values.isConstant() || path.size() > 2) {
        slots.write(object, alias.name(), values);
      }
    }
  }

  /** A Binding or an animation writes the properties that its strings name. */
  private void actOnTarget(DeclaredType object, Scope scope) {
    String source = object.hasMember("value") ? "value" : "to";
    Cell value =
        object.inherits("QQmlBind") || source.equals("value")
            ? slots.read(object, source)
            : cells.nothing;
    Supplier<Operand> operand = () -> operandOf(object, source, scope.frame());
    DeclaredType parent = object.parent();
    if (parent != null && !object.object().actsOn().isEmpty()) {
      members.write(
          members.objectOf(parent),
          new Composite.Key(
              object.object().actsOn(), scope.frame().at(object.object().offset()), operand),
          value);
    }
    List<Cell> targets = new ArrayList<>();
    if (Slots.binds(object, "target") || !object.object().id().isEmpty()) {
      targets.add(slots.read(object, "target"));
    }
    if (Slots.binds(object, "targets")) {
      targets.add(
          scope
              .frame()
              .boundValue(object, "targets")
              .map(
                  register ->
                      members.readAny(
                          scope.frame().cell(register), scope.frame().at(object.object().offset())))
              .orElse(cells.unknown));
    }
    for (String property :
        targets.isEmpty() ? List.<String>of() : List.of("property", "properties")) {
      if (object.object().script(property) instanceof Script.Literal text && text.isString()) {
        for (String name : text.text().split("[\\s,]+", 0)) {
          writeDotted(
              cells.union(targets),
              name,
              new Composite.Key(name, scope.frame().at(text.offset()), operand),
              value);
        }
      }
    }
  }

  private void writeDotted(Cell targets, String dotted, Composite.Key key, Cell value) {
    List<String> path = List.of(dotted.split("\\.", -1));
    if (!path.contains("") && !Character.isUpperCase(dotted.charAt(0))) {
      write(
          along(targets, path.subList(0, path.size() - 1), key.position()),
          new Composite.Key(path.get(path.size() - 1), key.position(), key.operand()),
          value);
    }
  }

  private Operand operandOf(DeclaredType object, String property, Frame frame) {
    if (object.inherits("QQuickNumberAnimation") || object.inherits("QQuickRotationAnimation")) {
      return Operand.of(TypeRef.REAL);
    }
    return frame
        .boundValue(object, property)
        .map(register -> sites.operand(frame, register))
        .orElse(Operand.ANY);
  }
}
