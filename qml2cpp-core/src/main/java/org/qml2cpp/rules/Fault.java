package org.qml2cpp.rules;

import java.util.Optional;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * Why a member does not take a use.
 *
 * @param isCertain false if Qt converts the value in a way that the program may rely on, as it
 *     makes 12 of the text "12"
 */
public record Fault(String message, String fix, boolean isCertain) {
  static Optional<Fault> certain(String message, String fix) {
    return Optional.of(new Fault(message, fix, true));
  }

  /**
   * A declared type is a contract, so any conversion breaks it: that is how two swapped arguments
   * show. For a class that is written by hand, one that works is only a note.
   */
  Severity severityFor(TypeSymbol owner) {
    return isCertain || owner.origin == TypeSymbol.Origin.DECLARED ? Severity.ERROR : Severity.NOTE;
  }
}
