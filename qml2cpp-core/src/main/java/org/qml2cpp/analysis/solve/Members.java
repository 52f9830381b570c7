package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/** Reads and writes the members of each kind of value. */
final class Members {
  /** The read-only properties of Qt's types that hold objects of the project's. */
  private static final Set<String> MADE_BY_QT = Set.of("item", "object", "currentItem");

  private static final Set<String> OF_FUNCTIONS =
      Set.of("call", "apply", "bind", "connect", "disconnect");

  private final Symbols symbols;
  private final Cells cells;
  private final Slots slots;
  private final Escapes escapes;
  private final Keys keys;

  Members(Symbols symbols, Cells cells, Slots slots, Escapes escapes, Keys keys) {
    this.keys = keys;
    this.symbols = symbols;
    this.cells = cells;
    this.slots = slots;
    this.escapes = escapes;
  }

  Cell objectOf(DeclaredType object) {
    return cells.objectOf(symbols.of(object));
  }

  Cell read(Cell receivers, String name) {
    return cells.derive(receivers, receiver -> read(receiver, name));
  }

  Cell read(Value receiver, String name) {
    if (receiver instanceof Value.Of object) {
      return ofObject(object, name);
    } else if (receiver instanceof Value.Unknown unknown) {
      return ofUnknown(unknown.gap(), name);
    } else if (receiver instanceof Value.Row row) {
      return ofRow(row, name);
    } else if (receiver instanceof Composite composite) {
      return composite.isArray && Globals.isValueMethod(name)
          ? name.equals("length")
              ? cells.valuesOf(TypeRef.INT)
              : cells.of(new Value.Member(composite, name))
          : composite.field(name);
    } else if (receiver instanceof Value.Global global) {
      String path = global.path().contains(".") ? global.path() : global.path() + "." + name;
      return cells.of(
          new Value.Global(path, global.onlyLooks() || Globals.onlyLooksAtArguments(name)));
    } else if (receiver instanceof Value.Plain || receiver instanceof Value.Url) {
      return cells.of(new Value.Global("", true));
    }
    boolean isDeep =
        receiver instanceof Value.Member member && member.receiver() instanceof Value.Member;
    return receiver instanceof Value.Component || (OF_FUNCTIONS.contains(name) && !isDeep)
        ? cells.of(new Value.Member(receiver, name))
        : cells.unknown;
  }

  private Cell ofUnknown(Gap gap, String name) {
    if (gap.reason() == Reason.INFERRED) {
      return cells.unknown; // nothing is generated beyond a member
    }
    return gap.isCounted() || gap.equals(Gap.PARSED) ? cells.unknown(gap) : slots.ofAnyObject(name);
  }

  private Cell ofRow(Value.Row row, String name) {
    if (name.equals("model")) {
      return cells.of(row);
    } else if (name.equals("index")) {
      return cells.valuesOf(TypeRef.INT);
    } else if (!name.equals(ViewNames.MODEL_DATA)) {
      return read(row.roles(), name);
    } else if (row.isElement()) {
      return cells.of(row.roles());
    }
    // It is the role of that name, or else the only role, or else the row.
    List<MemberSymbol> roles =
        row.roles() instanceof Value.Of rows
            ? rows.type().members().stream().filter(role -> role.owner().isOfCpp()).toList()
            : List.of();
    Optional<MemberSymbol> role =
        roles.stream().filter(each -> roles.size() == 1 || each.name().equals(name)).findFirst();
    return role.map(found -> read(row.roles(), found.name()))
        .orElseGet(() -> row.isOfCpp() ? cells.of(row) : cells.unknown);
  }

  private Cell ofObject(Value.Of receiver, String name) {
    Lookup lookup = receiver.type().find(name);
    if (lookup instanceof Lookup.Found found) {
      if (found.members().size() == 1) {
        return valueOf(receiver, found.members().get(0));
      }
      return cells.union(
          found.members().stream().map(member -> valueOf(receiver, member)).toList());
    }
    return lookup instanceof Lookup.Unknown unknown
        ? ofUnknown(unknown.gap(), name)
        : cells.nothing;
  }

  private Cell valueOf(Value.Of receiver, MemberSymbol member) {
    if (member instanceof MemberSymbol.Constant constant) {
      return cells.valuesOf(constant.type());
    }
    DeclaredType holder = holderOf(receiver, member);
    if (member instanceof MemberSymbol.Method method) {
      boolean isFunction =
          holder != null && !method.isSignal() && method.owner().origin == TypeSymbol.Origin.QML;
      return isFunction
          ? slots.read(requireNonNull(holder), method.name())
          : cells.of(new Value.Member(receiver, method.name()));
    }
    MemberSymbol.Property property = (MemberSymbol.Property) member;
    if (holder != null
        && property.name().equals("parent")
        && property.owner().origin == TypeSymbol.Origin.QT) {
      return parentOf(holder);
    } else if (holder != null && isFollowed(holder, property)) {
      return slots.read(
          holder,
          property.name(),
          property.type() instanceof TypeRef.Opaque opaque ? opaque.gap() : Gap.NOT_CPP);
    }
    if (holder != null
        && property.isWritable()
        && property.type() instanceof TypeRef.Opaque opaque
        && opaque.contents().isPresent()) {
      return cells.union(
          opaque.contents().get().types().stream()
              .map(
                  type ->
                      type instanceof TypeRef.Opaque part && part.shape() == TypeRef.Shape.WRITTEN
                          ? slots.read(holder, property.name(), part.gap())
                          : cells.valuesOf(type))
              .toList());
    }
    return cells.valuesOf(property.type());
  }

  /** The object whose slot has a member: the receiver, or the subtype that declares the member. */
  private static @Nullable DeclaredType holderOf(Value.Of receiver, MemberSymbol member) {
    TypeSymbol owner = member.owner();
    return owner.origin == TypeSymbol.Origin.QML && !receiver.object().withBases().contains(owner)
        ? owner.declaration.orElse(null)
        : receiver.declaration();
  }

  private Cell parentOf(DeclaredType object) {
    DeclaredType parent = object.parent();
    ObjectType container = parent == null ? null : parent.base();
    boolean isVisual =
        container != null
            && object.parentProperty().isEmpty()
            && !object.isComponentBody()
            && container.defaultProperty().equals("data")
            && container.inherits("QQuickItem")
            && !Slots.binds(object, "parent");
    return isVisual ? objectOf(requireNonNull(parent)) : cells.unknown;
  }

  /** Whether what is written to a property says more than its type does. */
  private static boolean isFollowed(DeclaredType holder, MemberSymbol.Property property) {
    TypeSymbol owner = property.owner();
    if (owner.origin == TypeSymbol.Origin.QML) {
      return !Cells.saysAll(property.type())
          || holdsOwnObject(owner.declaration.orElseThrow(), property);
    } else if (owner.origin != TypeSymbol.Origin.QT || owner.kind == TypeSymbol.Kind.VALUE) {
      return false;
    } else if (property.type() instanceof TypeRef.Basic) {
      return property.name().equals("source") && holder.inherits("QQuickLoader");
    }
    return property.isWritable() || MADE_BY_QT.contains(property.name());
  }

  /** In {@code property Search found: Search { }}, the object knows its source model. */
  private static boolean holdsOwnObject(DeclaredType owner, MemberSymbol.Property property) {
    return property.type() instanceof TypeRef.Named
        && owner.object().members(Member.Objects.class).stream()
            .anyMatch(objects -> objects.name().equals(property.name()));
  }

  /** Any element of an array, or any member of an object. */
  Cell readAny(Cell receivers, Position position) {
    return cells.derive(
        receivers,
        receiver -> {
          if (receiver instanceof Composite composite) {
            return composite.elements;
          } else if (receiver.isOfCpp()) {
            escapes.note(cells.of(receiver), position, "is used with a computed key");
            return cells.unknown(Gap.notFollowed("a computed key", position));
          }
          return receiver instanceof Value.Unknown unknown
              ? ofUnknown(unknown.gap(), "")
              : cells.unknown;
        });
  }

  void write(Cell receivers, Composite.Key key, Cell values) {
    if (receivers.isConstant()) {
      receivers.values().forEach(receiver -> write(receiver, key, values));
    } else {
      receivers.on(receiver -> write(receiver, key, values));
    }
  }

  private void write(Value receiver, Composite.Key key, Cell values) {
    Value target = receiver instanceof Value.Row row ? row.roles() : receiver;
    if (target instanceof Composite composite) {
      composite.put(key, values);
    } else if (target instanceof Value.Of object) {
      toObject(object, key, values);
    } else if (target instanceof Value.Unknown unknown) {
      toUnknown(unknown.gap(), key.position(), values);
    }
  }

  private void toObject(Value.Of receiver, Composite.Key key, Cell values) {
    Lookup lookup = receiver.type().find(key.name());
    DeclaredType object = receiver.declaration();
    if (lookup instanceof Lookup.Found found) {
      for (MemberSymbol member : found.members()) {
        if (member instanceof MemberSymbol.Property property) {
          toProperty(holderOf(receiver, property), property, values);
        }
      }
    } else if (lookup instanceof Lookup.Unknown unknown && object == null) {
      toUnknown(unknown.gap(), key.position(), values);
    } else if (lookup instanceof Lookup.Unknown unknown) {
      slots.write(requireNonNull(object), key.name(), values);
      if (!key.name().equals("delegate")) { // which is taken for that of a view
        escapes.handOver(values, unknown.gap());
      }
    }
  }

  private void toProperty(
      @Nullable DeclaredType holder, MemberSymbol.Property property, Cell values) {
    TypeSymbol owner = property.owner();
    if (owner.isOfCpp()) {
      keys.giveAs(property.type(), values);
      escapes.handOver(
          values,
          Gap.untypedValue(owner.label + "." + property.name(), owner.position.orElse(null)));
    }
    if (holder != null
        && owner.isOfCpp()
        && (ViewNames.isModelProperty(property.name())
            || property.type() instanceof TypeRef.Opaque)) {
      slots.write(holder, property.name(), values);
    } else if (holder != null && isFollowed(holder, property) && values != cells.nothing) {
      slots.write(holder, property.name(), converted(values, property.type()));
    }
  }

  /** What is left of some values in a property of a type. */
  private Cell converted(Cell values, TypeRef type) {
    if (type instanceof TypeRef.Basic) {
      return cells.derive(
          values,
          value -> value instanceof Value.Url ? cells.of(value) : cells.valuesOf(TypeRef.STRING));
    }
    return Cells.saysAll(type)
        ? cells.derive(
            values,
            value ->
                value instanceof Value.Of object && object.declaration() != null
                    ? cells.of(value)
                    : cells.valuesOf(type))
        : values;
  }

  private void toUnknown(Gap gap, Position position, Cell values) {
    if (gap.isCounted()) {
      escapes.handOver(values, gap);
    } else if (values != cells.nothing) {
      escapes.lose(values, position, "is assigned to an object that cannot be known");
    }
  }

  /** Writes by a computed key. */
  void writeAny(Cell receivers, Cell values, Position position) {
    receivers.on(
        receiver -> {
          if (receiver instanceof Composite composite) {
            composite.unkeyed.include(values);
          } else {
            escapes.note(cells.of(receiver), position, "is used with a computed key");
            escapes.lose(values, position, "is assigned by a computed key");
          }
        });
  }

  /** What a signal gives its handlers; nothing if the signal is not known. */
  List<Cell> argumentsOf(Value.Of sender, MemberSymbol.Method signal) {
    DeclaredType holder =
        signal.owner().origin == TypeSymbol.Origin.QML ? holderOf(sender, signal) : null;
    List<Cell> arguments = new ArrayList<>();
    for (MemberSymbol.Parameter parameter : signal.parameters()) {
      arguments.add(
          holder == null || Cells.saysAll(parameter.type())
              ? cells.valuesOf(parameter.type())
              : slots.read(holder, slotOf(signal, arguments.size())));
    }
    return arguments;
  }

  /** Emits a signal that QML declares. */
  void emit(Value.Of sender, MemberSymbol.Method signal, List<Cell> arguments) {
    DeclaredType holder = holderOf(sender, signal);
    for (int i = 0;
        holder != null && i < Math.min(arguments.size(), signal.parameters().size());
        i++) {
      slots.write(holder, slotOf(signal, i), arguments.get(i));
    }
  }

  /** Each parameter of a signal has a slot, under a name that no property can have. */
  private static String slotOf(MemberSymbol.Method signal, int parameter) {
    return signal.name() + "#" + parameter;
  }
}
