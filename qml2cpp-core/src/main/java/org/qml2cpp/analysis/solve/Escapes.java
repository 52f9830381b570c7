package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.TypeSymbol;

/** Hands values to code that cannot be followed, and remembers where that hides uses of C++. */
final class Escapes {
  private record Place(Cell values, Position position, String problem) {}

  private final Contexts contexts;
  private final Set<Value> seen = new HashSet<>();
  private final List<Place> places = new ArrayList<>();

  Escapes(Contexts contexts) {
    this.contexts = contexts;
  }

  /**
   * Gives values to C++ or to a library, which may call a function with anything, and make a
   * component with any names around it.
   */
  void handOver(Cell values, Gap receiver) {
    if (!values.isConstant() || !values.values().stream().allMatch(Value.Plain.class::isInstance)) {
      values.on(value -> handOver(value, receiver));
    }
  }

  private void handOver(Value value, Gap receiver) {
    if (value instanceof Closure function) {
      function.parameters.forEach(parameter -> parameter.add(new Value.Unknown(receiver)));
    } else if (value instanceof Value.Component component) {
      contexts.place(component.root(), new Context.Open(receiver, component.creation()));
    } else if (value instanceof Composite composite && seen.add(composite)) {
      handOver(composite.elements, receiver);
    }
  }

  /** Gives values to a script that is not known; the problem completes a sentence about them. */
  void lose(Cell values, Position position, String problem) {
    handOver(values, Gap.NOT_CPP);
    note(values, position, problem);
  }

  /** Says that the uses of some values are not followed from a place on. */
  void note(Cell values, Position position, String problem) {
    places.add(new Place(values, position, problem));
  }

  /** The places at which an object or a row of C++'s is lost. */
  List<Solution.Escape> ofCpp() {
    List<Solution.Escape> escapes = new ArrayList<>();
    for (Place place : places) {
      List<TypeSymbol> types = new ArrayList<>();
      addClasses(place.values(), 2, types);
      if (!types.isEmpty()) {
        escapes.add(
            new Solution.Escape(
                place.position(),
                types.stream().distinct().sorted(Comparator.comparing(type -> type.label)).toList(),
                place.problem()));
      }
    }
    return escapes;
  }

  /** Looks into arrays and objects down to some depth. */
  private static void addClasses(Cell values, int depth, List<TypeSymbol> into) {
    for (Value value : values.values()) {
      Value held = value instanceof Value.Row row ? row.roles() : value;
      if (held instanceof Value.Of object && object.isOfCpp()) {
        into.add(object.object().cppClass().orElseThrow());
      } else if (held instanceof Composite composite && depth > 0 && into.isEmpty()) {
        addClasses(composite.elements, depth - 1, into);
      }
    }
  }
}
