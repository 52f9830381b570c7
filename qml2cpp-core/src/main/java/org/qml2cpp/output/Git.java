package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;

/** What generated files have to do with Git. */
public final class Git {
  private static final String ATTRIBUTES = ".gitattributes";

  private Git() {}

  /**
   * The files under a directory that Git tracks.
   *
   * @throws IOException if the directory is in a repository, and Git cannot tell
   */
  public static Set<Path> trackedUnder(Path directory) throws IOException {
    Path start = directory;
    while (!Files.isDirectory(start)) {
      start = requireNonNull(start.getParent());
    }
    if (Stream.iterate(start, Objects::nonNull, Path::getParent)
        .noneMatch(above -> Files.exists(above.resolve(".git")))) {
      return Set.of();
    }
    Process git =
        new ProcessBuilder(
                "git",
                "--literal-pathspecs",
                "ls-files",
                "-z",
                "--",
                "./" + PortablePaths.relative(start, directory))
            .directory(start.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String listing = new String(git.getInputStream().readAllBytes(), UTF_8);
    if (git.onExit().join().exitValue() != 0) {
      throw new IOException("'git ls-files' fails there");
    }
    Set<Path> files = new HashSet<>();
    for (String path : listing.isEmpty() ? new String[0] : listing.split("\0", 0)) {
      files.add(PortablePaths.resolve(start, path));
    }
    return files;
  }

  /**
   * Has Git keep both sides where two branches change one line of the manifest, which then reads as
   * stale.
   */
  public static void letManifestMerge(Path outputDirectory) throws IOException {
    Path file = outputDirectory.resolve(ATTRIBUTES);
    if (!Files.exists(file)) {
      Disk.create(file, (Manifest.FILE_NAME + " merge=union\n").getBytes(UTF_8));
    }
  }
}
