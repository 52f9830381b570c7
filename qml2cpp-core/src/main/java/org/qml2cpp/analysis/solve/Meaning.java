package org.qml2cpp.analysis.solve;

import java.util.Optional;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.TypeSymbol;

/** What a bare name means along one chain of contexts. */
sealed interface Meaning {
  Missing MISSING = new Missing(Optional.empty(), Optional.empty(), Extent.WHOLE);
  Missing UNPLACED = new Missing(Optional.empty(), Optional.empty(), Extent.UNPLACED);

  /** A member of an object, a role of a row, or a context property. */
  record MemberOf(Value holder) implements Meaning {}

  /** An id, a type, or something that a view or a signal gives. */
  record Given(Cell values) implements Meaning {}

  /** Nothing that is known has it, but something in the chain may. */
  record Unknown(Gap gap) implements Meaning {}

  /** How much of a chain of contexts is known. */
  enum Extent {
    WHOLE,
    /** It starts in a file that nothing is seen to load. */
    UNPLACED,
    /** It has a ListModel, or a maker of components that is taken to be Qt or the project's own. */
    PARTIAL
  }

  /**
   * Nothing in the chain has it.
   *
   * @param nearest the row or the signal's parameters that would be the first to give it
   * @param withheld why a view that has it does not give it
   */
  record Missing(
      Optional<TypeSymbol> nearest, Optional<ResolvedUse.Withheld> withheld, Extent extent)
      implements Meaning {
    Missing near(TypeSymbol type) {
      return new Missing(Optional.of(type), withheld, extent);
    }

    Missing partial() {
      return new Missing(nearest, withheld, Extent.PARTIAL);
    }
  }
}
