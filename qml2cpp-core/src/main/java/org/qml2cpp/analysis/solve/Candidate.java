package org.qml2cpp.analysis.solve;

import java.util.Optional;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * One thing that a use may be about, and what that makes of the name.
 *
 * @param receiver nothing for a value of JavaScript's, an unknown value, an id, or the contexts as
 *     a whole
 */
public record Candidate(Optional<TypeSymbol> receiver, Lookup lookup) {
  static Candidate of(TypeSymbol receiver, Lookup lookup) {
    return new Candidate(Optional.of(receiver), lookup);
  }

  static Candidate unknown(Gap gap) {
    return new Candidate(Optional.empty(), new Lookup.Unknown(gap));
  }

  /** The class of the project's C++ that the receiver is or extends. */
  public Optional<TypeSymbol> cppClass() {
    return receiver.flatMap(TypeSymbol::cppClass);
  }
}
