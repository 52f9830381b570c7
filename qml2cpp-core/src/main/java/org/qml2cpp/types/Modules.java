package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.BuildDirectory;

/** Finds the modules that an import means. */
final class Modules {
  /**
   * The answer to one import by URI. Each module is null if there is none.
   *
   * @param own the project's or a library's, which wins over the bundled ones
   * @param directory where that one's qmldir is
   * @param inputs the files whose appearance would change the answer
   * @param root the project's directory that the engine needs as an import path, if any
   */
  record Found(
      @Nullable QmlModule own,
      @Nullable Path directory,
      @Nullable QmlModule ofQt5,
      @Nullable QmlModule ofQt6,
      Set<Path> inputs,
      @Nullable Path root) {}

  private final Workspace workspace;
  private final QtIndex qt5;
  private final QtIndex qt6;
  private final Map<String, Found> found = new HashMap<>();
  private final Map<String, List<Path>> declaredInProject = new HashMap<>();
  final SourceModules fromSources;

  Modules(Workspace workspace, QtIndex qt5, QtIndex qt6) {
    this.workspace = workspace;
    this.qt5 = qt5;
    this.qt6 = qt6;
    this.fromSources = new SourceModules(workspace);
    for (Path qmldir : workspace.layout.qmldirs()) {
      declaredInProject
          .computeIfAbsent(
              Qmldir.parse(workspace.files.text(qmldir)).uri(), uri -> new ArrayList<>())
          .add(requireNonNull(qmldir.getParent()));
    }
  }

  /** One of Qt's classes. */
  @Nullable NativeType qtClass(String name) {
    NativeType type = qt6.type(name);
    return type != null ? type : qt5.type(name);
  }

  /** The URIs under which users import one of Qt's types, the most usual first. */
  List<String> qtModulesWith(String typeName) {
    return Stream.of(qt6, qt5)
        .flatMap(
            index ->
                index.modulesWith(typeName).stream()
                    .filter(
                        uri ->
                            !uri.matches(
                                "(?i)QML|.*(impl|private|templates|nativestyle|stylekit).*"))
                    .sorted(
                        Comparator.comparing((String uri) -> !uri.matches("Qt(Quick|Qml)(\\..*)?"))
                            .thenComparingInt(String::length)
                            .thenComparing(Comparator.naturalOrder())))
        .toList();
  }

  boolean isMemberInQt(String name) {
    return qt6.hasMember(name) || qt5.hasMember(name);
  }

  Set<String> urisOfQmldirs() {
    return declaredInProject.keySet();
  }

  /** Whether one version of Qt has one of its modules in the version that an import asks for. */
  boolean isIn(Version engine, String uri, Version version) {
    return (engine.isQt6() ? qt6 : qt5).offers(uri, version, engine);
  }

  Found find(String uri, Version version) {
    String key = uri + " " + version;
    Found result = found.get(key);
    if (result == null) {
      result = search(uri, version);
      found.put(key, result);
    }
    return result;
  }

  private Found search(String uri, Version version) {
    QmlModule ofSources = fromSources.named(uri);
    if (ofSources != null) {
      return new Found(ofSources, null, null, null, Set.of(), null);
    }
    Set<Path> inputs = new HashSet<>();
    List<Path> roots = new ArrayList<>(workspace.layout.importPaths());
    roots.add(workspace.layout.sourceDirectory());
    Path directory = null;
    for (String candidate : directoryNames(uri, version)) {
      for (int i = 0; i < roots.size() && directory == null; i++) {
        Path qmldir = PortablePaths.resolve(roots.get(i), candidate + "/" + Qmldir.FILE_NAME);
        inputs.add(qmldir);
        directory = workspace.files.isReadable(qmldir) ? qmldir.getParent() : null;
      }
    }
    QmlModule ofQt5 = qt5.module(uri);
    QmlModule ofQt6 = qt6.module(uri);
    if (directory == null && ofQt5 == null && ofQt6 == null) {
      directory = declared(uri, version);
      directory =
          directory != null || workspace.existing == null
              ? directory
              : elsewhere(uri, version, workspace.existing);
    }
    return directory == null
        ? new Found(null, null, ofQt5, ofQt6, inputs, null)
        : new Found(
            workspace.directories.moduleIn(directory),
            directory,
            ofQt5,
            ofQt6,
            inputs,
            importRoot(directory, uri));
  }

  /**
   * A directory anywhere in the project whose qmldir has the URI; one named for the version first.
   */
  private @Nullable Path declared(String uri, Version version) {
    List<Path> directories = declaredInProject.getOrDefault(uri, List.of());
    for (String name : directoryNames(uri, version)) {
      for (Path directory : directories) {
        if (PortablePaths.relative(workspace.layout.sourceDirectory(), directory).endsWith(name)) {
          return directory;
        }
      }
    }
    return directories.isEmpty() ? null : directories.get(0);
  }

  /**
   * A qmldir of the project's that has the URI as its path; or else, for lack of sources, the
   * build's.
   */
  private @Nullable Path elsewhere(String uri, Version version, ExistingTypes cpp) {
    List<String> names = directoryNames(uri, version);
    BuildDirectory products = cpp.project.products();
    Stream<Path> built =
        Stream.concat(
                products.qmldirs.stream()
                    .filter(qmldir -> Qmldir.parse(workspace.files.text(qmldir)).uri().equals(uri)),
                names.stream()
                    .flatMap(
                        name ->
                            products.importPaths.stream()
                                .map(
                                    root ->
                                        PortablePaths.resolve(root, name + "/" + Qmldir.FILE_NAME)))
                    .filter(workspace.files::isReadable))
            .filter(qmldir -> cpp.registered.modulesFor(uri).isEmpty())
            .map(qmldir -> requireNonNull(qmldir.getParent()));
    return Stream.concat(
            names.stream().flatMap(name -> cpp.resources.modulesAt(name).stream()), built)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Path importRoot(Path directory, String uri) {
    Path root = directory;
    for (int i = uri.split("\\.", -1).length; i > 0 && root != null; i--) {
      root = root.getParent();
    }
    return root != null && root.startsWith(workspace.layout.sourceDirectory()) ? root : null;
  }

  /** For A.B 2.1: A/B.2.1, A.2.1/B, A/B.2, A.2/B and A/B, in the order that the engine tries. */
  private static List<String> directoryNames(String uri, Version version) {
    String plain = uri.replace('.', '/');
    List<String> suffixes = new ArrayList<>();
    if (version.minor() != Version.ANY) {
      suffixes.add("." + version);
    }
    if (version.major() != Version.ANY) {
      suffixes.add("." + version.major());
    }
    List<String> names = new ArrayList<>();
    for (String suffix : suffixes) {
      for (int at = plain.length(); at > 0; at = plain.lastIndexOf('/', at - 1)) {
        names.add(plain.substring(0, at) + suffix + plain.substring(at));
      }
    }
    names.add(plain);
    return names;
  }
}
