package org.qml2cpp.lint;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.io.PortablePaths;

/**
 * Tells the project's main program from its tests, demos and vendored programs, which have context
 * names of their own.
 */
final class Programs {
  private static final Pattern SIDE_FOLDER =
      Pattern.compile("(?i)(.*/)?(auto|unit)?(tests?|examples?|demos?|samples?|benchmarks?)(/.*)?");

  /** The folders that have a {@code main()}. */
  private final Set<Path> folders = new HashSet<>();

  /** Those of them whose names count for their own QML alone. */
  final Set<Path> apart = new TreeSet<>();

  Programs(Glue glue, List<Path> qml, Path root) {
    glue.programs.forEach(main -> folders.add(requireNonNull(main.getParent())));
    for (Path folder : folders) {
      List<Path> inside = qml.stream().filter(file -> file.startsWith(folder)).toList();
      List<String> named =
          glue.named.entrySet().stream()
              .filter(
                  entry ->
                      entry.getValue().stream()
                          .anyMatch(file -> folderOf(file).equals(Optional.of(folder))))
              .map(Map.Entry::getKey)
              .toList();
      boolean isSelfContained =
          !named.isEmpty()
              && named.stream()
                  .allMatch(
                      name ->
                          inside.stream().anyMatch(file -> PortablePaths.name(file).equals(name)));
      boolean isSmall = 2 * inside.size() < qml.size();
      if (folders.size() > 1
          && isSmall
          && (isSelfContained
              || (folder.startsWith(root)
                  && SIDE_FOLDER.matcher(PortablePaths.relative(root, folder)).matches()))) {
        apart.add(folder);
      }
    }
    if (apart.size() == folders.size()) {
      apart.stream()
          .max(
              Comparator.comparingLong(
                  folder -> qml.stream().filter(file -> file.startsWith(folder)).count()))
          .ifPresent(apart::remove);
    }
  }

  private Optional<Path> folderOf(Path file) {
    return folders.stream()
        .filter(file::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount));
  }

  /** The folder of the program that a file belongs to; nothing for the main program. */
  Optional<Path> of(Path file) {
    return folderOf(file).filter(apart::contains);
  }
}
