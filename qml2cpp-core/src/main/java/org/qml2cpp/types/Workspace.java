package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.ScriptFile;

/** The QML that one run can see: the project's files, the import paths and Qt's own modules. */
public final class Workspace {
  /**
   * Where to look. All paths are absolute and normalized.
   *
   * @param resourcePrefix where the source directory is in the resources, between slashes
   * @param qmldirs the module definitions under the source directory
   * @param modules the project's folders that CMake makes modules of, its own first
   */
  public record Layout(
      Path sourceDirectory,
      String resourcePrefix,
      List<Path> importPaths,
      List<Path> qmldirs,
      List<SourceModule> modules,
      QtVersions qt) {}

  final Layout layout;
  final SourceFiles files;
  final Modules modules;
  final ModuleDirectories directories;
  @Nullable ExistingTypes existing;
  private final Map<Path, QmlFile> units = new HashMap<>();
  private Supplier<Optional<CppProject>> offeredCpp = Optional::empty;
  private @Nullable Workspace twin;

  public Workspace(Layout layout, SourceFiles files) {
    this(layout, files, QtIndex.bundled(5, layout.qt()), QtIndex.bundled(6, layout.qt()));
  }

  Workspace(Layout layout, SourceFiles files, QtIndex qt5, QtIndex qt6) {
    this.layout = layout;
    this.files = files;
    this.directories = new ModuleDirectories(this);
    this.modules = new Modules(this, qt5, qt6);
  }

  /** Makes the project's C++ classes types. Call it before any type is asked for. */
  public ExistingTypes addCpp(CppProject project) {
    existing = new ExistingTypes(this, project);
    return existing;
  }

  /** Gives the way to the same files with the project's C++, which few runs need. */
  public void offerCpp(Supplier<Optional<CppProject>> project) {
    offeredCpp = project;
  }

  /** The workspace that has the project's C++ classes as types; this one if there is no other. */
  public Workspace withCpp() {
    if (twin == null) {
      Optional<CppProject> project = offeredCpp.get();
      Workspace other = project.isEmpty() ? this : new Workspace(layout, files);
      project.ifPresent(other::addCpp);
      twin = other;
    }
    return twin;
  }

  public QmlFile unit(Path file) {
    QmlFile unit = units.get(file);
    if (unit == null) {
      unit = new QmlFile(this, file, files.parse(file));
      units.put(file, unit);
    }
    return unit;
  }

  /** The modules that are read from their sources. */
  public List<SourceModule> sourceModules() {
    return layout.modules();
  }

  /** Whether a file is the project's own, and not a library's from an import path. */
  boolean isProjectFile(Path file) {
    if (file.startsWith(layout.sourceDirectory())) {
      return true;
    }
    for (Path importPath : layout.importPaths()) {
      if (file.startsWith(importPath)) {
        return false;
      }
    }
    return true;
  }

  Set<Path> scriptsFrom(Document document) {
    Set<Path> found = new LinkedHashSet<>();
    for (Document.Import statement : document.imports()) {
      if (statement.quoted() && statement.target().endsWith("js")) {
        addScript(locate(statement.target(), document.source().path()), found);
      }
    }
    return found;
  }

  private void addScript(@Nullable Path script, Set<Path> found) {
    // Most scripts name no other, and so need not be parsed for this.
    if (script != null
        && found.add(script)
        && Stream.of("js\"", "js'").anyMatch(files.decoded(script)::contains)) {
      files
          .script(script)
          .ifPresent(
              parsed ->
                  parsed
                      .imports()
                      .forEach(statement -> addScript(locate(statement.url(), script), found)));
    }
  }

  /** The file or directory that a URL in a QML file names, unless it is remote or absolute. */
  @Nullable Path locate(String url, Path from) {
    String path = url.startsWith("qrc:") ? url.substring("qrc:".length()) : url;
    if (path.contains(":")) {
      return null;
    }
    if (!url.startsWith("qrc:") && !path.startsWith("/")) {
      Path onDisk = PortablePaths.resolve(requireNonNull(from.getParent()), path);
      return existing == null || files.disk.exists(onDisk)
          ? onDisk
          : existing.resources.beside(path, from).orElse(onDisk);
    }
    if (existing != null) {
      return existing.resources.locate(path);
    }
    String rooted = ("/" + path + "/").replaceAll("/+", "/");
    return rooted.startsWith(layout.resourcePrefix())
        ? PortablePaths.resolve(
            layout.sourceDirectory(), rooted.substring(layout.resourcePrefix().length()))
        : null;
  }

  /** The files with {@code @CppType} in one of the project's modules. */
  public List<QmlFile> declarationsIn(String uri) {
    return layout.modules().stream()
        .filter(module -> module.uri().equals(uri))
        .flatMap(module -> module.files().stream())
        .filter(file -> file.toString().endsWith(".qml") && mayBeDeclaration(file))
        .map(this::unit)
        .filter(QmlFile::isDeclaration)
        .toList();
  }

  /** False if a file's text shows that it has no {@code @CppType}, whether or not it parses. */
  public boolean mayBeDeclaration(Path file) {
    return files.decoded(file).contains("CppType");
  }

  /** The name under which its module's qmldir lists a QML file or a library script. */
  public Optional<String> nameInModule(Path file) {
    return SourceModule.nameOf(file)
        .filter(
            name ->
                file.toString().endsWith(".qml")
                    || files.script(file).filter(ScriptFile::shared).isPresent());
  }

  /** The files of a module that import it by its URI, as paths under its folder. */
  public List<String> importersIn(SourceModule module) {
    return module.files().stream()
        .filter(file -> file.toString().endsWith(".qml"))
        .filter(
            file ->
                unit(file).document().imports().stream()
                    .anyMatch(found -> found.target().equals(module.uri())))
        .map(file -> PortablePaths.relative(module.directory(), file))
        .toList();
  }

  Optional<Path> fileIn(String uri, String name) {
    return layout.modules().stream()
        .filter(module -> module.uri().equals(uri))
        .flatMap(module -> module.files().stream())
        .filter(file -> PortablePaths.name(file).equals(name + ".qml"))
        .findFirst();
  }

  /** The declared types of a module, and the classes that the C++ may register in it. */
  public Map<String, ObjectType> classesIn(String uri) {
    Map<String, ObjectType> classes = new TreeMap<>();
    declarationsIn(uri).forEach(file -> classes.put(file.root().name(), file.root()));
    for (QmlModule module :
        existing == null
            ? List.<QmlModule>of()
            : Stream.concat(
                    existing.registered.modulesFor(uri).stream(),
                    Stream.of(existing.registered.unplaced))
                .toList()) {
      module
          .exports
          .keySet()
          .forEach(
              name ->
                  Optional.ofNullable(module.find(name))
                      .filter(ObjectType::isProvided)
                      .ifPresent(type -> classes.putIfAbsent(name, type)));
    }
    return classes;
  }
}
