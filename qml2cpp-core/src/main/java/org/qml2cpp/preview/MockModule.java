package org.qml2cpp.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.QmldirView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.ModuleContents;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.Workspace;

/**
 * A module that Qt's {@code qml} tool can import with no C++, since its declarations stand in for
 * their classes. A qmldir beside the sources would show those to Qt's compiler too, so this is a
 * second folder, of links. Paths are under the source directory.
 *
 * @param rewritten the declarations that Qt cannot load as they are
 * @param links the file behind each of the others, and behind each asset
 */
public record MockModule(
    Map<String, QmldirView> qmldirs, List<GeneratedFile> rewritten, Map<String, Path> links) {
  /** The import path of all such modules. */
  public static final String DIRECTORY = "dummydata/imports/";

  public static MockModule of(
      SourceModule module, Map<String, Path> resources, Workspace workspace) {
    String home = DIRECTORY + module.path() + "/";
    MockModule mock = new MockModule(new TreeMap<>(), new ArrayList<>(), new TreeMap<>());
    resources.forEach((path, file) -> mock.links.put(home + path, file));
    for (QmlFile declaration : workspace.declarationsIn(module.uri())) {
      String path = home + PortablePaths.relative(module.directory(), declaration.path());
      String text = MockText.of(declaration);
      if (!text.equals(declaration.document().source().text())) {
        mock.links.remove(path);
        mock.rewritten.add(GeneratedFile.of(path, text, ""));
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
}
