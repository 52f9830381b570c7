package org.qml2cpp.preview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Enums;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.QmldirView;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.ModuleContents;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.TypeScope;
import org.qml2cpp.types.Workspace;

/**
 * A module that Qt's {@code qml} tool can import with no C++, since its declarations stand in for
 * their classes. A qmldir beside the sources would show those to Qt's compiler too, so this is a
 * second folder, of links. Paths are under the source directory.
 *
 * @param rewritten the files that Qt cannot load as they are
 * @param standIns the files that stand in for hand-written classes
 * @param links the file behind each of the others, and behind each asset
 */
public record MockModule(
    Map<String, QmldirView> qmldirs,
    List<GeneratedFile> rewritten,
    Map<String, Record> standIns,
    Map<String, Path> links) {
  /** The import path of all such modules. */
  public static final String DIRECTORY = "dummydata/imports/";

  /** Takes the directory that {@link #DIRECTORY} is in, where the user may have stand-ins too. */
  public static MockModule of(
      SourceModule module, Map<String, Path> resources, Workspace workspace, Path sourceDirectory) {
    String home = DIRECTORY + module.path() + "/";
    MockModule mock =
        new MockModule(new TreeMap<>(), new ArrayList<>(), new TreeMap<>(), new TreeMap<>());
    resources.forEach((path, file) -> mock.links.put(home + path, file));
    List<QmlFile> declarations = workspace.declarationsIn(module.uri());
    Set<String> assigned = MockText.assignedIn(declarations);
    for (Path source : declarations.isEmpty() ? List.<Path>of() : module.files()) {
      if (source.toString().endsWith(".qml")) {
        mock.rewrite(
            home + PortablePaths.relative(module.directory(), source),
            workspace.unit(source),
            assigned);
      }
    }
    List<ModuleContents.Entry> entries = new ArrayList<>();
    for (Path file : module.files()) {
      workspace
          .nameInModule(file)
          .ifPresent(
              name ->
                  entries.add(
                      new ModuleContents.Entry(
                          name,
                          PortablePaths.relative(module.directory(), file),
                          file.toString().endsWith(".qml") && workspace.unit(file).isSingleton())));
    }
    Set<String> names =
        entries.stream()
            .map(ModuleContents.Entry::name)
            .collect(Collectors.toCollection(HashSet::new));
    ownStandIns(PortablePaths.resolve(sourceDirectory, home), home, workspace)
        .filter(entry -> names.add(entry.name()))
        .forEach(entries::add);
    for (ClassStandIn standIn : standInsFor(module, declarations, workspace)) {
      if (names.add(standIn.name())) {
        mock.standIns.put(home + standIn.name() + ".qml", standIn);
        entries.add(
            new ModuleContents.Entry(
                standIn.name(), standIn.name() + ".qml", standIn.isSingleton()));
      }
    }
    List<String> importers = workspace.importersIn(module);
    for (String directory : module.directories()) {
      String path = home + (directory.isEmpty() ? "" : directory + "/") + "qmldir";
      mock.qmldirs.put(
          path,
          QmldirView.inside(
              path,
              directory,
              module.uri(),
              entries,
              directory,
              directory.isEmpty() || !QmldirView.hasImporter(directory, importers)));
    }
    return mock;
  }

  private void rewrite(String path, QmlFile file, Set<String> assigned) {
    String text = MockText.of(file, assigned);
    if (!text.equals(file.document().source().text())) {
      links.remove(path);
      rewritten.add(GeneratedFile.of(path, text, ""));
    }
  }

  /** The QML files in a module's folder that are neither links nor written by qml2cpp. */
  private static Stream<ModuleContents.Entry> ownStandIns(
      Path folder, String home, Workspace workspace) {
    return Disk.filesUnder(folder, false).stream()
        .filter(file -> folder.equals(file.getParent()) && file.toString().endsWith(".qml"))
        .filter(file -> !Files.isSymbolicLink(file))
        .filter(
            file ->
                !Objects.requireNonNullElse(Disk.textIfPresent(file), "")
                    .startsWith(GeneratedFile.markOf(home + PortablePaths.name(file))))
        .sorted()
        .flatMap(
            file ->
                SourceModule.nameOf(file)
                    .map(
                        name ->
                            new ModuleContents.Entry(
                                name, PortablePaths.name(file), workspace.unit(file).isSingleton()))
                    .stream());
  }

  /** For the module's hand-written classes, and for the types that only a cppType explains. */
  private static List<ClassStandIn> standInsFor(
      SourceModule module, List<QmlFile> declarations, Workspace workspace) {
    List<ClassStandIn> all = new ArrayList<>();
    workspace
        .withCpp()
        .classesIn(module.uri())
        .forEach(
            (name, type) -> {
              if (type instanceof NativeType own && name.matches("[A-Z]\\w*")) {
                all.add(ClassStandIn.of(name, own));
              }
            });
    for (QmlFile file : declarations) {
      file.root().object().typeNames().stream()
          .map(TypeScope::elementOf)
          .filter(name -> name.matches("[A-Z]\\w*") && file.knowsAllImports())
          .filter(name -> !file.scope.isTypeName(name) && Enums.named(name, file).isEmpty())
          .forEach(name -> all.add(ClassStandIn.empty(name)));
    }
    return all;
  }
}
