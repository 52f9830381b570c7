package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;

/**
 * Where lint keeps its caches: in the user's cache directory, with a folder for each project. It
 * writes nothing into a project.
 */
final class LintCaches {
  /** A cache is about twice as large as its project's QML. */
  static final int MOST_PROJECTS = 32;

  private LintCaches() {}

  /** The folder for a project, which this makes; nothing if the user has no such directory. */
  static Optional<Path> directoryFor(Path project) {
    return project.getFileSystem().equals(FileSystems.getDefault())
        ? userDirectory(System.getenv()).flatMap(home -> directoryFor(project, home))
        : Optional.empty();
  }

  /** The same directory as the launchers use. */
  static Optional<Path> userDirectory(Map<String, String> environment) {
    return absolute(environment.get("XDG_CACHE_HOME"))
        .or(() -> absolute(environment.get("LOCALAPPDATA")))
        .or(() -> absolute(environment.get("HOME")).map(home -> home.resolve(".cache")));
  }

  private static Optional<Path> absolute(@Nullable String path) {
    try {
      return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute).map(Path::normalize);
    } catch (InvalidPathException unspellable) {
      return Optional.empty();
    }
  }

  static Optional<Path> directoryFor(Path project, Path userDirectory) {
    Path all = userDirectory.resolve("qml2cpp").resolve("projects");
    Path own = all.resolve(Fingerprint.of(PortablePaths.absolute(project)));
    try {
      if (Files.isDirectory(own)) {
        Files.setLastModifiedTime(own, FileTime.from(Instant.now()));
        Disk.filesUnder(own, true);
      } else {
        Files.createDirectories(all);
        makeRoom(all);
        createPrivate(own);
      }
      return Optional.of(own);
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }

  /** The cache has copies of the project's QML. */
  private static void createPrivate(Path directory) throws IOException {
    if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          directory,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(directory);
    }
  }

  /** Removes the caches that were used least recently. */
  private static void makeRoom(Path all) throws IOException {
    Map<Path, Long> used = new HashMap<>();
    for (DirectoryEntry entry : new DiskView().list(all)) {
      if (entry.isPlainDirectory()) {
        used.put(entry.path(), entry.path().toFile().lastModified());
      }
    }
    List<Path> oldestFirst =
        used.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    for (Path old : oldestFirst.subList(0, Math.max(0, oldestFirst.size() + 1 - MOST_PROJECTS))) {
      Disk.filesUnder(old, true).forEach(Disk::deleteIfPossible);
      Disk.deleteIfPossible(old);
    }
  }
}
