package org.qml2cpp.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * Tells the directories that CMake or qmake writes from those of the sources. A build in the source
 * tree leaves {@code CMakeFiles} beside the QML, so that name alone proves nothing.
 * qml2cppStale.cmake has the same rules for CMake.
 */
public final class BuildDirectories {
  /** What a build of a Qt target makes beside {@code CMakeFiles}. */
  private static final String OF_A_TARGET = ".*_autogen|meta_types|qmltypes|qml2cpp_units";

  private BuildDirectories() {}

  public static boolean isOne(Path directory) {
    String name = String.valueOf(directory.getFileName());
    if (name.equals("CMakeFiles")) {
      return true;
    }
    if (Files.exists(directory.resolve("CMakeLists.txt"))) {
      return false;
    }
    if (Files.exists(directory.resolve("CMakeFiles"))) {
      // While CMake configures for the first time, there is only the last of these.
      return Files.exists(directory.resolve("CMakeCache.txt"))
          || Files.exists(directory.resolve("cmake_install.cmake"))
          || has(
              directory.resolve("CMakeFiles"),
              "*",
              version -> Files.exists(version.resolve("CMakeSystem.cmake")));
    }
    return Files.exists(directory.resolveSibling("CMakeFiles"))
        && (name.matches(OF_A_TARGET)
            || has(directory, "*_qml_module_dir_map.qrc", copyOfAModule -> true));
  }

  /** Whether qmake builds in a directory that is not also a project's. */
  public static boolean isQmakes(Path directory) {
    return Files.exists(directory.resolve(".qmake.stash"))
        && !has(directory, "*.pro", project -> true);
  }

  private static boolean has(Path directory, String glob, Predicate<Path> test) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory, glob)) {
      for (Path entry : entries) {
        if (test.test(entry)) {
          return true;
        }
      }
      return false;
    } catch (IOException | DirectoryIteratorException unlistable) {
      return false;
    }
  }
}
