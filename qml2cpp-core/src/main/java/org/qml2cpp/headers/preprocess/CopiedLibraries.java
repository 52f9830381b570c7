package org.qml2cpp.headers.preprocess;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Target;

/**
 * Leaves out the headers of libraries that a project has copied, such as Boost, which can be most
 * of its text. Such a header names nothing of Qt's, and is neither beside a file that does nor
 * included from near one. Without it, a class that uses one of its macros or types is open, and
 * never wrong.
 */
public final class CopiedLibraries {
  private static final int LARGE_HEADER = 100_000;

  /** How many includes may lie between a file that names Qt and a header that does not. */
  private static final int MAX_DISTANCE = 2;

  private static final List<String> COMMON_NAMES_OF_QT =
      List.of(
          "Q_OBJECT",
          "Q_GADGET",
          "Q_NAMESPACE",
          "Q_PROPERTY",
          "QObject",
          "QString",
          "QVariant",
          "QtCore");

  private CopiedLibraries() {}

  /** Takes a test for the source files that concern QML, whether or not they name Qt. */
  public static List<Outline> without(
      List<Outline> all, List<Target> targets, Predicate<Outline> isMarked) {
    List<Outline> files = all.stream().filter(file -> !isLarge(file)).toList();
    Includes includes = new Includes(files, targets);
    List<Outline> nearest =
        files.stream()
            .filter(file -> file.namesQt() || file.namesQml() || isMarked.test(file))
            .toList();
    Set<SourceFile> kept = new HashSet<>();
    Set<String> headersOfQt = new HashSet<>();
    Set<Path> folders = new HashSet<>();
    for (Outline file : nearest) {
      kept.add(file.source);
      folders.add(folderOf(file));
      if (file.isHeader()) {
        headersOfQt.add(PortablePaths.name(file.source.path()));
      }
    }
    // A class may get all that it has of Qt from a base class or a macro of the project's.
    List<Outline> users =
        files.stream()
            .filter(
                file ->
                    !kept.contains(file.source)
                        && file.includes.stream()
                            .anyMatch(path -> headersOfQt.contains(PortablePaths.lastNameOf(path))))
            .toList();
    users.forEach(file -> kept.add(file.source));
    nearest = Stream.concat(nearest.stream(), users.stream()).toList();
    for (int distance = 0; distance < MAX_DISTANCE; distance++) {
      List<Outline> next = new ArrayList<>();
      for (Outline file : nearest) {
        for (SourceFile included : includes.includedBy(file.source)) {
          if (kept.add(included)) {
            next.add(includes.outlineOf(included));
          }
        }
      }
      nearest = next;
    }
    return files.stream()
        .filter(
            file ->
                !file.isHeader() || kept.contains(file.source) || folders.contains(folderOf(file)))
        .toList();
  }

  private static Path folderOf(Outline file) {
    return file.source.path().resolveSibling("");
  }

  private static boolean isLarge(Outline file) {
    return file.isHeader()
        && file.source.text().length() > LARGE_HEADER
        && !file.hasAny(COMMON_NAMES_OF_QT);
  }
}
