package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.FileKind;
import org.qml2cpp.io.PortablePaths;

/** Reads the types of a directory from its qmldir, its QML files and its type descriptions. */
final class ModuleDirectories {
  private final Workspace workspace;
  private final Map<Path, QmlModule> directories = new HashMap<>();
  private final Map<Path, Map<Path, String>> singletons = new HashMap<>();
  private final Map<Map<String, Path>, List<QmlModule>> gathered = new HashMap<>();

  ModuleDirectories(Workspace workspace) {
    this.workspace = workspace;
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
                      all.add(moduleIn(requireNonNull(file.getParent())));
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

  /** The types of a directory: what its qmldir lists, then its other QML files. */
  QmlModule moduleIn(Path directory) {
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
      Modules.Found dependency = workspace.modules.find(uri, Version.LATEST);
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
    return workspace.modules.qtClass(name);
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
