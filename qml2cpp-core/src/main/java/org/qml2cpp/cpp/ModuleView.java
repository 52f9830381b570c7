package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ModuleContents;

/**
 * The input of the templates that make a QML module of the project. Paths are under the source
 * directory.
 *
 * @param key the URI as part of a C++ name
 * @param values its value types, which say themselves how they are registered
 * @param handWritten the classes with {@code QML_ELEMENT} that its declarations name
 * @param unlisted the QML files and scripts that no qmldir lists
 * @param wrapped the files that have a wrapper, which knows their URL
 * @param besideImporters those that name a script which their directory's qmldir cannot list
 * @param needsImport the files that see the module's types only where Qt imports it for them
 */
record ModuleView(
    String uri,
    String key,
    Text sourceDirectory,
    Text resourcePrefix,
    List<Element> elements,
    List<CppClass> values,
    List<HandWritten> handWritten,
    List<QmldirView> qmldirs,
    List<Text> listed,
    List<Text> singletons,
    List<Text> unlisted,
    List<Text> assets,
    List<Text> declarations,
    List<Text> wrapped,
    List<Text> needsImport,
    List<Text> besideImporters) {
  /** Where every engine looks for modules, whatever the version of Qt. */
  private static final String IMPORTS = "qt-project.org/imports/";

  private static final String DETOUR = "qmldirs/imported.qmldir";

  /** A class under its name in QML. */
  record Element(String name, CppClass type, boolean isSingleton, boolean isCreatable) {}

  /** A class that says itself how it is registered. */
  record HandWritten(String name, String include) {}

  static ModuleView of(
      ModuleContents module, BuildLayout layout, Naming naming, CppOptions options) {
    Set<String> listed =
        module.entries().stream().map(ModuleContents.Entry::source).collect(Collectors.toSet());
    Predicate<String> isCode = path -> path.matches("(?s).*\\.(qml|m?js)");
    // An import finds the module's own qmldir in Qt's two places, and where a wrapper points it.
    boolean hasWrappers = layout.sources().size() > module.declarations().size();
    boolean isFound =
        options
            .moduleRoot()
            .filter(root -> hasWrappers || Set.of("/qt/qml/", "/" + IMPORTS).contains(root))
            .isPresent();
    Predicate<String> listsScripts =
        directory ->
            (isFound && directory.isEmpty())
                || !QmldirView.hasImporter(directory, module.importers());
    return new ModuleView(
        module.uri(),
        module.uri().replace('.', '_'),
        BuildView.directory(layout.sourceDirectory()),
        new Text(options.resourcePrefix()),
        module.classes().stream()
            .filter(type -> !type.isValue())
            .map(
                type ->
                    new Element(
                        type.type().name(),
                        naming.declared(type.type()),
                        type.creation() == DeclaredClass.Creation.SINGLETON,
                        type.creation() == DeclaredClass.Creation.BY_QML))
            .toList(),
        module.classes().stream()
            .filter(DeclaredClass::isValue)
            .map(DeclaredClass::type)
            .map(naming::declared)
            .toList(),
        handWrittenIn(module, naming),
        qmldirs(module, options.resourcePrefix(), listsScripts),
        texts(module.entries().stream().map(ModuleContents.Entry::source)),
        texts(
            module.entries().stream()
                .filter(ModuleContents.Entry::isSingleton)
                .map(ModuleContents.Entry::source)),
        texts(
            layout.resources().stream()
                .filter(path -> isCode.test(path) && !listed.contains(path))),
        texts(layout.resources().stream().filter(isCode.negate())),
        texts(module.declarations().stream()),
        texts(layout.sources().stream().filter(path -> !module.declarations().contains(path))),
        texts(module.needsImport().stream()),
        texts(
            module.scriptUsers().stream()
                .filter(path -> !listsScripts.test(PortablePaths.directoryOf(path)))));
  }

  private static List<HandWritten> handWrittenIn(ModuleContents module, Naming naming) {
    return module.classes().stream()
        .flatMap(
            type ->
                Stream.concat(
                    type.memberTypes().stream(), type.base().map(BaseClass::type).stream()))
        .map(DataType::elementOf)
        .flatMap(
            type ->
                type instanceof DataType.HandWritten own && own.isElement() && own.isObject()
                    ? Stream.of(new HandWritten(own.className(), naming.includeOf(own)))
                    : Stream.empty())
        .distinct()
        .sorted(Comparator.comparing(HandWritten::name))
        .toList();
  }

  private static List<Text> texts(Stream<String> paths) {
    return paths.map(Text::new).toList();
  }

  /** One for each directory, since a file imports its own; and one for {@code import} by URI. */
  private static List<QmldirView> qmldirs(
      ModuleContents module, String prefix, Predicate<String> listsScripts) {
    String imported = IMPORTS + module.uri().replace('.', '/');
    List<QmldirView> all = new ArrayList<>();
    if (!prefix.equals("/" + imported + "/")) {
      // Qt takes a singleton that finds itself by this detour for one that makes itself. The
      // module's files still see such a one, through the qmldir of their own directory.
      List<ModuleContents.Entry> entries =
          module.entries().stream()
              .filter(
                  entry -> !(entry.isSingleton() && module.importers().contains(entry.source())))
              .toList();
      all.add(
          QmldirView.of(
              DETOUR,
              "/" + imported,
              module.uri(),
              entries,
              source -> QmldirView.wayUp(imported) + prefix.substring(1) + source));
    }
    for (String directory : module.directories()) {
      all.add(
          QmldirView.inside(
              "qmldirs/module" + (directory.isEmpty() ? "" : "/" + directory) + ".qmldir",
              prefix + directory,
              module.uri(),
              module.entries(),
              directory,
              listsScripts.test(directory)));
    }
    return all;
  }

  /** The template of each file, by the file's path. */
  Map<String, String> files() {
    Map<String, String> files =
        new TreeMap<>(
            Map.of(
                "qml2cppModule.cmake", "module.cmake.ftl", "qml2cppModule.qrc", "module.qrc.ftl"));
    detour().forEach(qmldir -> files.put("qml2cppImport.qrc", "import.qrc.ftl"));
    if (hasClasses()) {
      files.put("qml2cppElements_" + key + ".h", "elements.h.ftl");
      files.put("qml2cppRegistration_" + key + ".cpp", "registration.cpp.ftl");
    }
    return files;
  }

  boolean hasClasses() {
    return !elements.isEmpty() || !values.isEmpty();
  }

  List<String> includes() {
    Includes includes = new Includes().add("<QtQml/qqml.h>");
    elements.forEach(element -> includes.add(element.type().include()));
    values.forEach(value -> includes.add(value.include()));
    handWritten.forEach(type -> includes.add(type.include()));
    return includes.sorted();
  }

  /** The qmldir, if any, that leads an engine to a module which is not on its import paths. */
  List<QmldirView> detour() {
    return qmldirs.stream().filter(qmldir -> qmldir.file().plain().equals(DETOUR)).toList();
  }

  List<QmldirView> inside() {
    return qmldirs.stream().filter(qmldir -> !detour().contains(qmldir)).toList();
  }
}
