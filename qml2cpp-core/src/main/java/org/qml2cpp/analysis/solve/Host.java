package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QtMajor;
import org.qml2cpp.types.Suppliers;

/**
 * What the program around the QML gives it.
 *
 * @param rootContext the context properties, and then the context objects
 * @param rootContextOf the same for one file, which may belong to a test or a demo
 * @param contextPrefix what starts the names that wrappers provide
 * @param loaded the files that the program loads directly
 * @param named those, and the files that it only names
 * @param initial the values that it gives to the properties of their roots
 * @param unseen why it may provide names that are not in the project's text at all
 * @param registered for each name that it gives to a type, the URI of the module, which may be
 *     empty
 */
public record Host(
    List<TypeSymbol> rootContext,
    Function<QmlFile, List<TypeSymbol>> rootContextOf,
    String contextPrefix,
    Set<QmlFile> loaded,
    Set<QmlFile> named,
    Map<QmlFile, Map<String, List<TypeRef>>> initial,
    Optional<Gap> unseen,
    Map<String, Registration> registered,
    ExistingTypes cpp,
    Suppliers suppliers,
    QtMajor qt) {
  /** Whether the C++ might provide a name in a way that was not understood. */
  boolean hasWord(String name) {
    return cpp.program.words.has(name);
  }

  /** Where a type is registered or declared. */
  public record Registration(String uri, Position position) {}
}
