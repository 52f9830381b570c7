package org.qml2cpp.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.diagnostic.Position;

/**
 * Everything that is generated for one QML file.
 *
 * @param source the file's path under the source directory, with slashes
 * @param chosenName the class name that an annotation gives, or empty
 * @param singleton if it is an exported singleton its name, after the way to the directory that
 *     exports it; else empty
 * @param importRoots the directories under the source directory that the engine must import from
 * @param classes the models and backends that belong to this wrapper alone
 */
public record Wrapper(
    String source,
    Position position,
    String chosenName,
    String singleton,
    List<String> importRoots,
    List<Enumeration> enums,
    Members members,
    List<ContextValue> contextValues,
    List<NamedObject> objects,
    List<ProvidedObject> services,
    List<ProvidedClass> classes) {

  /** The classes that it uses and that annotations name, which other files may use too. */
  public Set<ProvidedClass.Id> namedClasses() {
    Set<ProvidedClass.Id> ids = new HashSet<>();
    services.forEach(service -> service.namedClass().ifPresent(ids::add));
    return ids;
  }
}
