package org.qml2cpp.headers.preprocess;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Target;

/** Which file each include means, and so which files another one sees. Any thread may ask. */
public final class Includes {
  private final List<Outline> files;
  private final Map<SourceFile, Integer> numbers = new HashMap<>();
  private final Map<String, List<SourceFile>> byName = new HashMap<>();
  private final Map<Path, List<Target>> targets = new HashMap<>();
  private final Map<SourceFile, List<SourceFile>> direct = new ConcurrentHashMap<>();
  private final Map<SourceFile, BitSet> seen = new ConcurrentHashMap<>();

  public Includes(List<Outline> files, List<Target> built) {
    this.files = files;
    for (Outline file : files) {
      numbers.put(file.source, numbers.size());
      byName
          .computeIfAbsent(keyOf(PortablePaths.name(file.source.path())), key -> new ArrayList<>(1))
          .add(file.source);
    }
    built.forEach(
        target ->
            target.sources.forEach(
                source -> targets.computeIfAbsent(source, key -> new ArrayList<>(1)).add(target)));
  }

  /** A project that is built on Windows or macOS may spell a name in another case. */
  private static String keyOf(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase(Locale.ROOT);
  }

  /** The targets that list a file. */
  List<Target> targetsOf(SourceFile file) {
    return targets.getOrDefault(file.path(), List.of());
  }

  /**
   * Whether the build puts two headers in different targets. It may list only their source files.
   */
  public boolean areOfDifferentTargets(SourceFile first, SourceFile second) {
    List<Target> own = targetsAround(first);
    List<Target> other = targetsAround(second);
    return !own.isEmpty() && !other.isEmpty() && Collections.disjoint(own, other);
  }

  private List<Target> targetsAround(SourceFile header) {
    Path source =
        PortablePaths.resolve(
            requireNonNullElse(header.path().getParent(), header.path()),
            PortablePaths.name(header.path()).replaceFirst("\\.\\w+$", ".cpp"));
    return Stream.concat(
            targetsOf(header).stream(), targets.getOrDefault(source, List.of()).stream())
        .toList();
  }

  /**
   * The file beside the including one, or else those in its targets' include directories, or else
   * those whose paths end so. Several remain where each platform has its own.
   */
  List<SourceFile> resolve(String path, SourceFile from) {
    List<SourceFile> named = byName.getOrDefault(keyOf(path), List.of());
    if (named.isEmpty()) {
      return named;
    }
    if (named.size() > 1 || path.contains("..")) {
      List<SourceFile> beside = in(Stream.ofNullable(from.path().getParent()), path, named);
      List<SourceFile> found =
          beside.isEmpty() || beside.contains(from)
              ? in(
                  targetsOf(from).stream().flatMap(target -> target.includeDirectories.stream()),
                  path,
                  named)
              : beside;
      if (!found.isEmpty()) {
        return found;
      }
    }
    String ending =
        "/"
            + path.substring(path.lastIndexOf("./") < 0 ? 0 : path.lastIndexOf("./") + 2)
                .replace('\\', '/');
    List<SourceFile> found = new ArrayList<>(1);
    for (SourceFile file : named) {
      String whole = "/" + file.path().toString().replace('\\', '/');
      if (file != from
          && whole.regionMatches(
              true, whole.length() - ending.length(), ending, 0, ending.length())) {
        found.add(file);
      }
    }
    return nearest(found, Function.identity(), from);
  }

  private static List<SourceFile> in(
      Stream<Path> directories, String path, List<SourceFile> named) {
    Set<Path> paths =
        directories
            .map(directory -> PortablePaths.resolve(directory, path))
            .collect(Collectors.toSet());
    return named.stream().filter(file -> paths.contains(file.path())).toList();
  }

  /** Those of some things whose files share the most directories with one file. */
  public static <T> List<T> nearest(
      List<T> things, Function<T, SourceFile> fileOf, SourceFile from) {
    if (things.size() < 2) {
      return things;
    }
    int most =
        things.stream()
            .mapToInt(thing -> sharedDirectories(fileOf.apply(thing).path(), from.path()))
            .max()
            .orElseThrow();
    return things.stream()
        .filter(thing -> sharedDirectories(fileOf.apply(thing).path(), from.path()) == most)
        .toList();
  }

  private static int sharedDirectories(Path first, Path second) {
    int count = 0;
    while (count + 1 < Math.min(first.getNameCount(), second.getNameCount())
        && first.getName(count).equals(second.getName(count))) {
      count++;
    }
    return count;
  }

  /** Whether a file is another one, or includes it at any depth. */
  public boolean sees(SourceFile file, SourceFile other) {
    return file == other || seen.computeIfAbsent(file, this::closureOf).get(numberOf(other));
  }

  public Outline outlineOf(SourceFile file) {
    return files.get(numberOf(file));
  }

  private int numberOf(SourceFile file) {
    return requireNonNull(numbers.get(file));
  }

  private BitSet closureOf(SourceFile start) {
    BitSet reached = new BitSet();
    Deque<SourceFile> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (SourceFile next : direct.computeIfAbsent(waiting.pop(), this::includedBy)) {
        if (!reached.get(numberOf(next))) {
          reached.set(numberOf(next));
          waiting.push(next);
        }
      }
    }
    return reached;
  }

  List<SourceFile> includedBy(SourceFile file) {
    List<SourceFile> included = new ArrayList<>();
    files.get(numberOf(file)).includes.forEach(path -> included.addAll(resolve(path, file)));
    return included;
  }
}
