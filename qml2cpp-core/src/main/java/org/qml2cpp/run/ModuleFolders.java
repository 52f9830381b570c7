package org.qml2cpp.run;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.SourceModule;

/**
 * The project's own module, and the other folders that its CMakeLists.txt files make modules of.
 */
final class ModuleFolders {
  static final String URI = "[A-Za-z_]\\w*+(?:\\.[A-Za-z_]\\w*+)*+";

  static final String LISTS = "CMakeLists.txt";
  private static final Pattern COMMENT = Pattern.compile("#\\[(=*+)\\[(?s:.*?)]\\1]|#.*+");
  private static final Pattern MODULE =
      Pattern.compile(
          "(?i:\\b(?:qt6?|ecm)_add_qml_module)\\s*+\\([^()]*?\\sURI\\s++\"?(" + URI + ")[\"\\s)]");

  /**
   * One module's folder.
   *
   * @param resources its QML and assets, by their paths under it
   */
  record Folder(SourceModule module, NavigableMap<String, Path> resources) {}

  private final Settings settings;
  private final DiskView disk;
  private final Diagnostics diagnostics;
  private final Map<Path, List<String>> others = new TreeMap<>();

  private ModuleFolders(Settings settings, DiskView disk, Diagnostics diagnostics) {
    this.disk = disk;
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  /** The project's own comes first. There are none without the parameter {@code module}. */
  static List<Folder> find(
      Settings settings,
      NavigableMap<String, Path> sources,
      DiskView disk,
      Diagnostics diagnostics) {
    return settings
        .module()
        .map(uri -> new ModuleFolders(settings, disk, diagnostics).find(uri, sources))
        .orElse(List.of());
  }

  private List<Folder> find(String own, NavigableMap<String, Path> sources) {
    search(top(settings, disk), own);
    List<Folder> folders =
        new ArrayList<>(List.of(folder(own, settings.sourceDirectory(), sources)));
    others.forEach(
        (directory, uris) -> {
          NavigableMap<String, Path> files =
              SourceTree.list(directory, List.of(), disk, new Diagnostics());
          uris.forEach(uri -> folders.add(folder(uri, directory, files)));
        });
    return folders;
  }

  /** The project's directory, or the one above that adds it as a subdirectory, and so on. */
  static Path top(Settings settings, DiskView disk) {
    Path top = settings.baseDirectory();
    for (Path above = top.getParent(); above != null; above = above.getParent()) {
      String way = Pattern.quote(PortablePaths.relative(above, top));
      if (Pattern.compile("(?i:add_subdirectory)\\s*\\(\\s*\"?" + way + "[\"\\s)]")
          .matcher(commandsIn(above, disk))
          .find()) {
        top = above;
      }
    }
    return top;
  }

  private static String commandsIn(Path directory, DiskView disk) {
    return COMMENT.matcher(disk.textOf(directory.resolve(LISTS))).replaceAll("");
  }

  /** The modules that a folder's CMakeLists.txt makes. */
  private List<String> urisIn(Path directory) {
    return MODULE
        .matcher(commandsIn(directory, disk))
        .results()
        .map(found -> found.group(1))
        .distinct()
        .toList();
  }

  private void search(Path directory, String own) {
    Path sources = settings.sourceDirectory();
    for (String uri : urisIn(directory)) {
      if (!uri.equals(own) && !directory.equals(sources)) {
        others.computeIfAbsent(directory, key -> new ArrayList<>()).add(uri);
      } else if (!directory.equals(sources) && directory.startsWith(sources)) {
        diagnostics.add(
            Diagnostic.of(
                Code.BAD_CONFIGURATION,
                directory.resolve(LISTS),
                "this makes the module " + own + " of a folder inside sourceDirectory",
                "set sourceDirectory to this folder"));
      }
    }
    // If it cannot be listed, an import of a module in it is reported as unknown.
    for (DirectoryEntry entry : disk.listIfPresent(directory)) {
      if (entry.isPlainDirectory() && !SourceTree.isPassedOver(entry.path(), disk)) {
        search(entry.path(), own);
      }
    }
  }

  private Folder folder(String uri, Path directory, NavigableMap<String, Path> files) {
    List<Path> inner =
        Stream.concat(others.keySet().stream(), Stream.of(settings.sourceDirectory()))
            .filter(other -> other.startsWith(directory) && !other.equals(directory))
            .toList();
    NavigableMap<String, Path> resources = new TreeMap<>(files);
    resources.values().removeIf(file -> inner.stream().anyMatch(file::startsWith));
    resources.remove("qmldir"); // the module's is generated
    // A folder with a qmldir is a module of its own, and a file selector's holds only variants.
    List<String> apart =
        resources.keySet().stream()
            .filter(SourceTree::isQmldir)
            .map(path -> PortablePaths.directoryOf(path) + "/")
            .toList();
    List<Path> code =
        resources.entrySet().stream()
            .filter(file -> file.getKey().endsWith(".qml") || SourceTree.isScript(file.getKey()))
            .filter(
                file ->
                    !file.getKey().matches("(.*/)?\\+[^/]*/.*")
                        && apart.stream().noneMatch(file.getKey()::startsWith))
            .map(Map.Entry::getValue)
            .toList();
    return new Folder(
        new SourceModule(uri, directory, code, directory.equals(settings.sourceDirectory())),
        resources);
  }
}
