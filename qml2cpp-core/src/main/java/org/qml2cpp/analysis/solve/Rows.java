package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;

/** The rows that each kind of model gives to a view. */
final class Rows {
  private static final List<String> SOURCES = List.of("sourceModel", "model");

  private final Cells cells;
  private final Slots slots;
  private final Map<DeclaredType, Cell> ofObjects = new HashMap<>();
  private final Map<DeclaredType, Composite> listModels = new HashMap<>();

  Rows(Cells cells, Slots slots) {
    this.cells = cells;
    this.slots = slots;
  }

  Cell of(Cell models) {
    return cells.derive(models, this::of);
  }

  Cell of(Value model) {
    if (model instanceof Value.Of object) {
      DeclaredType declaration = object.declaration();
      return declaration == null ? ofClass(object) : ofObject(object, declaration);
    } else if (model instanceof Composite list && list.isArray) {
      return cells.derive(list.elements, this::ofElement);
    } else if (model instanceof Value.Unknown unknown && unknown.gap().reason() == Reason.GUARDED) {
      return cells.nothing; // a script allows for such a model, but none is seen to come
    } else if (model instanceof Value.Unknown
        || model instanceof Value.Plain
        || model instanceof Composite) {
      return ofElement(model);
    }
    return cells.unknown;
  }

  private Cell ofElement(Value element) {
    Value held = element instanceof Value.Row row ? row.roles() : element;
    return cells.of(held instanceof Value.Unknown ? held : new Value.Row(held, true));
  }

  /** An object that is no model is a list of one. */
  private Cell ofClass(Value.Of model) {
    TypeSymbol type = model.object();
    return type.row()
        .map(row -> cells.of(new Value.Row(new Value.Of(row), false)))
        .orElseGet(
            () ->
                model.isOfCpp()
                    ? ofElement(new Value.Of(type))
                    : cells.unknown(type.gapFor("").orElse(Gap.NOT_CPP)));
  }

  private Cell ofObject(Value.Of model, DeclaredType object) {
    Cell rows = ofObjects.get(object);
    if (rows != null) {
      return rows;
    }
    Cell fresh = cells.expecting();
    ofObjects.put(object, fresh);
    Optional<String> ofProxy = sourcePropertyOf(object).filter(name -> isBound(object, name));
    Optional<String> source =
        ofProxy.or(() -> SOURCES.stream().filter(name -> isBound(object, name)).findFirst());
    boolean isPlainProxy = passesRowsOn(object) || ofProxy.isPresent();
    if (isListModel(model)) {
      Composite roles = rolesOf(object);
      fresh.add(new Value.Row(roles, false));
      roles.unkeyed.on(
          value -> fresh.add(value instanceof Value.Unknown ? value : Value.Unknown.NOT_CPP));
    } else if (!isPlainProxy) {
      fresh.include(ofClass(model));
    }
    if (isPlainProxy || (source.isPresent() && !model.isOfCpp())) {
      slots.read(object, source.orElse("model")).on(inner -> fresh.include(of(inner)));
    }
    return fresh;
  }

  /** The property by which an object of a C++ proxy class is given its model. */
  private static Optional<String> sourcePropertyOf(DeclaredType object) {
    return object.providedBase() instanceof NativeType type
        ? requireNonNull(type.existing()).sourceProperty()
        : Optional.empty();
  }

  private static boolean isBound(DeclaredType object, String name) {
    return DeclaredMembers.layersOf(object).stream().anyMatch(layer -> Slots.binds(layer, name));
  }

  /** Whether the object is a model itself, with the rows of the model that it is given. */
  private static boolean passesRowsOn(DeclaredType object) {
    return object.inherits("QQmlDelegateModel")
        || object.inherits("QQmlSortFilterProxyModel")
        || object.object().typeName().matches("(\\w+\\.)?KSortFilterProxyModel");
  }

  static boolean isListModel(Value.Of model) {
    DeclaredType object = model.declaration();
    return object != null && object.inherits("QQmlListModel") && !model.isOfCpp();
  }

  /** The roles of a ListModel, which it shares with all instances of its component. */
  Composite rolesOf(DeclaredType listModel) {
    List<DeclaredType> layers = DeclaredMembers.layersOf(listModel);
    return listModels.computeIfAbsent(layers.get(layers.size() - 1), key -> cells.composite(false));
  }
}
