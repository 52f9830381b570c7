package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/**
 * The values of the properties of the objects that QML declares. An object's property is the same
 * as that of the component which it is an instance of, and an alias is the same as its target. So
 * the slots form trees, and a slot sees what is written above it and below it, but not beside it:
 *
 * <pre>
 * Card { id: first; store: shop }
 * Card { id: second; store: depot }
 * </pre>
 *
 * In Card.qml, {@code store} holds both. {@code first.store} holds only {@code shop}.
 */
final class Slots {
  /** A property of an object, under the name that the object has for it. */
  record Address(DeclaredType object, String name) {}

  private static final class Slot {
    final Cell written;

    /** What is written here, or by the users of the component. */
    final Cell fromUsers;

    @Nullable Slot base;
    boolean isBound;
    @Nullable Cell fromBases;
    @Nullable Cell all;

    Slot(Cell written, Cell fromUsers) {
      this.written = written;
      this.fromUsers = fromUsers;
    }
  }

  private final Cells cells;
  private final Contexts contexts;
  private final Map<DeclaredType, Map<String, Slot>> slots = new HashMap<>();
  private final Map<String, Cell> byName = new HashMap<>();

  Slots(Cells cells, Contexts contexts) {
    this.cells = cells;
    this.contexts = contexts;
  }

  void write(DeclaredType object, String name, Cell values) {
    if (values != cells.nothing) {
      slot(object, name).written.include(values);
    }
  }

  /** What is written to this very object's property. */
  Cell written(DeclaredType object, String name) {
    return slot(object, name).written;
  }

  /** That, and what the users of the component write. */
  Cell writtenHereOrByUsers(DeclaredType object, String name) {
    return slot(object, name).fromUsers;
  }

  Cell read(DeclaredType object, String name) {
    return read(object, name, Gap.NOT_CPP);
  }

  /** Takes the gap for a property that nothing is seen to write. */
  Cell read(DeclaredType object, String name, Gap ifEmpty) {
    Slot slot = slot(object, name);
    if (slot.all == null) {
      slot.all = cells.expecting(ifEmpty);
      slot.all.include(slot.fromUsers);
      if (slot.base != null && !slot.isBound) {
        slot.all.include(fromBases(slot.base));
      }
    }
    return slot.all;
  }

  /** What a slot and its bases hold. A binding replaces those of the bases. */
  private Cell fromBases(Slot slot) {
    if (slot.fromBases == null) {
      slot.fromBases =
          slot.base == null || slot.isBound
              ? slot.written
              : cells.union(List.of(slot.written, fromBases(slot.base)));
    }
    return slot.fromBases;
  }

  /**
   * What a property of some name may hold on an object that is not known. It is a value of C++'s if
   * any declared property of that name holds one.
   */
  Cell ofAnyObject(String name) {
    Cell cell = byName.get(name);
    return cell == null ? cells.unknown : cell;
  }

  /** Notes a declared property for {@link #ofAnyObject}. */
  void declare(String name, Position position, Cell values) {
    Cell any =
        byName.computeIfAbsent(name, key -> cells.union(List.of(cells.unknown, cells.empty())));
    values.on(
        value -> {
          if (value.isOfCpp()) {
            any.add(new Value.Unknown(Gap.notFollowed(name, position)));
          }
        });
  }

  private Slot slot(DeclaredType object, String name) {
    Map<String, Slot> own = slots.computeIfAbsent(object, key -> new HashMap<>(4));
    Slot slot = own.get(name);
    if (slot == null) {
      slot = new Slot(cells.empty(), cells.empty());
      own.put(name, slot);
      slot.fromUsers.include(slot.written);
      Address address = baseOf(object, name);
      Slot base = address == null ? null : slot(address.object(), address.name());
      if (base != null && !leadsTo(base, slot)) {
        slot.base = base;
        slot.isBound = binds(object, name);
        base.fromUsers.include(slot.fromUsers);
      }
    }
    return slot;
  }

  /** Aliases may lead in a circle. */
  private static boolean leadsTo(Slot start, Slot target) {
    Slot slot = start;
    while (slot != null && slot != target) {
      slot = slot.base;
    }
    return slot != null;
  }

  static boolean binds(DeclaredType object, String name) {
    for (Member member : object.object().members()) {
      if (member.name().equals(name)
          && (member instanceof Member.Binding || member instanceof Member.Objects)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The property that this one stands for: an alias's target, or that of the object's component.
   */
  @Nullable Address baseOf(DeclaredType object, String name) {
    if (object.declaration(name) instanceof Member.Property property) {
      List<String> path = property.aliasTarget();
      DeclaredType target = path.size() == 2 ? contexts.of(object).ids.get(path.get(0)) : null;
      return target == null ? null : new Address(target, path.get(1));
    }
    return object.base() instanceof DeclaredType base && base.unit().isComponent()
        ? new Address(base, name)
        : null;
  }
}
