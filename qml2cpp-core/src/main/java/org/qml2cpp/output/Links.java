package org.qml2cpp.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;

/**
 * The symbolic links in one directory. Removing a link loses nothing, so all there count as ours.
 */
public final class Links {
  private final Path root;
  private final Path directory;

  /** Takes the directory that the links' paths start from, and the one under it that has them. */
  public Links(Path root, String directory) {
    this.root = root;
    this.directory = PortablePaths.resolve(root, directory);
  }

  public Path directory() {
    return directory;
  }

  /** Takes the file behind each link that is wanted, and returns the links that it removed. */
  public List<Path> removeAllBut(Map<String, Path> wanted) throws IOException {
    List<Path> removed = new ArrayList<>();
    for (Path link : Disk.filesUnder(directory, false)) {
      Path file = wanted.get(PortablePaths.relative(root, link));
      if (Files.isSymbolicLink(link)
          && (file == null || !Files.readSymbolicLink(link).equals(wayTo(file, link)))) {
        Files.delete(link);
        removed.add(link);
      }
    }
    return removed;
  }

  /** Makes the links in whose place nothing stands, and returns them. */
  public List<Path> create(Map<String, Path> wanted) throws IOException {
    List<Path> created = new ArrayList<>();
    for (Map.Entry<String, Path> entry : wanted.entrySet()) {
      Path link = PortablePaths.resolve(root, entry.getKey());
      if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(requireNonNull(link.getParent()));
        created.add(Files.createSymbolicLink(link, wayTo(entry.getValue(), link)));
      }
    }
    return created;
  }

  private static Path wayTo(Path file, Path link) {
    return requireNonNull(link.getParent()).relativize(file);
  }
}
