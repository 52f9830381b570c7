package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.ScriptFile;

/** One QML file: its objects and ids, its place in the project, and the files that it leads to. */
public final class QmlFile {
  /** The name of a singleton, and the directory whose qmldir lists it. */
  public record Singleton(String name, Path directory) {}

  public final TypeScope scope;

  final Lookups lookups = new Lookups();
  final Map<String, DeclaredType> inlineComponents = new HashMap<>();

  private final Workspace workspace;
  private final Path path;
  private final SourceFiles.Parsed parsed;
  private final Document document;
  private final Map<QmlObject, DeclaredType> types = new LinkedHashMap<>();
  private final Map<String, List<DeclaredType>> ids = new HashMap<>();
  private final DeclaredType root;
  private @Nullable Imports imports;
  private @Nullable Set<Path> scripts;
  private @Nullable Set<QmlFile> mentioned;

  QmlFile(Workspace workspace, Path path, SourceFiles.Parsed parsed) {
    this.workspace = workspace;
    this.path = path;
    this.parsed = parsed;
    this.document = parsed.document().orElseGet(() -> Document.empty(path));
    this.scope = new TypeScope(this, workspace.modules);
    String name = PortablePaths.name(path);
    this.root =
        declare(document().root(), name.substring(0, Math.max(0, name.indexOf('.'))), null, "");
  }

  private DeclaredType declare(
      QmlObject object, String name, @Nullable DeclaredType parent, String property) {
    DeclaredType type = new DeclaredType(this, object, name, parent, property);
    types.put(object, type);
    if (!object.id().isEmpty()) {
      ids.computeIfAbsent(object.id(), key -> new ArrayList<>()).add(type);
    }
    for (Member member : object.members()) {
      if (member instanceof Member.Objects binding) {
        for (QmlObject child : binding.objects()) {
          declare(child, child.typeName(), type, binding.name());
        }
      } else if (member instanceof Member.Component component) {
        inlineComponents.putIfAbsent(
            component.name(), declare(component.root(), component.name(), null, ""));
      }
    }
    return type;
  }

  public Path path() {
    return path;
  }

  /** The file's tree. A file with an error reads as one empty object of no known type. */
  public Document document() {
    return document;
  }

  public boolean isBroken() {
    return parsed.document().isEmpty();
  }

  /** Whether it is the project's own file, and not a library's. */
  public boolean isProjectFile() {
    return workspace.isProjectFile(path);
  }

  public Position at(int offset) {
    return document().source().at(offset);
  }

  public DeclaredType root() {
    return root;
  }

  /** The type of an object that this file declares. */
  public DeclaredType typeOf(QmlObject object) {
    return requireNonNull(types.get(object));
  }

  /** The types of all its objects, in source order. */
  public Collection<DeclaredType> objects() {
    return types.values();
  }

  /** What went wrong in reading the file. */
  public List<Diagnostic> readProblems() {
    return isProjectFile() || !isBroken()
        ? parsed.problems()
        : List.of(ModuleDirectories.asLibraryWarning(parsed.problems().get(0)));
  }

  /** What went wrong in following its imports. */
  public List<Diagnostic> importProblems() {
    return imports().problems();
  }

  /** Whether its imports, and the parameter qtVersion, allow Qt 5. */
  public boolean mayLoadOnQt5() {
    return imports().major() != QtMajor.SIX;
  }

  public boolean knowsAllImports() {
    return imports().allKnown();
  }

  /** The imports under a qualifier, which may be empty, of whose types nothing is known. */
  public List<Document.Import> unknownImports(String qualifier) {
    return imports().unknown.stream()
        .filter(statement -> statement.qualifier().equals(qualifier))
        .toList();
  }

  /** Whether a name is the qualifier of one of its imports. */
  public boolean isQualifier(String name) {
    return imports().qualifiers.contains(name);
  }

  /** How it is imported, if it is a singleton that its module or a qmldir exports. */
  public Optional<Singleton> exportedSingleton() {
    if (!isSingleton()) {
      return Optional.empty();
    }
    return module()
        .flatMap(
            home -> SourceModule.nameOf(path).map(name -> new Singleton(name, home.directory())))
        .or(() -> workspace.directories.listedSingleton(path));
  }

  /** The module that CMake makes of its folder, or of one above. */
  public Optional<SourceModule> module() {
    return workspace.modules.fromSources.homeOf(path);
  }

  public boolean isInOwnModule() {
    return module().filter(SourceModule::isOwn).isPresent();
  }

  /** Whether it is the interface of a C++ class, so that its own objects are never made. */
  public boolean isDeclaration() {
    return document().declaration() != null;
  }

  /** The string under a key of its {@code @CppType}, or an empty string. */
  public String declarationKey(String key) {
    QmlObject annotation = document().declaration();
    return annotation == null ? "" : annotation.string(key);
  }

  /** Whether it declares a struct, which QML reads and writes by value. */
  public boolean isValueDeclaration() {
    return declarationKey("kind").equals("value");
  }

  /** One of the project's classes or of Qt's, by its name in C++. */
  @Nullable NativeType cppClass(String name) {
    ExistingTypes cpp = workspace.existing;
    return cpp == null
        ? workspace.modules.qtClass(name)
        : cpp.named(name).orElseGet(() -> name.startsWith("Q") ? cpp.qtClass(name) : null);
  }

  /**
   * The same file among types that include the classes of the project's C++. Whatever is looked up
   * there counts as an input of this one.
   */
  public QmlFile withCpp() {
    QmlFile twin = workspace.withCpp().unit(path);
    lookups.add(twin);
    return twin;
  }

  /** Records that an answer about it depends on a file of the C++. */
  public void dependOn(Path header) {
    lookups.add(header);
  }

  /** Whether its objects are the project's to look into: not a library's, and not a mock. */
  public boolean isComponent() {
    return isProjectFile() && !isDeclaration();
  }

  /** Whether it is in a folder such as +android, from which a file selector may choose it. */
  public boolean isVariant() {
    return path.toString().contains("+") && source().matches("(?s)(.*/)?\\+[^/]*/.*");
  }

  /** Its path from the source directory, with slashes. */
  public String source() {
    return PortablePaths.relative(workspace.layout.sourceDirectory(), path);
  }

  /** The script that one of its modules offers under a name such as {@code Kit.Dates}. */
  public Optional<ScriptFile> moduleScript(String name) {
    int dot = name.indexOf('.');
    Path file = imports().script(name.substring(0, Math.max(0, dot)), name.substring(dot + 1));
    return file == null ? Optional.empty() : script(file);
  }

  /** The project's directories in which the engine must look for the modules that it imports. */
  public Set<Path> importRoots() {
    return imports().projectRoots;
  }

  /**
   * Every file and directory, present or not, that any answer about this file has depended on so
   * far, through all the files that its lookups led to. They come in groups, each one object for
   * the whole run, since most are the same for many files.
   */
  public List<Set<Path>> dependencies() {
    return Lookups.inputsOf(this);
  }

  /** The file that a URL in this one names, whether or not it exists. */
  public @Nullable Path locate(String url) {
    return workspace.locate(url, path);
  }

  /** A declared type by its path from the source directory. */
  public Optional<QmlFile> declarationAt(String source) {
    return Optional.ofNullable(
        sibling(PortablePaths.resolve(workspace.layout.sourceDirectory(), source)));
  }

  /** The unit of a QML file, if that exists. */
  public @Nullable QmlFile sibling(Path file) {
    lookups.add(file);
    QmlFile sibling = workspace.files.isReadable(file) ? workspace.unit(file) : null;
    if (sibling != null) {
      lookups.add(sibling);
    }
    return sibling;
  }

  /** The script that a URL in this file, or in a script that it leads to, names. */
  public Optional<ScriptFile> script(String url, Path from) {
    Path file = workspace.locate(url, from);
    return file == null ? Optional.empty() : script(file);
  }

  private Optional<ScriptFile> script(Path file) {
    lookups.add(file);
    return workspace.files.script(file);
  }

  /** The scripts that it imports, and those that they import, whether or not they exist. */
  public Set<Path> scripts() {
    if (scripts == null) {
      scripts = workspace.scriptsFrom(document());
      scripts.forEach(lookups::add);
    }
    return scripts;
  }

  /** Whether one of those has some text. */
  public boolean importsScriptWith(String text) {
    return scripts().stream().anyMatch(script -> workspace.files.decoded(script).contains(text));
  }

  public boolean isSingleton() {
    return document().pragmas().contains("Singleton");
  }

  /**
   * The warning for one of its type names that is unknown, where that has a consequence. If an
   * import could be the reason, the warnings are about those imports.
   */
  public List<Diagnostic> unknownType(String name, Diagnostic consequence) {
    return imports().unknownType(name, consequence);
  }

  /** The files whose types it names, for objects, properties or parameters. */
  public Set<QmlFile> mentionedUnits() {
    if (mentioned == null) {
      Set<QmlFile> units = new LinkedHashSet<>();
      for (DeclaredType type : types.values()) {
        for (String name : type.object().typeNames()) {
          String element = TypeScope.elementOf(name);
          int dot =
              element.lastIndexOf('.'); // the owner of an enum or an inline component counts too
          for (String part :
              dot < 0 ? List.of(element) : List.of(element, element.substring(0, dot))) {
            if (BasicType.named(part) == null
                && scope.objectType(part) instanceof DeclaredType declared) {
              units.add(declared.unit());
            }
          }
        }
      }
      mentioned = units;
    }
    return mentioned;
  }

  /** The object with an id, as an alias in the given object sees it. */
  @Nullable DeclaredType objectWithId(String id, DeclaredType from) {
    List<DeclaredType> candidates = ids.getOrDefault(id, List.of());
    if (candidates.size() > 1) {
      for (DeclaredType candidate : candidates) {
        if (componentRoot(candidate) == componentRoot(from)) {
          return candidate;
        }
      }
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  private static DeclaredType componentRoot(DeclaredType object) {
    DeclaredType parent = object.parent();
    return parent == null || object.isComponentBody() ? object : componentRoot(parent);
  }

  Imports imports() {
    if (imports == null) {
      imports = Imports.of(document(), workspace);
    }
    return imports;
  }

  /** For a library's file, its directory under the import path that has it, with slashes. */
  public String pathInImports() {
    Path directory = requireNonNull(path.getParent());
    return workspace.layout.importPaths().stream()
        .filter(directory::startsWith)
        .findFirst()
        .map(root -> PortablePaths.relative(root, directory))
        .orElse("");
  }

  /** The classes of the project's C++ in one of its modules, by their names there. */
  public Map<String, ObjectType> classesIn(String uri) {
    return workspace.classesIn(uri);
  }

  /** A file of one of the project's modules, by its name there. */
  public Optional<QmlFile> componentIn(String uri, String name) {
    return workspace.fileIn(uri, name).map(this::sibling).filter(QmlFile::isComponent);
  }
}
