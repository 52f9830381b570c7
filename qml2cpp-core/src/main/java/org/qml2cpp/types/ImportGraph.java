package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.syntax.Document;

/**
 * The imports of one file, and those that their qmldirs make in turn. It says what there is; {@link
 * ImportOrder} says what wins.
 */
final class ImportGraph {
  /**
   * One module or directory in one version.
   *
   * @param label its URI or path, for messages
   * @param own the modules that the project or a library has there, the best first
   * @param directory where the first of those was read from
   */
  record Node(
      String label,
      Version version,
      Route route,
      List<QmlModule> own,
      @Nullable Path directory,
      @Nullable QmlModule ofQt5,
      @Nullable QmlModule ofQt6) {
    boolean isQts() {
      return ofQt5 != null || ofQt6 != null;
    }
  }

  /** How a file gets at a directory's types. */
  enum Route {
    URI,
    DIRECTORY,
    /** Its own directory, which needs no import. */
    IMPLICIT
  }

  /** An import statement, or what stands for one that need not be written. */
  record Root(String qualifier, Node node) {}

  static final String CONTROLS = "QtQuick.Controls";

  /** In the order of the statements. */
  final List<Root> written = new ArrayList<>();

  /** What every written import hides, the best first. */
  final List<Root> implied = new ArrayList<>();

  /** The file, and what its imports were read from or looked for in, in groups that files share. */
  final List<Set<Path>> inputs = new ArrayList<>();

  final Set<Path> projectRoots = new HashSet<>();
  final List<Document.Import> unknown = new ArrayList<>();

  /** Every module of the project's or a library's that some version of Qt may reach. */
  final List<QmlModule> reached = new ArrayList<>();

  private final Workspace workspace;
  private final Map<String, Node> byUri = new HashMap<>();

  ImportGraph(Workspace workspace) {
    this.workspace = workspace;
  }

  void addImportsOf(Document document) {
    Path file = document.source().path();
    inputs.add(Set.of(file));
    for (Document.Import statement : document.imports()) {
      if (!add(statement, file)) {
        unknown.add(0, statement);
      }
    }
    implied.add(
        new Root(
            "",
            directory(
                ".", requireNonNull(file.getParent()), file, Version.LATEST, Route.IMPLICIT)));
    SourceModule home = workspace.modules.fromSources.homeOf(file).orElse(null);
    if (home != null) {
      implied.add(new Root("", module(home.uri(), Version.LATEST)));
    }
    implied.add(new Root("", module("QML", Version.LATEST)));
    ExistingTypes cpp = workspace.existing;
    if (cpp != null) {
      addUnplaced(
          "",
          unknown.isEmpty() || home != null ? cpp.registered.anywhere : cpp.registered.unplaced);
      document.imports().stream()
          .filter(
              statement ->
                  !statement.quoted()
                      && !statement.qualifier().isEmpty()
                      && (!RegisteredModules.isLibrary(statement.target())
                          || !module(statement.target(), Version.LATEST).own().isEmpty()))
          .forEach(statement -> addUnplaced(statement.qualifier(), cpp.registered.unplaced));
      addStyles(document, cpp);
    }
  }

  /** On Qt 6, QtQuick.Controls imports the module of the style, with all its other types. */
  private void addStyles(Document document, ExistingTypes cpp) {
    for (Document.Import statement : document.imports()) {
      for (String style : statement.target().equals(CONTROLS) ? cpp.styles() : Set.<String>of()) {
        Node own = module(style, Version.LATEST);
        Node node = own.own().isEmpty() ? module(CONTROLS + "." + style, Version.LATEST) : own;
        if (node.isQts() || !node.own().isEmpty()) {
          implied.add(new Root(statement.qualifier(), node));
        }
      }
    }
  }

  /** Every other type of the same name hides these. */
  private void addUnplaced(String qualifier, QmlModule types) {
    implied.add(
        new Root(
            qualifier,
            new Node(
                "the project's C++", Version.LATEST, Route.URI, List.of(types), null, null, null)));
  }

  /** False if nothing is known of what the statement imports. */
  private boolean add(Document.Import statement, Path file) {
    String target = statement.target();
    Version version = Version.parse(statement.version());
    if (!statement.quoted()) {
      Node node = module(target, version);
      written.add(new Root(statement.qualifier(), node));
      return node.isQts() || !node.own().isEmpty();
    }
    if (target.endsWith(".js") || target.endsWith(".mjs")) {
      return true;
    }
    Path directory = workspace.locate(target, file);
    Node node = directory(target, directory, file, version, Route.DIRECTORY);
    if (!node.own().isEmpty()) {
      written.add(new Root(statement.qualifier(), node));
    }
    return directory == null
        ? !node.own().isEmpty()
        : node.own().size() > 1 || workspace.files.disk.isDirectory(directory);
  }

  /** The resources may have other files in a directory than the disk has. */
  private Node directory(
      String label, @Nullable Path directory, Path from, Version version, Route route) {
    List<QmlModule> own = new ArrayList<>();
    if (directory != null) {
      own.add(workspace.directories.moduleIn(directory));
      inputs.add(own.get(0).inputs);
    }
    if (workspace.existing != null) {
      own.addAll(
          workspace.directories.gathered(
              workspace.existing.resources.qmlIn(label, from), directory));
    }
    reached.addAll(own);
    return new Node(label, version, route, own, directory, null, null);
  }

  Node module(String uri, Version version) {
    String key = uri + " " + version;
    Node node = byUri.get(key);
    if (node == null) {
      Modules.Found found = workspace.modules.find(uri, version);
      inputs.add(found.inputs());
      if (found.root() != null) {
        projectRoots.add(found.root());
      }
      List<QmlModule> own = new ArrayList<>();
      if (found.own() != null) {
        own.add(found.own());
        inputs.add(found.own().inputs);
      }
      if (workspace.existing != null) {
        own.addAll(workspace.existing.registered.modulesFor(uri));
      }
      reached.addAll(own);
      node =
          new Node(uri, version, Route.URI, own, found.directory(), found.ofQt5(), found.ofQt6());
      byUri.put(key, node);
    }
    return node;
  }
}
