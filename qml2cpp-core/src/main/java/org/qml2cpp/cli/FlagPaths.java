package org.qml2cpp.cli;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a relative path in a flag means. As in a pom it starts from the project's directory, which
 * for {@code lint DIR} is not the working directory. A command line that names something from the
 * working directory keeps its meaning.
 */
record FlagPaths(Path working, Path project) {
  Path input(Path path) {
    boolean isOnlyHere = !isAtHand(project.resolve(path)) && isAtHand(working.resolve(path));
    return (isOnlyHere
                || (!Files.exists(project.resolve(path)) && Files.exists(working.resolve(path)))
            ? working
            : project)
        .resolve(path)
        .toAbsolutePath();
  }

  /**
   * A script that runs lint looks for the report where it is itself, unless the project has one.
   */
  Path report(Path path) {
    boolean isOfProject =
        Files.exists(project.resolve(path))
            || (isAtHand(project.resolve(path)) && !isAtHand(working.resolve(path)));
    return (isOfProject && !Files.exists(working.resolve(path)) ? project : working)
        .resolve(path)
        .toAbsolutePath();
  }

  /** Whether its directory exists. */
  private static boolean isAtHand(Path path) {
    return Files.isDirectory(path.toAbsolutePath().resolveSibling("."));
  }
}
