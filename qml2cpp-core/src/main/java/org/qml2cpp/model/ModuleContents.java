package org.qml2cpp.model;

import java.util.List;

/**
 * What the project's own QML module is made of. Paths are under the source directory.
 *
 * @param entries the files that its qmldir lists
 * @param directories those that have its QML; the first is its own, which is empty
 * @param declarations the files that stand for C++ classes, and are not embedded
 * @param importers the files that import it by its URI
 * @param scriptUsers those of the others that name one of its scripts
 * @param needsImport the files that see the module's types only where Qt imports the module for
 *     them
 */
public record ModuleContents(
    String uri,
    List<Entry> entries,
    List<String> directories,
    List<String> declarations,
    List<DeclaredClass> classes,
    List<String> importers,
    List<String> needsImport,
    List<String> scriptUsers) {
  /** A QML file or a script under its name in the module. */
  public record Entry(String name, String source, boolean isSingleton) {
    public boolean isScript() {
      return !source.endsWith(".qml");
    }
  }
}
