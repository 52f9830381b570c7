package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.types.QmlFile;

/** Finds the files that a URL may name. */
final class Urls {
  private final List<QmlFile> files;
  private final Map<String, List<QmlFile>> byName = new HashMap<>();
  private final Map<QmlFile, List<Context>> namers = new HashMap<>();
  private final Map<List<String>, List<QmlFile>> patterns = new HashMap<>();

  Urls(List<QmlFile> files) {
    this.files = files;
    files.forEach(
        file ->
            byName
                .computeIfAbsent(PortablePaths.name(file.path()), key -> new ArrayList<>())
                .add(file));
  }

  /** The project's files that have a name, in whatever folder. */
  List<QmlFile> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The contexts of the scripts that have a URL of a file. */
  List<Context> namersOf(QmlFile file) {
    return namers.getOrDefault(file, List.of());
  }

  /** What a text is that has some parts, with anything between them. */
  Value valueOf(List<String> parts, Scope scope) {
    Path directory = requireNonNull(scope.frame().source.path().getParent());
    List<QmlFile> found =
        parts.size() == 1 ? exactly(parts.get(0), directory) : matching(parts, directory);
    found.forEach(
        file -> namers.computeIfAbsent(file, key -> new ArrayList<>()).add(scope.context()));
    return found.isEmpty() ? new Value.Plain(TypeRef.STRING) : new Value.Url(found);
  }

  private List<QmlFile> exactly(String url, Path directory) {
    return best(
        named(url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf(':')) + 1)),
        List.of(url),
        directory);
  }

  /** A pattern such as {@code name + ".qml"} fits every file, and so says nothing. */
  private List<QmlFile> matching(List<String> parts, Path directory) {
    if (withoutScheme(String.join("", parts)).replace("/", "").replace(".qml", "").isEmpty()) {
      return List.of();
    }
    List<String> key = Stream.concat(parts.stream(), Stream.of(directory.toString())).toList();
    return patterns.computeIfAbsent(key, absent -> best(files, parts, directory));
  }

  /**
   * The files that fit a URL from the script's own folder. Failing that, those whose paths end most
   * like it, since a resource's path need not be the file's.
   */
  private static List<QmlFile> best(List<QmlFile> candidates, List<String> parts, Path directory) {
    List<String> pattern = new ArrayList<>(parts);
    String start = withoutScheme(parts.get(0));
    boolean isRelative = start.equals(parts.get(0)) && !start.startsWith("/");
    Path base = directory;
    while (start.startsWith("../") || start.startsWith("./")) {
      base = start.startsWith("../") && base.getParent() != null ? base.getParent() : base;
      start = start.substring(start.indexOf('/') + 1);
    }
    pattern.set(0, slashed(base) + "/" + start);
    List<QmlFile> found = isRelative ? fitting(candidates, pattern, true) : List.of();
    for (start = "/" + start;
        found.isEmpty() && !start.isEmpty();
        start = start.substring(nextFolder(start))) {
      pattern.set(0, start);
      boolean saysSomething =
          parts.size() == 1 || String.join("", pattern).replace(".qml", "").length() > 1;
      found = saysSomething ? fitting(candidates, pattern, false) : found;
    }
    return found;
  }

  private static int nextFolder(String path) {
    int slash = path.indexOf('/', 1);
    return slash < 0 ? path.length() : slash;
  }

  private static String withoutScheme(String url) {
    return url.substring(url.indexOf(':') + 1);
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }

  private static List<QmlFile> fitting(
      List<QmlFile> candidates, List<String> pattern, boolean fromStart) {
    return candidates.stream()
        .filter(file -> fits(slashed(file.path()), pattern, fromStart))
        .toList();
  }

  private static boolean fits(String path, List<String> pattern, boolean fromStart) {
    String last = pattern.get(pattern.size() - 1);
    if (!path.endsWith(last) || (fromStart && !path.startsWith(pattern.get(0)))) {
      return false;
    }
    int at = 0;
    for (String part : pattern.subList(0, pattern.size() - 1)) {
      at = path.indexOf(part, at);
      if (at < 0) {
        return false;
      }
      at += part.length();
    }
    return at <= path.length() - last.length();
  }
}
