package org.qml2cpp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qml2cpp.io.PortablePaths;

/** Qt's and KDE's commands that make QML modules and resources. */
final class CMakeModules {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "URI|VERSION|PAST_MAJOR_VERSIONS|STATIC|SHARED|CLASS_?NAME|TYPEINFO|(OPTIONAL_|DEFAULT_)?IMPORTS|DEPENDENCIES|SOURCES|QML_FILES|RESOURCES"
              + "|NAMESPACE|PREFIX|BASE|FILES|PATH|PRIVATE|OPTIONS|LANG|[A-Z]++(_[A-Z]++)++");

  private final FileTree tree;
  private final Build build;
  private final Map<Target, List<BuiltModule>> modules = new HashMap<>();
  private final Map<BuiltModule, String> prefixes = new HashMap<>();
  private final Map<String, Map<String, String>> properties = new HashMap<>();

  /** The file of the project from which {@code configure_file} makes each of its outputs. */
  private final Map<String, String> originals = new HashMap<>();

  private boolean isInDoubt;

  CMakeModules(FileTree tree, Build build) {
    this.tree = tree;
    this.build = build;
  }

  void setProperty(List<String> files, String name, String value) {
    build.budget.spend(files.size());
    files.forEach(
        file -> properties.computeIfAbsent(file, key -> new HashMap<>()).put(name, value));
  }

  void addCopy(String output, String input) {
    originals.put(output, input);
  }

  void doubtAll() {
    if (!isInDoubt) {
      modules.values().forEach(some -> some.forEach(module -> module.isWhole = false));
    }
    isInDoubt = true;
  }

  /** Returns the module's C++ sources. A word such as {@code MY_APP} after URI is no keyword. */
  List<String> add(Target target, CMakeArguments arguments, CMakeScope scope) {
    Map<String, List<String>> sections =
        arguments.sections(1, word -> KEYWORD.matcher(word).matches());
    int place = arguments.words().indexOf("URI");
    String uri = place < 0 ? Unknown.TEXT : arguments.get(place + 1);
    Path directory = tree.pathOf(scope.directory()).orElse(null);
    if (directory == null) {
      return List.of();
    }
    BuiltModule module = new BuiltModule(uri, target, directory);
    module.isWhole =
        !isInDoubt && sections.getOrDefault("", List.of()).stream().allMatch(Unknown::isAbsentFrom);
    modules.computeIfAbsent(target, key -> new ArrayList<>()).add(module);
    build.modules.add(module);
    String prefix = first(sections, "RESOURCE_PREFIX", "/qt/qml");
    prefixes.put(
        module,
        sections.containsKey("NO_RESOURCE_TARGET_PATH")
            ? prefix
            : prefix + "/" + uri.replace('.', '/'));
    for (String keyword : List.of("IMPORTS", "DEFAULT_IMPORTS")) {
      sections.getOrDefault(keyword, List.of()).stream()
          .filter(Unknown::isAbsentFrom)
          .forEach(other -> module.imports.add(other.split("/", -1)[0]));
    }
    addFiles(module, sections, "QML_FILES", scope);
    return sections.getOrDefault("SOURCES", List.of());
  }

  void addFiles(Target target, CMakeArguments arguments, CMakeScope scope) {
    Map<String, List<String>> sections =
        arguments.sections(1, word -> KEYWORD.matcher(word).matches());
    for (BuiltModule module : modules.getOrDefault(target, List.of())) {
      addFiles(module, sections, sections.containsKey("SOURCES") ? "SOURCES" : "QML_FILES", scope);
    }
  }

  /** KDE's command puts each file directly under its PATH, and Qt's keeps the file's own path. */
  private void addFiles(
      BuiltModule module, Map<String, List<String>> sections, String keyword, CMakeScope scope) {
    String prefix = first(sections, "PREFIX", prefixes.getOrDefault(module, ""));
    for (String word : sections.getOrDefault(keyword, List.of())) {
      build.budget.spend(5);
      String name = FileTree.resolve(scope.directory(), word);
      String original = originals.getOrDefault(name, name);
      if (!tree.isFile(original) || build.budget.isSpent()) {
        module.isWhole = false;
        continue;
      }
      Path file = tree.pathOf(original).orElseThrow();
      String alias =
          keyword.equals("SOURCES")
              ? first(sections, "PATH", ".") + "/" + PortablePaths.lastNameOf(name)
              : aliasOf(name, scope.directory());
      build.resources.add(prefix, alias, file);
      List<String> names =
          CMakeValue.split(
              property(name, "QT_QML_SOURCE_TYPENAME")
                  .orElse(PortablePaths.lastNameOf(name).split("\\.", -1)[0]));
      boolean isUnlisted =
          sections.containsKey("NO_QMLDIR_TYPES")
              || property(name, "QT_QML_SKIP_QMLDIR_ENTRY")
                  .filter(value -> value.matches("(?i)true|on|yes|1"))
                  .isPresent();
      module.files.put(file, isUnlisted ? List.of() : names);
    }
    addResources(sections.getOrDefault("RESOURCES", List.of()), prefix, scope.directory(), scope);
  }

  void addResources(CMakeArguments arguments, CMakeScope scope) {
    Map<String, List<String>> sections =
        arguments.sections(1, word -> KEYWORD.matcher(word).matches());
    addResources(
        sections.getOrDefault("FILES", List.of()),
        first(sections, "PREFIX", "/"),
        FileTree.resolve(scope.directory(), first(sections, "BASE", ".")),
        scope);
  }

  private void addResources(List<String> words, String prefix, String base, CMakeScope scope) {
    for (String word : words) {
      String name = FileTree.resolve(scope.directory(), word);
      QrcFile.add(prefix, aliasOf(name, base), originals.getOrDefault(name, name), tree, build);
    }
  }

  private String aliasOf(String file, String base) {
    return property(file, "QT_RESOURCE_ALIAS").orElseGet(() -> FileTree.relative(base, file));
  }

  private Optional<String> property(String file, String name) {
    return Optional.ofNullable(properties.getOrDefault(file, Map.of()).get(name))
        .filter(Unknown::isAbsentFrom);
  }

  private static String first(
      Map<String, List<String>> sections, String keyword, String otherwise) {
    return sections.getOrDefault(keyword, List.of()).stream().findFirst().orElse(otherwise);
  }
}
