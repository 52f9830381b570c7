package org.qml2cpp.analysis.solve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** Places the components that a Loader, a stack or a script makes objects from. */
final class Pages {
  private final Cells cells;
  private final Slots slots;
  private final Members members;
  private final Contexts contexts;
  private final Keys keys;
  private final Set<List<Cell>> given = new HashSet<>();

  Pages(Cells cells, Slots slots, Members members, Contexts contexts, Keys keys) {
    this.cells = cells;
    this.slots = slots;
    this.members = members;
    this.contexts = contexts;
    this.keys = keys;
  }

  static boolean isLoader(DeclaredType object) {
    return object.inherits("QQuickLoader");
  }

  static boolean isStack(DeclaredType object) {
    return object.inherits("QQuickStackView") || object.inherits("QtQuick/Controls/StackView.qml");
  }

  /** Takes in an object that may be a Loader or a stack. Its component's users write to it too. */
  void add(DeclaredType object) {
    if (object.base() instanceof DeclaredType base && base.unit().isComponent()) {
      if (isLoader(object)) { // what it loads sees the members that this user adds
        load(slots.written(object, "source"), object);
        load(slots.written(object, "sourceComponent"), object);
      }
    } else if (isLoader(object)) {
      slots.write(object, "item", load(slots.writtenHereOrByUsers(object, "source"), object));
      slots.write(
          object, "item", load(slots.writtenHereOrByUsers(object, "sourceComponent"), object));
    } else if (isStack(object)) {
      slots.write(object, "currentItem", cells.unknown);
      load(slots.writtenHereOrByUsers(object, "initialItem"), object);
    }
  }

  /** Places the components in a property of Qt's that makes one object, and gives it no row. */
  void addSingle(String property, Cell values) {
    values.on(
        Value.Component.class,
        component ->
            contexts.place(
                component.root(),
                property.equals("section.delegate")
                    ? new Context.Section(component.creation())
                    : new Context.Inside(component.creation())));
  }

  /**
   * The objects that a Loader or a stack makes of some URLs or components. They see its members.
   */
  Cell load(Cell sources, DeclaredType loader) {
    return make(sources, contexts.of(loader), parent -> new Context.Behind(loader, parent));
  }

  /** The same for a stack that is not known, which is taken to be somewhere around the caller. */
  Cell loadUnseen(Cell sources, Context caller, Gap stack) {
    Cell pages = cells.empty();
    sources.on(
        source -> {
          if (source instanceof Value.Url || source instanceof Value.Component) {
            pages.include(
                make(cells.of(source), caller, parent -> new Context.Open(stack, parent)));
          }
        });
    return pages;
  }

  /** The objects that {@code createObject} makes. */
  Cell create(Value.Component component) {
    return make(cells.of(component), component.creation(), Context.Inside::new);
  }

  /** What {@code Qt.createComponent} gives. */
  Cell componentsOf(Cell urls, Context caller) {
    return cells.derive(
        urls,
        url -> {
          if (url instanceof Value.Url known) {
            return cells.union(
                known.files().stream()
                    .map(file -> cells.of(new Value.Component(file.root(), caller)))
                    .toList());
          }
          contexts.anyLoader.placements.add(new Context.Inside(caller));
          return cells.unknown;
        });
  }

  private Cell make(Cell sources, Context ofUrls, Function<Context, Context.Placement> placement) {
    Cell made = cells.empty();
    sources.on(
        source -> {
          if (source instanceof Value.Component component) {
            contexts.place(component.root(), placement.apply(component.creation()));
            made.include(members.objectOf(component.root()));
          } else if (source instanceof Value.Url url) {
            for (QmlFile file : url.files()) {
              contexts.place(file.root(), placement.apply(ofUrls));
              made.include(members.objectOf(file.root()));
            }
          } else if (source instanceof Value.Of) {
            made.add(source);
          } else if (source instanceof Value.Unknown
              || (source instanceof Value.Plain plain && !plain.type().equals(TypeRef.INT))) {
            contexts.anyLoader.placements.add(placement.apply(ofUrls));
            made.add(Value.Unknown.NOT_CPP);
          }
        });
    return made;
  }

  /** Gives new objects, or the rows of a model, the values in some maps. */
  void give(Cell objects, Cell maps) {
    if (given.add(List.of(objects, maps))) {
      maps.on(
          Composite.class, map -> map.keys.on(key -> give(objects, key, map.field(key.name()))));
    }
  }

  /** Gives them the values under one key. */
  void give(Cell objects, Composite.Key key, Cell values) {
    members.write(objects, key, values);
    keys.use(objects, key);
  }
}
