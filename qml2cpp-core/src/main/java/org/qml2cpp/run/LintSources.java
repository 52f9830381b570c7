package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.BuildDirectories;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.SourceModule;

/**
 * The files under some directories that lint reads, but for build directories and links to others.
 */
final class LintSources {
  private static final Pattern URI =
      Pattern.compile("(?:\\bURI\\s++\"?|QML_IMPORT_NAME\\s*+=\\s*+|(?m:^)module\\s++)([\\w.]++)");

  final List<Path> files = new ArrayList<>();
  private final Diagnostics diagnostics;

  private LintSources(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static LintSources under(List<Path> directories, Diagnostics diagnostics) {
    LintSources sources = new LintSources(diagnostics);
    directories.forEach(sources::add);
    return sources;
  }

  private void add(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path entry : entries.sorted().toList()) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!SourceTree.isPassedOver(entry) && !BuildDirectories.isQmakes(entry)) {
            add(entry);
          }
        } else if (!PortablePaths.name(entry).startsWith(".") && Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, directory, e));
    } catch (UncheckedIOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, directory, requireNonNull(e.getCause())));
    }
  }

  List<Path> named(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
    return files.stream()
        .filter(file -> pattern.matcher(PortablePaths.name(file)).matches())
        .distinct()
        .toList();
  }

  List<Path> cpp() {
    return named(".*\\.(h|hh|hpp|hxx|cc|cpp|cxx|mm)");
  }

  List<Path> buildFiles() {
    return named("CMakeLists\\.txt|qmldir|.*\\.(pr[oi]|cmake)");
  }

  /** The URIs that its build files and qmldirs give to modules. */
  Set<String> uris(SourceFiles contents) {
    return buildFiles().stream()
        .flatMap(file -> URI.matcher(contents.decoded(file)).results())
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  /** The folders that CMake makes modules of. Each has the files that no folder further in has. */
  List<SourceModule> modules(Settings settings) {
    Map<Path, List<String>> folders = new TreeMap<>();
    named("CMakeLists\\.txt").stream()
        .map(file -> requireNonNull(file.getParent()))
        .forEach(folder -> folders.put(folder, ModuleFolders.urisIn(folder)));
    settings.module().ifPresent(uri -> folders.put(settings.sourceDirectory(), List.of(uri)));
    folders.values().removeIf(List::isEmpty);
    Map<Path, List<Path>> members = new HashMap<>();
    for (Path file : named(".*\\.(qml|m?js)")) {
      folders.keySet().stream()
          .filter(file::startsWith)
          .max(Comparator.comparingInt(Path::getNameCount))
          .ifPresent(folder -> members.computeIfAbsent(folder, key -> new ArrayList<>()).add(file));
    }
    List<SourceModule> modules = new ArrayList<>();
    folders.forEach(
        (folder, uris) ->
            uris.forEach(
                uri ->
                    modules.add(
                        new SourceModule(
                            uri, folder, members.getOrDefault(folder, List.of()), true))));
    return modules;
  }
}
