package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ModuleContents;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.TypeScope;
import org.qml2cpp.types.Workspace;

/**
 * Looks at the project as a whole: its module, its singletons, and the places of its declared
 * types.
 */
public final class ModulePass {
  private final Workspace workspace;
  private final Summaries summaries;
  private final Options options;
  private final ContextNames contextNames;
  private final Diagnostics diagnostics;

  public ModulePass(
      Workspace workspace,
      Summaries summaries,
      Options options,
      ContextNames contextNames,
      Diagnostics diagnostics) {
    this.workspace = workspace;
    this.summaries = summaries;
    this.options = options;
    this.contextNames = contextNames;

    this.diagnostics = diagnostics;
  }

  private static Optional<SourceModule> ownModule(Workspace workspace) {
    return workspace.sourceModules().stream().filter(SourceModule::isOwn).findFirst();
  }

  /** The files of the module that {@code contextTypes} names. */
  public static Set<Path> typeFiles(Workspace workspace, Options options) {
    return options.contextTypes().isEmpty()
        ? Set.of()
        : ownModule(workspace).stream()
            .flatMap(module -> module.files().stream())
            .filter(
                file ->
                    file.toString().endsWith(".qml")
                        && SourceModule.nameOf(file)
                            .filter(options.contextTypes()::containsValue)
                            .isPresent())
            .collect(Collectors.toSet());
  }

  public static ContextNames contextNames(Workspace workspace, Options options) {
    Map<String, ObjectType> typed = new TreeMap<>();
    for (Path file : new TreeSet<>(typeFiles(workspace, options))) {
      DeclaredType root = workspace.unit(file).root();
      options
          .contextTypes()
          .forEach(
              (name, type) -> {
                if (root.isProvided() && type.equals(root.name())) {
                  typed.put(name, root);
                }
              });
    }
    return new ContextNames(options.contextPrefix(), typed);
  }

  /** Takes the QML files under the source directory that may matter. */
  public Optional<ModuleContents> run(List<Path> sources) {
    sources.stream().map(workspace::unit).forEach(this::checkPlace);
    options.contextTypes().forEach(this::checkContextType);
    List<QmlFile> files =
        Stream.concat(
                sources.stream(),
                workspace.sourceModules().stream().flatMap(module -> module.files().stream()))
            .filter(file -> file.toString().endsWith(".qml"))
            .distinct()
            .map(workspace::unit)
            .toList();
    return ownModule(workspace).map(module -> checkModule(module, files));
  }

  private void checkPlace(QmlFile file) {
    for (DeclaredType object : file.objects()) {
      Stream<QmlObject> ofMembers =
          object.object().members().stream().flatMap(member -> member.annotations().stream());
      Stream.concat(
              object == file.root() ? Stream.empty() : object.object().annotations().stream(),
              ofMembers)
          .filter(annotation -> annotation.typeName().equals("CppType"))
          .forEach(
              annotation ->
                  diagnostics.report(
                      Code.BAD_ANNOTATION,
                      file.at(annotation.offset()),
                      "@CppType has nothing to apply to here",
                      "put it on the root of a file of its own"));
    }
    Position root = file.at(file.root().object().offset());
    if (file.isDeclaration() && ownModule(workspace).isEmpty()) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          root,
          "a declared type needs a module to be in",
          "set the parameter module to the URI of your QML module, such as App");
    } else if (file.isDeclaration() && file.module().isEmpty()) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          root,
          "a declared type cannot be in a folder with a qmldir of its own, or a file selector's",
          "move it to another folder");
    } else if (file.isDeclaration() && !file.isInOwnModule()) {
      diagnostics.report(
          Code.IDLE_ANNOTATION,
          root,
          "@CppType has no effect in this run: the file belongs to the module "
              + file.module().orElseThrow().uri(),
          "give that module an execution of its own, and end this line with // qml2cpp disable "
              + Code.IDLE_ANNOTATION.tag());
    } else if (file.isSingleton()
        && file.exportedSingleton().isEmpty()
        && !file.source().matches("(.*/)?\\+.*")) {
      diagnostics.report(
          Code.UNLISTED_SINGLETON,
          root,
          "no qmldir lists this singleton, so a wrapper of it makes a second object that no QML sees",
          "set the parameter module, or add 'singleton "
              + file.root().name()
              + " 1.0 "
              + PortablePaths.name(file.path())
              + "' to a qmldir beside it");
    }
  }

  private void checkContextType(String name, String type) {
    if (!contextNames.typed().containsKey(name)) {
      diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION,
              options.sourceDirectory(),
              "contextTypes gives '"
                  + name
                  + "' the type '"
                  + type
                  + "', which the module does not declare",
              "name a file with @CppType on its root, without .qml, and set the parameter module"));
    }
  }

  private ModuleContents checkModule(SourceModule module, List<QmlFile> files) {
    Map<String, DeclaredClass> own = new TreeMap<>();
    files.stream()
        .filter(file -> file.isDeclaration() && file.isInOwnModule())
        .forEach(file -> own.putIfAbsent(file.root().name(), classOf(file)));
    List<QmlFile> components =
        files.stream().filter(file -> file.isComponent() && !file.isBroken()).toList();

    List<ModuleContents.Entry> entries = entries(module);
    List<String> needsImport = new ArrayList<>();
    List<String> scriptUsers = new ArrayList<>();
    for (QmlFile file : components) {
      Set<String> names = typeNamesIn(file);
      boolean isImported =
          file.document().imports().stream()
              .anyMatch(
                  found -> found.target().equals(module.uri()) && found.qualifier().isEmpty());
      if (!file.isInOwnModule() || isImported) {
        continue;
      }
      if (entries.stream().anyMatch(entry -> entry.isScript() && names.contains(entry.name()))) {
        scriptUsers.add(file.source());
      }
      if (scriptUsers.contains(file.source()) || needsImport(file, module, names)) {
        needsImport.add(file.source());
      }
    }

    return new ModuleContents(
        module.uri(),
        entries,
        module.directories(),
        files.stream()
            .filter(file -> file.isDeclaration() && file.isInOwnModule())
            .map(QmlFile::source)
            .toList(),
        List.copyOf(own.values()),
        workspace.importersIn(module),
        needsImport,
        scriptUsers);
  }

  /** What is wrong with a declaration is reported where it is generated. */
  private static DeclaredClass classOf(QmlFile file) {
    return TypeDeclaration.read(file, new Diagnostics());
  }

  /** The names, as they are written, that a file uses for types, singletons and scripts. */
  private Set<String> typeNamesIn(QmlFile file) {
    Set<String> names = new TreeSet<>();
    for (DeclaredType object : file.objects()) {
      object.object().typeNames().stream()
          .map(TypeScope::elementOf)
          .filter(name -> name.matches("[A-Z].*") && file.scope.type(name) != BasicType.INT)
          .forEach(names::add);
      summaries.of(object).stream()
          .map(Reference::name)
          .filter(
              name ->
                  name.matches("[A-Z].*")
                      && !Globals.isBuiltInClass(name)
                      && !file.isQualifier(name))
          .forEach(names::add);
    }
    return names;
  }

  /** Whether a file names something of its module that its own directory does not give it. */
  private static boolean needsImport(QmlFile file, SourceModule module, Set<String> names) {

    boolean isAtTop = module.directory().equals(file.path().getParent());
    Set<Path> visible = new HashSet<>(List.of(requireNonNull(file.path().getParent())));
    file.document().imports().stream()
        .filter(Document.Import::quoted)
        .map(found -> file.locate(found.target()))
        .forEach(visible::add);
    return names.stream()
        .filter(name -> !name.contains("."))
        .anyMatch(
            name ->
                file.scope.objectType(name) instanceof DeclaredType type
                    && type.unit() != file
                    && type.unit().isInOwnModule()
                    && (type.isProvided()
                        || (!isAtTop
                            && (type.unit().isSingleton()
                                || !visible.contains(type.unit().path().getParent())))));
  }

  private List<ModuleContents.Entry> entries(SourceModule module) {
    Map<String, Path> taken = new HashMap<>();
    List<ModuleContents.Entry> entries = new ArrayList<>();
    for (Path path : module.files()) {
      String name = workspace.nameInModule(path).orElse(null);
      Path earlier = name == null ? null : taken.putIfAbsent(name, path);
      QmlFile file = path.toString().endsWith(".qml") ? workspace.unit(path) : null;
      String source = PortablePaths.relative(module.directory(), path);
      if (earlier != null) {
        diagnostics.add(
            Diagnostic.of(
                Code.DUPLICATE_NAME,
                path,
                "the module "
                    + module.uri()
                    + " has another '"
                    + name
                    + "', in "
                    + PortablePaths.relative(module.directory(), earlier),
                "rename one; a module's names do not depend on its folders"));
      } else if (name != null && (file == null || !file.isDeclaration())) {
        entries.add(new ModuleContents.Entry(name, source, file != null && file.isSingleton()));
        if (source.matches(".*[\\s#].*")) {
          diagnostics.add(
              Diagnostic.of(
                  Code.UNREADABLE,
                  path,
                  "a qmldir cannot list a path with a space or a #",
                  "rename it, or its folder"));
        }
      }
    }
    return entries;
  }
}
