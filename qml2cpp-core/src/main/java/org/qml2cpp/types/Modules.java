package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.FileKind;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.BuildDirectory;

/** Finds the modules that an import means, and reads the ones that are directories. */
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
  private final Map<Path, QmlModule> directories = new HashMap<>();
  private final Map<Path, Map<Path, String>> singletons = new HashMap<>();
  private final Map<String, List<Path>> declaredInProject = new HashMap<>();
  private final Map<Map<String, Path>, List<QmlModule>> gathered = new HashMap<>();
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

  /** The singleton that a qmldir of the project lists a file as; first its own directory's. */
  Optional<QmlFile.Singleton> listedSingleton(Path file) {
    Path home = requireNonNull(file.getParent());
    return Stream.concat(
            Stream.of(home),
            workspace.layout.qmldirs().stream().map(qmldir -> requireNonNull(qmldir.getParent())))
        .filter(directory -> singletonsIn(directory).containsKey(file))
        .findFirst()
        .map(
            directory ->
                new QmlFile.Singleton(
                    requireNonNull(singletonsIn(directory).get(file)), directory));
  }

  /** It reads the qmldir alone, since a module's type descriptions take long to parse. */
  private Map<Path, String> singletonsIn(Path directory) {
    return singletons.computeIfAbsent(
        directory,
        key -> {
          Qmldir qmldir = Qmldir.parse(workspace.files.text(directory.resolve(Qmldir.FILE_NAME)));
          Map<Path, String> names = new HashMap<>();
          qmldir.types().stream()
              .filter(Qmldir.Entry::singleton)
              .forEach(
                  entry ->
                      names.putIfAbsent(
                          fileOf(entry, qmldir, directory, new QmlModule()), entry.name()));
          return names;
        });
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
            directory(directory), directory, ofQt5, ofQt6, inputs, importRoot(directory, uri));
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

  /**
   * The types of some files, by their names in a directory of the resources, that are not in a
   * folder.
   */
  List<QmlModule> gathered(Map<String, Path> files, @Nullable Path folder) {
    files
        .entrySet()
        .removeIf(
            file ->
                folder != null
                    && folder.equals(file.getValue().getParent())
                    && file.getKey().equals(PortablePaths.name(file.getValue())));
    return files.isEmpty()
        ? List.of()
        : gathered.computeIfAbsent(
            files,
            key -> {
              QmlModule module = new QmlModule();
              List<QmlModule> all = new ArrayList<>(List.of(module));
              files.forEach(
                  (name, file) -> {
                    if (name.equals(Qmldir.FILE_NAME)) {
                      all.add(directory(requireNonNull(file.getParent())));
                    } else {
                      module.export(
                          name.substring(0, name.indexOf('.')),
                          Version.LATEST,
                          () ->
                              workspace.files.isReadable(file)
                                  ? workspace.unit(file).root()
                                  : null);
                    }
                  });
              return all;
            });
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

  /** The types of a directory: what its qmldir lists, then its other QML files. */
  QmlModule directory(Path directory) {
    QmlModule module = directories.get(directory);
    if (module != null) {
      return module;
    }
    module = new QmlModule();
    directories.put(directory, module);
    Path file = directory.resolve(Qmldir.FILE_NAME);
    module.inputs.addAll(List.of(directory, file));
    if (workspace.files.isReadable(file)) {
      addListed(Qmldir.parse(workspace.files.text(file)), directory, module);
    }
    for (String name : workspace.files.qmlFilesIn(directory)) {
      String type =
          name.substring(
              0, name.length() - (name.endsWith(".ui.qml") ? ".ui.qml" : ".qml").length());
      module.export(
          type,
          new QmlModule.Export(
              Version.LATEST,
              () -> workspace.unit(PortablePaths.resolve(directory, name)).root(),
              QmlModule.Listing.UNLISTED,
              Availability.ALWAYS));
    }
    return module;
  }

  private void addListed(Qmldir qmldir, Path directory, QmlModule module) {
    module.reexports.addAll(qmldir.imports());
    for (Qmldir.Entry entry : qmldir.types()) {
      Path file = fileOf(entry, qmldir, directory, module);
      ExistingTypes cpp = workspace.existing;
      NativeType missing =
          cpp == null || workspace.files.disk.exists(file) || !workspace.isProjectFile(file)
              ? null
              : cpp.missingFile(
                  entry.name(),
                  entry.singleton(),
                  SourceFile.startOf(directory.resolve(Qmldir.FILE_NAME)));
      module.export(
          entry.name(),
          new QmlModule.Export(
              entry.since(),
              () -> workspace.files.isReadable(file) ? workspace.unit(file).root() : missing,
              entry.internal() ? QmlModule.Listing.INTERNAL : QmlModule.Listing.PUBLIC,
              Availability.ALWAYS));
    }
    List<String> relatedUris = new ArrayList<>(qmldir.dependencies());
    qmldir.imports().forEach(reexport -> relatedUris.add(reexport.uri()));
    List<QmlModule> related = new ArrayList<>(List.of(module));
    for (String name :
        qmldir.descriptions().isEmpty() ? List.of("plugins.qmltypes") : qmldir.descriptions()) {
      Path file = PortablePaths.resolve(directory, name);
      module.inputs.add(file);
      if (workspace.files.isReadable(file)) {
        addDescribed(file, qmldir.uri(), module, related);
      }
    }
    for (String uri : module.classes.isEmpty() ? List.<String>of() : relatedUris) {
      Found dependency = find(uri, Version.LATEST);
      module.inputs.addAll(dependency.inputs());
      QmlModule other = dependency.own();
      if (other != null) {
        related.add(other);
        module.inputs.addAll(List.copyOf(other.inputs));
      }
    }
  }

  private Path fileOf(Qmldir.Entry entry, Qmldir qmldir, Path directory, QmlModule module) {
    Path listed = PortablePaths.resolve(directory, entry.file());
    Path file =
        qmldir.hasPlugin() && !workspace.files.isReadable(listed)
            ? movedByPlugin(listed, directory, module)
            : listed;
    module.inputs.addAll(List.of(listed, file));
    return file;
  }

  /**
   * A plugin may register a listed type from a subdirectory. If just one has the file, that is it.
   */
  private Path movedByPlugin(Path listed, Path directory, QmlModule module) {
    List<Path> candidates =
        workspace.files.disk.listIfPresent(directory).stream()
            .filter(entry -> entry.kind() == FileKind.DIRECTORY)
            .map(inner -> inner.path().resolve(listed.getFileName()))
            .toList();
    module.inputs.addAll(candidates);
    List<Path> present = candidates.stream().filter(workspace.files::isReadable).toList();
    return present.size() == 1 ? present.get(0) : listed;
  }

  private void addDescribed(Path file, String uri, QmlModule module, List<QmlModule> related) {
    SourceFiles.Parsed parsed = workspace.files.parse(file);
    if (parsed.document().isEmpty()) {
      module.problems.add(asLibraryWarning(parsed.problems().get(0)));
      return;
    }
    for (TypeDescriptions.Described described : TypeDescriptions.read(parsed.document().get())) {
      NativeType type = new NativeType(described.facts(), name -> classIn(related, name));
      module.classes.putIfAbsent(type.name(), type);
      for (TypeDescriptions.Name name : described.names()) {
        Path source = file.resolveSibling(PortablePaths.percentEncode(name.name()) + ".qml");
        if (name.uri().isEmpty() || name.uri().equals(uri)) {
          module.export(
              name.name(),
              name.since(),
              () ->
                  described.composite() && workspace.files.isReadable(source)
                      ? workspace.unit(source).root()
                      : type);
        }
      }
    }
  }

  private @Nullable NativeType classIn(List<QmlModule> modules, String name) {
    for (QmlModule module : modules) {
      NativeType type = module.classes.get(name);
      if (type != null) {
        return type;
      }
    }
    return qtClass(name);
  }

  /** A fault in a library's file is not the user's to mend, so it never stops generation. */
  static Diagnostic asLibraryWarning(Diagnostic error) {
    return new Diagnostic(
        Code.BAD_MODULE,
        error.file(),
        error.line(),
        error.column(),
        "the types in this file are left out: " + error.message(),
        error.excerpt(),
        "");
  }
}
