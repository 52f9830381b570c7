package org.qml2cpp.cpp;

import java.util.List;
import java.util.function.UnaryOperator;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.ModuleContents;

/**
 * The input of the qmldir template: the module's files, as one directory sees them.
 *
 * @param file where it is written
 * @param place where the engine looks for it
 */
public record QmldirView(Text file, Text place, String uri, List<ModuleContents.Entry> entries) {
  /**
   * That of one of the module's own directories. Qt tells by the text of an entry whether a
   * singleton is the file that it is loading, so each has the shortest path.
   */
  public static QmldirView inside(
      String file,
      String place,
      String uri,
      List<ModuleContents.Entry> entries,
      String directory,
      boolean listsScripts) {
    String here = directory.isEmpty() ? "" : directory + "/";
    return of(
        file,
        place,
        uri,
        entries.stream().filter(entry -> listsScripts || !entry.isScript()).toList(),
        source ->
            source.startsWith(here) ? source.substring(here.length()) : wayUp(directory) + source);
  }

  static QmldirView of(
      String file,
      String place,
      String uri,
      List<ModuleContents.Entry> entries,
      UnaryOperator<String> way) {
    return new QmldirView(
        new Text(file),
        new Text(place),
        uri,
        entries.stream()
            .map(
                entry ->
                    new ModuleContents.Entry(
                        entry.name(), way.apply(entry.source()), entry.isSingleton()))
            .toList());
  }

  /** The way from a directory, given by its path under another, back to that. */
  static String wayUp(String directory) {
    return directory.isEmpty() ? "" : "../".repeat(directory.split("/", -1).length);
  }

  /**
   * Whether a file in a directory imports the module. Qt 6.8 refuses it if both ways lead to
   * scripts.
   */
  public static boolean hasImporter(String directory, List<String> importers) {
    return importers.stream().map(PortablePaths::directoryOf).anyMatch(directory::equals);
  }
}
