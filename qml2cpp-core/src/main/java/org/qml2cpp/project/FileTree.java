package org.qml2cpp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;

/**
 * The files that build scripts can see. A script gets made-up absolute paths below {@code
 * /project}, so that its result does not depend on where the project is, and it cannot reach any
 * other file.
 */
public final class FileTree {
  static final String ROOT = "/project";

  private final Path root;
  private final NavigableMap<String, Path> files = new TreeMap<>();
  private final Function<Path, Optional<SourceFile>> reader;

  /** Takes absolute paths, and a reader that gives nothing for a file which it cannot read. */
  public FileTree(
      Path directory, Collection<Path> paths, Function<Path, Optional<SourceFile>> reader) {
    Path common = directory;
    for (Path path : paths) {
      while (!path.startsWith(common) && common.getParent() != null) {
        common = common.getParent();
      }
    }
    this.root = common;
    this.reader = reader;
    int start = root.toString().length() + (root.getParent() == null ? 0 : 1);
    for (Path path : paths) {
      // A checkout may have tens of thousands of files, nearly all with plain names.
      String text = path.toString();
      boolean isPlain =
          start < text.length()
              && text.getBytes(UTF_8).length == text.length()
              && text.indexOf('\\') < 0
              && text.indexOf('?') < 0;
      files.put(isPlain ? ROOT + "/" + text.substring(start) : nameOf(path), path);
    }
  }

  /** The path of a file as a script sees it. */
  String nameOf(Path path) {
    return resolve(ROOT, PortablePaths.relative(root, path));
  }

  /** The real path of a name in the project, whether or not a file has it. */
  Optional<Path> pathOf(String name) {
    Path file = files.get(name);
    if (file != null) {
      return Optional.of(file);
    }
    return isInside(name) && Unknown.isAbsentFrom(name)
        ? Optional.of(PortablePaths.resolve(root, "." + name.substring(ROOT.length())))
        : Optional.empty();
  }

  static boolean isInside(String name) {
    return name.equals(ROOT) || name.startsWith(ROOT + "/");
  }

  boolean isFile(String name) {
    return files.containsKey(name);
  }

  boolean isDirectory(String name) {
    return !below(name).isEmpty();
  }

  /** The names of the files under a directory, at any depth. */
  Set<String> below(String directory) {
    return files.subMap(directory + "/", directory + (char) ('/' + 1)).keySet();
  }

  /** The files whose names end in some text, the outermost first. */
  List<String> endingIn(String ending) {
    return files.keySet().stream()
        .filter(name -> name.endsWith(ending))
        .sorted(Comparator.comparingLong(name -> name.chars().filter(c -> c == '/').count()))
        .toList();
  }

  Optional<SourceFile> read(String name) {
    return Optional.ofNullable(files.get(name)).flatMap(reader);
  }

  /** The files, and perhaps the directories, that fit an absolute pattern with wildcards. */
  List<String> glob(String pattern, boolean isRecursive, boolean withDirectories, Budget budget) {
    String start = pattern.split("[*?\\[]", 2)[0];
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      regex.append(
          c == '*'
              ? "[^/]*"
              : c == '?'
                  ? "[^/]"
                  : "[]-".indexOf(c) >= 0 || Character.isLetterOrDigit(c)
                      ? String.valueOf(c)
                      : "\\" + c);
      regex.append(isRecursive && i == pattern.lastIndexOf('/') ? "(?:.*/)?" : "");
    }
    Optional<Regex> compiled = Regex.of("^" + regex + "$", budget);
    Set<String> candidates = new TreeSet<>();
    for (String file : below(PortablePaths.directoryOf(start))) {
      budget.spend(1);
      String name = file;
      while (name.length() >= start.length() && candidates.add(name) && withDirectories) {
        name = PortablePaths.directoryOf(name);
      }
    }
    String ending = pattern.replaceFirst("(?s).*[*?\\]]", "");
    return candidates.stream()
        .filter(
            name -> name.endsWith(ending) && compiled.filter(each -> each.isIn(name)).isPresent())
        .toList();
  }

  /** An absolute path without dots. A path that starts with something unknown stays as it is. */
  static String resolve(String directory, String path) {
    if (path.startsWith(Unknown.TEXT)) {
      return path;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part :
        (path.startsWith("/") ? path : directory + "/" + path).replace('\\', '/').split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  /** The way from one absolute path to another. */
  static String relative(String directory, String path) {
    StringBuilder up = new StringBuilder();
    String base = resolve("/", directory);
    while (base.length() > 1 && !(path + "/").startsWith(base + "/")) {
      base = PortablePaths.directoryOf(base);
      up.append("../");
    }
    return up + path.substring(Math.min(path.length(), base.length() > 1 ? base.length() + 1 : 1));
  }
}
