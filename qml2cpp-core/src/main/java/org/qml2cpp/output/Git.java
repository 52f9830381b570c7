package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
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
    Path start = nearestExisting(directory);
    return isInRepository(start)
        ? list(
            start,
            "",
            "--literal-pathspecs",
            "ls-files",
            "-z",
            "--",
            "./" + PortablePaths.relative(start, directory))
        : Set.of();
  }

  /**
   * Those of some files under a directory that Git neither tracks nor ignores. They need not exist.
   *
   * @throws IOException if the directory is in a repository, and Git cannot tell
   */
  public static List<Path> forgotten(Path directory, List<Path> files) throws IOException {
    Path start = nearestExisting(directory);
    Set<Path> tracked = trackedUnder(directory);
    List<Path> untracked = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    for (Path file : isInRepository(start) ? files : List.<Path>of()) {
      if (!tracked.contains(file) && !isBehindLinkOrSubmodule(file, start)) {
        untracked.add(file);
        names.append("./").append(PortablePaths.relative(start, file)).append('\0');
      }
    }
    if (!untracked.isEmpty()) {
      untracked.removeAll(list(start, names.toString(), "check-ignore", "-z", "--stdin"));
    }
    return untracked;
  }

  /** Git tracks such a directory as one entry, and knows nothing of the files in it. */
  private static boolean isBehindLinkOrSubmodule(Path file, Path start) {
    return Stream.iterate(
            file.getParent(), above -> above != null && !above.equals(start), Path::getParent)
        .anyMatch(above -> Files.isSymbolicLink(above) || Files.exists(above.resolve(".git")));
  }

  private static Path nearestExisting(Path directory) {
    Path start = directory;
    while (!Files.isDirectory(start)) {
      start = requireNonNull(start.getParent());
    }
    return start;
  }

  private static boolean isInRepository(Path directory) {
    return Stream.iterate(directory, Objects::nonNull, Path::getParent)
        .anyMatch(above -> Files.exists(above.resolve(".git")));
  }

  /** Runs Git in a directory, and gives the paths that it prints. */
  private static Set<Path> list(Path directory, String input, String... arguments)
      throws IOException {
    Process git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(PortablePaths.forProcess(directory))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // Git answers while it reads, so one thread could fill both pipes and wait for ever.
    CompletableFuture<Boolean> isSent =
        CompletableFuture.supplyAsync(() -> send(input, git), task -> new Thread(task).start());
    String listing = new String(git.getInputStream().readAllBytes(), UTF_8);
    // With 1, check-ignore says that it has found nothing.
    if (!isSent.join() || git.onExit().join().exitValue() > (input.isEmpty() ? 0 : 1)) {
      throw new IOException("'git' fails there");
    }
    Set<Path> files = new HashSet<>();
    for (String path : listing.isEmpty() ? new String[0] : listing.split("\0", 0)) {
      files.add(PortablePaths.resolve(directory, path));
    }
    return files;
  }

  private static boolean send(String input, Process git) {
    try (OutputStream out = git.getOutputStream()) {
      out.write(input.getBytes(UTF_8));
      return true;
    } catch (IOException ended) {
      return false;
    }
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
