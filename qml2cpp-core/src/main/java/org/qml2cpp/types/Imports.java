package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Document;

/**
 * The type names that one file's imports bring into scope, on the versions of Qt that can load it.
 */
final class Imports {
  /**
   * What a name means.
   *
   * @param difference if the versions of Qt disagree, how; it completes "'Button' is ..."
   */
  record Meaning(@Nullable ObjectType type, Optional<String> difference) {}

  final List<Set<Path>> inputs;
  final Set<Path> projectRoots;
  final List<Document.Import> unknown;
  final Set<String> qualifiers = new HashSet<>();
  private final Workspace workspace;
  private final SourceFile source;
  private final Path directory;
  private final ImportGraph graph;

  /** Of the version that decides first. */
  private final List<ImportOrder> orders = new ArrayList<>();

  private Imports(Workspace workspace, SourceFile source) {
    this.workspace = workspace;
    this.source = source;
    this.directory = requireNonNull(source.path().getParent());
    this.graph = new ImportGraph(workspace);
    this.inputs = graph.inputs;
    this.projectRoots = graph.projectRoots;
    this.unknown = graph.unknown;
  }

  static Imports of(Document document, Workspace workspace) {
    Imports imports = new Imports(workspace, document.source());
    document.imports().forEach(statement -> imports.qualifiers.add(statement.qualifier()));
    ImportGraph graph = imports.graph;
    graph.addImportsOf(document);
    for (Version engine : workspace.layout.qt().engines) {
      imports.orders.add(
          ImportOrder.of(engine, graph.written, graph.implied, graph, workspace.modules));
    }
    if (imports.orders.stream().anyMatch(order -> order.canLoad)) {
      imports.orders.removeIf(order -> !order.canLoad);
    } else { // an import is wrong, or the index lacks its version
      boolean isQt6 =
          graph.written.stream()
              .anyMatch(root -> root.node().isQts() && !root.node().version().isBeforeQt6());
      ImportOrder likely =
          imports.orders.stream()
              .filter(order -> order.engine.isQt6() == isQt6)
              .findFirst()
              .orElse(imports.orders.get(0));
      imports.orders.retainAll(List.of(likely));
    }
    return imports;
  }

  boolean allKnown() {
    return unknown.isEmpty();
  }

  /** What is wrong with the files of the imported modules. */
  List<Diagnostic> problems() {
    Diagnostics problems = new Diagnostics();
    graph.reached.forEach(module -> problems.addAll(module.problems.sorted()));
    return problems.sorted();
  }

  /** Finds a type. The asking type is passed over unless no other has the name. */
  Meaning find(String qualifier, String name, ObjectType asker) {
    ImportOrder.Found first = null;
    Version deciding = null;
    for (ImportOrder order : orders) {
      ImportOrder.Found found = order.find(qualifier, name, asker, directory);
      if (found != null && first == null) {
        first = found;
        deciding = order.engine;
      } else if (found != null
          && !isSameType(requireNonNull(first), found)
          && !hasMoved(first, found, order.findThrough(first.entry().root(), name, directory))) {
        String difference =
            describe(first, requireNonNull(deciding)) + ", but " + describe(found, order.engine);
        // An error of lint's must hold on every version, so there the type is unknown.
        return new Meaning(
            workspace.existing == null ? asImported(first, name) : null, Optional.of(difference));
      }
    }
    return new Meaning(
        first == null ? lastResort(qualifier, name, asker) : asImported(first, name),
        Optional.empty());
  }

  /** Qt's types are described apart for Qt 5 and 6, and one class may be in several modules. */
  private static boolean isSameType(ImportOrder.Found first, ImportOrder.Found second) {
    ImportGraph.Node module = first.entry().firstOfQt();
    ImportGraph.Node other = second.entry().firstOfQt();
    if (module == null || other == null) {
      return first.type() == second.type();
    }
    return module.label().equals(other.label())
        || classOf(first.type()).equals(classOf(second.type()));
  }

  /**
   * Whether one of Qt's types is only at home in another module now, as Window is in QtQuick. An
   * early version of that module may have just its base class.
   *
   * @param now what the import that gave the first type gives on the version of the second
   */
  private static boolean hasMoved(
      ImportOrder.Found first, ImportOrder.Found second, ImportOrder.@Nullable Found now) {
    return first.entry().firstOfQt() != null
        && second.entry().firstOfQt() != null
        && now != null
        && now.type().inherits(classOf(second.type()));
  }

  /** The C++ class behind one of Qt's types, which may be written in QML. */
  private static String classOf(ObjectType type) {
    ObjectType base = type.base();
    return type.name().endsWith(".qml") && base != null ? classOf(base) : type.name();
  }

  private static String describe(ImportOrder.Found found, Version engine) {
    ImportGraph.Node node =
        Objects.requireNonNullElse(found.entry().firstOfQt(), found.entry().node());
    String origin =
        switch (node.route()) {
          case URI -> node.label();
          case DIRECTORY -> "the directory \"" + node.label() + "\"";
          case IMPLICIT -> "this file's directory";
        };
    return "from " + origin + " on Qt " + engine;
  }

  /** An import of a version before 6 sees what Qt 5 had, whichever engine runs it. */
  private ObjectType asImported(ImportOrder.Found found, String name) {
    ImportGraph.Node module = found.entry().firstOfQt();
    if (module == null
        || module.ofQt5() == null
        || !module.version().isBeforeQt6()
        || found.entry().module() == found.entry().node().ofQt5()) {
      return found.type();
    }
    ImportOrder.Found older = inQt5(module).find("", name, null, directory);
    return older == null ? found.type() : older.type();
  }

  private ImportOrder inQt5(ImportGraph.Node module) {
    return ImportOrder.of(
        QtVersions.QT5,
        List.of(new ImportGraph.Root("", module)),
        List.of(),
        graph,
        workspace.modules);
  }

  /**
   * For a name that no engine finds by what the files say. It ignores versions and listings: Qt may
   * have had the type for longer than its description says, and a plugin may register any file.
   */
  private @Nullable ObjectType lastResort(String qualifier, String name, ObjectType asker) {
    List<QmlModule> modules = new ArrayList<>();
    List<QmlModule> ofOtherQt = new ArrayList<>();
    for (ImportOrder order : orders) {
      for (ImportOrder.Entry entry : order.entries) {
        ImportGraph.Node node = entry.node();
        if (entry.root().qualifier().equals(qualifier)) {
          boolean isOld =
              entry.firstOfQt() != null && node.version().isBeforeQt6() && node.ofQt5() != null;
          modules.add(isOld ? node.ofQt5() : entry.module());
          Optional.ofNullable(isOld ? node.ofQt6() : node.ofQt5()).ifPresent(ofOtherQt::add);
        }
      }
    }
    modules.addAll(ofOtherQt);
    ObjectType self = null;
    for (QmlModule module : modules) {
      ObjectType type = module.find(name);
      if (type != null && type != asker) {
        return type;
      }
      self = type != null ? type : self;
    }
    return self;
  }

  /** The script that one of its modules offers under a name. */
  @Nullable Path script(String qualifier, String name) {
    for (ImportOrder.Entry entry : orders.get(0).entries) {
      Path script = entry.module().scripts.get(name);
      if (script != null && entry.root().qualifier().equals(qualifier)) {
        return script;
      }
    }
    return null;
  }

  List<Diagnostic> unknownType(String name, Diagnostic consequence) {
    String qualifier = name.contains(".") ? name.substring(0, name.indexOf('.')) : "";
    List<Diagnostic> found = new ArrayList<>();
    for (Document.Import statement : unknown) {
      if (statement.qualifier().equals(qualifiers.contains(qualifier) ? qualifier : "")) {
        found.add(
            Diagnostic.of(
                    Code.UNKNOWN_IMPORT,
                    source.at(statement.offset()),
                    "the types of '"
                        + statement.target()
                        + "' are unknown, and "
                        + consequence.message(),
                    statement.quoted()
                        ? "check the path"
                        : "add the directory that holds the module to importPaths")
                .about(statement.target()));
      }
    }
    return found.isEmpty() ? List.of(consequence.about(name)) : found;
  }

  /** The versions of Qt that can load the file. */
  QtMajor major() {
    return QtMajor.of(
        orders.stream().anyMatch(order -> order.canLoad && !order.engine.isQt6()),
        orders.stream().anyMatch(order -> order.canLoad && order.engine.isQt6()));
  }

  /** The type names that its imports without a qualifier have. */
  List<String> names() {
    return orders.stream()
        .flatMap(order -> order.entries.stream())
        .filter(entry -> entry.root().qualifier().isEmpty())
        .flatMap(entry -> entry.module().exports.keySet().stream())
        .distinct()
        .toList();
  }
}
