package org.qml2cpp.rules;

import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * What a rule has found at one place.
 *
 * @param isOfDeclaredType whether it concerns a declared type, so that {@code generate} reports it
 *     without its parameter {@code lint}
 */
public record Finding(
    Position position,
    Severity severity,
    String message,
    String fix,
    List<Evidence> evidence,
    boolean isOfDeclaredType) {
  static Finding at(
      Position position, Severity severity, String message, String fix, boolean isOfDeclaredType) {
    return new Finding(position, severity, message, fix, List.of(), isOfDeclaredType);
  }

  /** A finding that only lint reports. */
  static Finding at(
      Position position, Severity severity, String message, String fix, Evidence... evidence) {
    return new Finding(position, severity, message, fix, List.of(evidence), false);
  }

  Finding ofDeclaredType(boolean value) {
    return new Finding(position, severity, message, fix, evidence, value);
  }

  /** A finding about a use, which names the declarations of some types as its evidence. */
  static Finding of(
      ResolvedUse use, Severity severity, String message, String fix, List<TypeSymbol> types) {
    List<Evidence> evidence = new ArrayList<>(use.details().evidence());
    for (TypeSymbol type : types) {
      // The fix for a declared type names its file already.
      type.position
          .filter(place -> type.origin == TypeSymbol.Origin.CPP)
          .ifPresent(place -> evidence.add(Evidence.at(place, type.label + " is declared here")));
    }
    return new Finding(use.position(), severity, message, fix, evidence, use.isOfDeclaredType());
  }
}
