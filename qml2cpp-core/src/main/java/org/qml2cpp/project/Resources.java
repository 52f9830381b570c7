package org.qml2cpp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.io.PortablePaths;

/** Where the build puts each file among Qt's resources. Two programs may use the same path. */
public final class Resources {
  private final NavigableMap<String, List<Path>> files = new TreeMap<>();
  private final Map<Path, List<String>> paths = new HashMap<>();

  private final Set<String> unseen = new HashSet<>();
  boolean isWhole = true;

  /** False if the build lists some resource whose name could not be evaluated. */
  public boolean isWhole() {
    return isWhole;
  }

  /** Whether some resource, in any directory, has a name. */
  public boolean hasName(String name) {
    return hasUnseen(name) || files.keySet().stream().anyMatch(path -> path.endsWith("/" + name));
  }

  /** Whether a list has a file of some name that is not in the project. */
  public boolean hasUnseen(String name) {
    return unseen.stream().anyMatch(path -> path.endsWith("/" + name));
  }

  /**
   * Notes a resource whose file is not in the project. A submodule may have it, or the build may
   * make it.
   */
  void addUnseen(String prefix, String name) {
    unseen.add(FileTree.resolve("/", prefix + FileTree.resolve("/", name)));
  }

  /** Whether a list has a path, or a directory above it, without the project having the file. */
  public boolean isUnseen(String path) {
    for (String each = path; each.length() > 1; each = PortablePaths.directoryOf(each)) {
      if (unseen.contains(each)) {
        return true;
      }
    }
    return false;
  }

  /** Like rcc, it drops the dots at the start of a name. */
  void add(String prefix, String name, Path file) {
    String path = FileTree.resolve("/", prefix + FileTree.resolve("/", name));
    List<String> known = paths.computeIfAbsent(file, key -> new ArrayList<>(1));
    isWhole &= Unknown.isAbsentFrom(path);
    if (Unknown.isAbsentFrom(path) && !known.contains(path)) {
      known.add(path);
      files.computeIfAbsent(path, key -> new ArrayList<>(1)).add(file);
    }
  }

  void write(Encoder out) {
    out.list(files.entrySet(), path -> out.text(path.getKey()).list(path.getValue(), out::path));
    out.list(paths.entrySet(), file -> out.path(file.getKey()).texts(file.getValue()));
    out.texts(unseen).flag(isWhole);
  }

  void read(Decoder in) {
    for (int i = in.number(); i > 0; i--) {
      files.put(in.text(), in.list(in::path));
    }
    for (int i = in.number(); i > 0; i--) {
      paths.put(in.path(), in.texts());
    }
    unseen.addAll(in.texts());
    isWhole = in.flag();
  }

  /** The paths of a file, such as {@code /qml/Main.qml}. */
  public List<String> pathsOf(Path file) {
    return paths.getOrDefault(file, List.of());
  }

  /** The paths that a URL in a file may mean. */
  public List<String> resolve(String url, Path from) {
    String path = url.replaceFirst("^(qrc)?:", "");
    if (!path.equals(url) || path.startsWith("/")) {
      return List.of(FileTree.resolve("/", path));
    }
    return pathsOf(from).stream()
        .map(own -> FileTree.resolve(PortablePaths.directoryOf(own), path))
        .distinct()
        .toList();
  }

  /** The files at a path. */
  public List<Path> at(String path) {
    return files.getOrDefault(path, List.of());
  }

  /** The files directly in a directory, by their names there. */
  public Map<String, List<Path>> in(String directory) {
    String start = directory.endsWith("/") ? directory : directory + "/";
    Map<String, List<Path>> found = new TreeMap<>();
    files
        .subMap(start, start + Character.MAX_VALUE)
        .forEach(
            (path, some) -> {
              if (path.indexOf('/', start.length()) < 0) {
                found.put(path.substring(start.length()), some);
              }
            });
    return found;
  }

  /** The directories that have a file of some name. */
  public List<String> directoriesWith(String name) {
    return files.keySet().stream()
        .filter(path -> path.endsWith("/" + name))
        .map(PortablePaths::directoryOf)
        .toList();
  }
}
