package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;

/** Makes cells, and derives one from another. */
final class Cells {
  final Cell nothing;

  /** Holds a value of QML's or JavaScript's own of which nothing is known. */
  final Cell unknown;

  private final Worklist worklist;
  private final Fallbacks fallbacks;
  private final Contexts contexts;
  private final Map<TypeSymbol, Cell> objects = new HashMap<>();
  private final Map<BasicType, Cell> plain = new EnumMap<>(BasicType.class);

  Cells(Worklist worklist, Fallbacks fallbacks, Contexts contexts) {
    this.worklist = worklist;
    this.fallbacks = fallbacks;
    this.contexts = contexts;
    nothing = Cell.constant(worklist, List.of());
    unknown = of(Value.Unknown.NOT_CPP);
  }

  /** A cell that may stay empty. */
  Cell empty() {
    return new Cell(worklist);
  }

  /** A cell that holds an unknown value in the end, unless something else has reached it. */
  Cell expecting(Gap gap) {
    Cell cell = empty();
    fallbacks.add(
        Fallbacks.Stage.EMPTY_CELLS,
        () -> {
          if (cell.values().isEmpty()) {
            cell.add(gap.isCounted() ? new Value.Unknown(gap) : Value.Unknown.NOT_CPP);
          }
        });
    return cell;
  }

  Cell expecting() {
    return expecting(Gap.NOT_CPP);
  }

  Cell of(Value value) {
    return Cell.constant(worklist, List.of(value));
  }

  Cell unknown(Gap gap) {
    return gap.isCounted() || gap.equals(Gap.PARSED) ? of(new Value.Unknown(gap)) : unknown;
  }

  Composite composite(boolean isArray) {
    return new Composite(worklist, isArray);
  }

  /** Any object of a type. */
  Cell objectOf(TypeSymbol type) {
    Cell cell = objects.get(type);
    if (cell == null) {
      DeclaredType object =
          type.origin == TypeSymbol.Origin.QML ? type.declaration.orElse(null) : null;
      List<QmlObject> body =
          object != null && object.isComponent() ? object.object().children() : List.of();
      cell =
          object == null || body.isEmpty()
              ? of(new Value.Of(type))
              : componentOf(object.unit().typeOf(body.get(0)));
      objects.put(type, cell);
    }
    return cell;
  }

  /** The component, written or implied, whose body an object is. */
  Cell componentOf(DeclaredType body) {
    return of(new Value.Component(body, contexts.of(requireNonNull(body.parent()))));
  }

  /** What a type says of its values. */
  Cell valuesOf(TypeRef type) {
    if (type instanceof TypeRef.Named named) {
      return objectOf(named.type());
    } else if (type instanceof TypeRef.Opaque opaque) {
      return opaque
          .contents()
          .map(held -> union(held.types().stream().map(this::valuesOf).toList()))
          .orElseGet(() -> unknown(opaque.gap()));
    } else if (type instanceof TypeRef.ListOf list) {
      Composite array = composite(true);
      array.unkeyed.include(valuesOf(list.element()));
      return of(array);
    }
    BasicType basic = type instanceof TypeRef.Basic value ? value.type() : BasicType.INT;
    return basic == BasicType.VOID
        ? nothing
        : plain.computeIfAbsent(basic, key -> of(new Value.Plain(new TypeRef.Basic(key))));
  }

  /** Whether a type says all that matters about its values, so that they need not be followed. */
  static boolean saysAll(TypeRef type) {
    if (type instanceof TypeRef.Basic basic) {
      return basic.type() != BasicType.STRING
          && basic.type() != BasicType.URL
          && basic.type() != BasicType.VOID;
    } else if (type instanceof TypeRef.Named named) {
      return named.type().origin != TypeSymbol.Origin.QT;
    }
    return type instanceof TypeRef.ListOf list
        ? saysAll(list.element())
        : type instanceof TypeRef.Enumerated;
  }

  /** All that a function gives for the values of a cell. If that is nothing, it is unknown. */
  Cell derive(Cell source, Function<Value, Cell> function) {
    if (source.isConstant() && source.values().size() < 2) {
      Cell result = source.values().isEmpty() ? nothing : function.apply(source.values().get(0));
      return result == nothing ? unknown : result;
    }
    Cell result = expecting();
    source.on(value -> result.include(function.apply(value)));
    return result;
  }

  Cell union(List<Cell> cells) {
    List<Cell> some = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      if (cell != nothing && (some.isEmpty() || some.get(some.size() - 1) != cell)) {
        some.add(cell);
      }
    }
    if (some.size() < 2) {
      return some.isEmpty() ? nothing : some.get(0);
    }
    Cell all = empty();
    some.forEach(all::include);
    return all;
  }
}
