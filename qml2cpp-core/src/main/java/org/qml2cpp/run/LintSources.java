package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.BuildDirectories;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.FileKind;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.BuiltModule;
import org.qml2cpp.types.SourceModule;

/** The files under some directories that lint reads, but for those in build directories. */
final class LintSources {
  private static final Set<String> CPP =
      Set.of("h", "hh", "hpp", "hxx", "h++", "cc", "cpp", "cxx", "c++", "mm", "inl", "ipp", "tpp");

  final List<Path> files = new ArrayList<>();

  /** By their endings in lower case; a name without a dot is its own ending. */
  private final Map<String, List<Path>> byEnding = new TreeMap<>();

  private final Set<Path> visited = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();
  private final DiskView disk;
  private final Diagnostics diagnostics;

  private LintSources(DiskView disk, Diagnostics diagnostics) {
    this.disk = disk;
    this.diagnostics = diagnostics;
  }

  /**
   * Linked folders come last, so that a folder which is there twice is read under its real name.
   */
  static LintSources under(List<Path> directories, DiskView disk, Diagnostics diagnostics) {
    LintSources sources = new LintSources(disk, diagnostics);
    directories.forEach(sources::addRootOrLink);
    while (!sources.links.isEmpty()) {
      sources.addRootOrLink(sources.links.remove());
    }
    return sources;
  }

  private void addRootOrLink(Path directory) {
    try {
      Path real = disk.realPathOf(directory);
      // A link to a folder above the project would bring in all that is around it.
      if (!isLink(directory, real) || visited.stream().noneMatch(known -> known.startsWith(real))) {
        add(directory, real);
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, directory, e));
    }
  }

  private boolean isLink(Path directory, Path real) throws IOException {
    Path parent = directory.getParent();
    return parent != null && !disk.realPathOf(parent).resolve(directory.getFileName()).equals(real);
  }

  private void add(Path directory, Path real) {
    try {
      for (DirectoryEntry entry :
          visited.add(real) ? disk.list(directory) : List.<DirectoryEntry>of()) {
        Path path = entry.path();
        if (entry.kind() == FileKind.FILE) {
          addFile(path, entry.name());
        } else if (entry.kind() == FileKind.DIRECTORY && entry.isLink() && !isPassedOver(path)) {
          links.add(path);
        } else if (entry.isPlainDirectory() && !isPassedOver(path)) {
          add(path, real.resolve(path.getFileName()));
        }
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, directory, e));
    }
  }

  private boolean isPassedOver(Path directory) {
    return SourceTree.isPassedOver(directory, disk) || BuildDirectories.isQmakes(directory, disk);
  }

  private void addFile(Path file, String name) {
    if (!name.startsWith(".") || name.equals(".qmake.conf")) {
      files.add(file);
      byEnding
          .computeIfAbsent(
              name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
              key -> new ArrayList<>())
          .add(file);
    }
  }

  private Stream<Path> withEndings(Collection<String> endings) {
    return endings.stream()
        .flatMap(ending -> byEnding.getOrDefault(ending, List.of()).stream())
        .sorted();
  }

  /** The engine is strict about the case of these. */
  List<Path> endingIn(String... endings) {
    return withEndings(List.of(endings))
        .filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
        .toList();
  }

  List<Path> qmldirs() {
    return withEndings(List.of("qmldir")).filter(file -> file.endsWith("qmldir")).toList();
  }

  List<Path> cpp() {
    return withEndings(CPP).toList();
  }

  /** Lists of macros that a header may include. */
  List<Path> fragments() {
    return withEndings(List.of("inc", "def")).toList();
  }

  List<Path> buildFiles() {
    Stream<Path> lists =
        withEndings(List.of("txt")).filter(file -> file.endsWith(ModuleFolders.LISTS));
    return Stream.of(lists, qmldirs().stream(), withEndings(List.of("pro", "pri", "cmake")))
        .flatMap(Function.identity())
        .toList();
  }

  /**
   * The modules that the build makes. One whose files are not all known has those of its folder.
   */
  List<SourceModule> modules(Settings settings, Build build) {
    Set<Path> code = new LinkedHashSet<>(endingIn("qml", "js", "mjs"));
    Set<Path> folders = new HashSet<>();
    build.modules.forEach(built -> folders.add(built.directory));
    settings.module().ifPresent(uri -> folders.add(settings.sourceDirectory()));
    Function<Path, List<Path>> inFolder =
        folder ->
            code.stream()
                .filter(
                    file ->
                        file.startsWith(folder)
                            && folders.stream()
                                .noneMatch(
                                    other ->
                                        file.startsWith(other)
                                            && other.getNameCount() > folder.getNameCount()))
                .toList();
    List<SourceModule> modules = new ArrayList<>();
    settings
        .module()
        .ifPresent(
            uri ->
                modules.add(
                    new SourceModule(
                        uri,
                        settings.sourceDirectory(),
                        inFolder.apply(settings.sourceDirectory()),
                        true)));
    for (BuiltModule built : build.modules) {
      Stream<Path> listed =
          Stream.concat(
              built.files.keySet().stream().filter(code::contains),
              built.isWhole() && !built.files.isEmpty()
                  ? Stream.empty()
                  : inFolder.apply(built.directory).stream());
      built
          .uri
          .filter(uri -> !settings.module().equals(Optional.of(uri)))
          .ifPresent(
              uri ->
                  modules.add(
                      new SourceModule(uri, built.directory, listed.distinct().toList(), true)));
    }
    return modules;
  }
}
