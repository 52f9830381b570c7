package org.qml2cpp.io;

import java.nio.file.Path;

/**
 * Tells the directories that CMake or qmake writes from those of the sources. A build in the source
 * tree leaves {@code CMakeFiles} beside the QML, so that name alone proves nothing.
 * qml2cppStale.cmake has the same rules for CMake.
 */
public final class BuildDirectories {
  /** What a build of a Qt target makes beside {@code CMakeFiles}. */
  private static final String OF_A_TARGET = ".*_autogen|meta_types|qmltypes|qml2cpp_units";

  private BuildDirectories() {}

  public static boolean isOne(Path directory, DiskView disk) {
    String name = String.valueOf(directory.getFileName());
    if (name.equals("CMakeFiles")) {
      return true;
    }
    if (disk.exists(directory.resolve("CMakeLists.txt"))) {
      return false;
    }
    if (disk.exists(directory.resolve("CMakeFiles"))) {
      // While CMake configures for the first time, there is only the last of these.
      return disk.exists(directory.resolve("CMakeCache.txt"))
          || disk.exists(directory.resolve("cmake_install.cmake"))
          || disk.listIfPresent(directory.resolve("CMakeFiles")).stream()
              .anyMatch(version -> disk.exists(version.path().resolve("CMakeSystem.cmake")));
    }
    return disk.exists(directory.resolveSibling("CMakeFiles"))
        && (name.matches(OF_A_TARGET) || has(directory, "_qml_module_dir_map.qrc", disk));
  }

  /** Whether qmake builds in a directory that is not also a project's. */
  public static boolean isQmakes(Path directory, DiskView disk) {
    return disk.exists(directory.resolve(".qmake.stash")) && !has(directory, ".pro", disk);
  }

  private static boolean has(Path directory, String ending, DiskView disk) {
    return disk.listIfPresent(directory).stream().anyMatch(entry -> entry.name().endsWith(ending));
  }
}
