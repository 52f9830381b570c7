package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;

/** A directory of generated files. Writing is safe from many threads. */
public final class OutputDirectory {
  /** What became of a file. */
  public enum Outcome {
    WRITTEN,
    UNCHANGED,
    FOREIGN
  }

  private final Path directory;
  private final Set<String> listed;

  /** Takes the paths that an earlier run is known to have written. */
  public OutputDirectory(Path directory, Set<String> listed) {
    this.directory = directory;
    this.listed = listed;
  }

  public Path resolve(String path) {
    return PortablePaths.resolve(directory, path);
  }

  /** Writes a file if it differs, unless what stands there is someone else's. */
  public Outcome write(GeneratedFile file) throws IOException {
    Path path = resolve(file.path());
    byte[] wanted = file.text().getBytes(UTF_8);
    if (Files.exists(path)) {
      if (Files.isRegularFile(path)
          && Arrays.equals(Disk.withLf(PortablePaths.read(path)), wanted)) {
        return Outcome.UNCHANGED;
      }
      if (hasMarkInOtherCase(file.path())) {
        Files.delete(path); // or the file would keep its old name
      }
      boolean ours =
          !Files.exists(path)
              || listed.contains(file.path())
              || file.path().equals(Manifest.FILE_NAME)
              || hasMark(file.path());
      if (!ours || Files.isDirectory(path)) {
        return Outcome.FOREIGN;
      }
    }
    Disk.replace(path, wanted);
    return Outcome.WRITTEN;
  }

  /** The files here that we wrote and no longer would, among those with the given endings. */
  public List<String> orphans(Set<String> wanted, List<String> endings, boolean tidy) {
    List<String> orphans = new ArrayList<>();
    for (Path file : Disk.filesUnder(directory, tidy)) {
      String path = PortablePaths.relative(directory, file);
      if (!wanted.contains(path) && endings.stream().anyMatch(path::endsWith) && hasMark(path)) {
        orphans.add(path);
      }
    }
    Collections.sort(orphans);
    return orphans;
  }

  /** Deletes an orphan, and the directories that this leaves empty. */
  public void remove(String orphan) throws IOException {
    Path path = resolve(orphan);
    Files.deleteIfExists(path);
    for (Path parent = path.getParent();
        parent != null && !parent.equals(directory);
        parent = parent.getParent()) {
      try {
        Files.deleteIfExists(parent);
      } catch (DirectoryNotEmptyException inUse) {
        return;
      }
    }
  }

  private boolean hasMark(String path) {
    String text = Disk.textIfPresent(resolve(path));
    return text != null && text.startsWith(GeneratedFile.markOf(path) + "\n");
  }

  /** Whether it is our file from before a rename in letter case, on a disk that ignores case. */
  private boolean hasMarkInOtherCase(String path) throws IOException {
    String mark = GeneratedFile.markOf(path);
    String first =
        Objects.requireNonNullElse(Disk.textIfPresent(resolve(path)), "")
            .lines()
            .findFirst()
            .orElse("");
    int start = mark.indexOf(' ') + 1;
    if (first.equals(mark)
        || !first.equalsIgnoreCase(mark)
        || first.length() < start + path.length()) {
      return false;
    }
    Path other = resolve(first.substring(start, start + path.length()));
    return Files.exists(other) && Files.isSameFile(other, resolve(path));
  }
}
