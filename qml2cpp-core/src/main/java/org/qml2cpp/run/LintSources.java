package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.BuildDirectories;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.BuiltModule;
import org.qml2cpp.types.SourceModule;

/** The files under some directories that lint reads, but for those in build directories. */
final class LintSources {
  private static final Pattern CPP =
      Pattern.compile("(?is).*\\.(h|hh|hpp|hxx|h\\+\\+|cc|cpp|cxx|c\\+\\+|mm|inl|ipp|tpp)");

  final List<Path> files = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();
  private final Diagnostics diagnostics;

  private LintSources(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Linked folders come last, so that a folder which is there twice is read under its real name.
   */
  static LintSources under(List<Path> directories, Diagnostics diagnostics) {
    LintSources sources = new LintSources(diagnostics);
    directories.forEach(sources::add);
    while (!sources.links.isEmpty()) {
      sources.add(sources.links.remove());
    }
    return sources;
  }

  private void add(Path directory) {
    try (Stream<Path> entries = Files.list(directory)) {
      Path real = directory.toRealPath();
      // A link to a folder above the project would bring in all that is around it.
      boolean isAbove =
          Files.isSymbolicLink(directory)
              && visited.stream().anyMatch(known -> known.startsWith(real));
      for (Path entry :
          !isAbove && visited.add(real) ? entries.sorted().toList() : List.<Path>of()) {
        BasicFileAttributes kind =
            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isDirectory() || (kind.isSymbolicLink() && Files.isDirectory(entry))) {
          if (!SourceTree.isPassedOver(entry) && !BuildDirectories.isQmakes(entry)) {
            (kind.isDirectory() ? (Consumer<Path>) this::add : (Consumer<Path>) links::add)
                .accept(entry);
          }
        } else if ((!PortablePaths.name(entry).startsWith(".") || entry.endsWith(".qmake.conf"))
            && (kind.isRegularFile() || Files.isRegularFile(entry))) {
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
    return named(Pattern.compile(regex, Pattern.DOTALL));
  }

  private List<Path> named(Pattern pattern) {
    return files.stream()
        .filter(file -> pattern.matcher(PortablePaths.name(file)).matches())
        .toList();
  }

  List<Path> cpp() {
    return named(CPP);
  }

  /** Lists of macros that a header may include. */
  List<Path> fragments() {
    return named("(?i).*\\.(inc|def)");
  }

  List<Path> buildFiles() {
    return named("CMakeLists\\.txt|qmldir|.*\\.(pr[oi]|cmake)");
  }

  /**
   * The modules that the build makes. One whose files are not all known has those of its folder.
   */
  List<SourceModule> modules(Settings settings, Build build) {
    Set<Path> code = new LinkedHashSet<>(named(".*\\.(qml|m?js)"));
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
