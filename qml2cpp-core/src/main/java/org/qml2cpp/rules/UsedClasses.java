package org.qml2cpp.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.symbols.TypeSymbol;

/**
 * Finds the classes of the project's C++ that the QML uses, so that a rule about a class reports no
 * dead code.
 */
final class UsedClasses {
  private UsedClasses() {}

  /** Those that it creates or uses a member of, with their bases. */
  static List<NativeClass> in(Solution solution) {
    Set<TypeSymbol> types = new LinkedHashSet<>();
    solution.objects().forEach(object -> object.type().cppClass().ifPresent(types::add));
    for (ResolvedUse use : solution.usesOfCpp()) {
      use.candidates()
          .forEach(
              candidate ->
                  candidate.receiver().ifPresent(type -> types.add(type.standsFor().orElse(type))));
    }
    return types.stream()
        .flatMap(type -> type.withBases().stream())
        .distinct()
        .flatMap(type -> type.source().stream())
        .distinct()
        .toList();
  }
}
