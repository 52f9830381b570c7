package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Document;

/** The type names that one file's imports bring into scope. */
final class Imports {
  private record Visible(String qualifier, QmlModule module, Version version) {}

  /** The file, and what its imports were read from or looked for in, in groups that files share. */
  final List<Set<Path>> inputs = new ArrayList<>();

  final Set<String> qualifiers = new HashSet<>();
  final Set<Path> projectRoots = new HashSet<>();
  final List<Document.Import> unknown = new ArrayList<>();
  final Diagnostics problems = new Diagnostics();

  private final Workspace workspace;
  private final SourceFile source;
  private final List<Visible> visible = new ArrayList<>();
  private final List<Visible> lastResort = new ArrayList<>();

  Imports(Workspace workspace, Document document) {
    this.workspace = workspace;
    this.source = document.source();
    Path file = document.source().path();
    inputs.add(Set.of(file));
    // A later import hides an earlier one, and all of them hide the file's own directory.
    for (int i = document.imports().size() - 1; i >= 0; i--) {
      Document.Import statement = document.imports().get(i);
      qualifiers.add(statement.qualifier());
      if (!add(statement, file)) {
        unknown.add(statement);
      }
    }
    add("", workspace.modules.directory(requireNonNull(file.getParent())), Version.LATEST);
    workspace
        .modules
        .fromSources
        .homeOf(file)
        .ifPresent(home -> addModule("", home.uri(), Version.LATEST));
    addModule("", "QML", Version.LATEST);
    if (workspace.existing != null
        && (unknown.isEmpty() || workspace.modules.fromSources.homeOf(file).isPresent())) {
      add("", workspace.existing.anywhere, Version.LATEST); // its own module needs no import
    }
    lastResort.addAll(0, visible);
  }

  boolean allKnown() {
    return unknown.isEmpty();
  }

  private boolean add(Document.Import statement, Path file) {
    String target = statement.target();
    Version version = Version.parse(statement.version());
    if (!statement.quoted()) {
      return addModule(statement.qualifier(), target, version);
    }
    if (target.endsWith(".js") || target.endsWith(".mjs")) {
      return true;
    }
    Path directory = workspace.locate(target, file);
    if (directory == null) {
      return false;
    }
    add(statement.qualifier(), workspace.modules.directory(directory), version);
    return Files.isDirectory(directory);
  }

  private boolean addModule(String qualifier, String uri, Version version) {
    Modules.Found found = workspace.modules.find(uri, version);
    inputs.add(found.inputs());
    if (found.root() != null) {
      projectRoots.add(found.root());
    }
    List<QmlModule> ofCpp =
        workspace.existing == null ? List.of() : workspace.existing.modulesFor(uri);
    for (QmlModule module : found.modules()) {
      add(qualifier, module, version);
    }
    ofCpp.forEach(module -> add(qualifier, module, Version.LATEST));
    if (found.otherQt() != null) {
      lastResort.add(new Visible(qualifier, found.otherQt(), version));
    }
    return !found.modules().isEmpty() || !ofCpp.isEmpty();
  }

  private void add(String qualifier, QmlModule module, Version version) {
    for (Visible entry : visible) {
      if (entry.module() == module
          && entry.qualifier().equals(qualifier)
          && entry.version().major() == version.major()) {
        return;
      }
    }
    visible.add(new Visible(qualifier, module, version));
    inputs.add(module.inputs);
    problems.addAll(module.problems.sorted());
    for (QmlModule.Reexport reexport : module.reexports) {
      Version asked =
          switch (reexport.version()) {
            case "auto" -> version;
            case "" ->
                module.inputs.isEmpty()
                    ? new Version(version.major(), Version.ANY)
                    : Version.LATEST; // Qt's modules go together
            default -> Version.parse(reexport.version());
          };
      addModule(qualifier, reexport.uri(), asked);
    }
  }

  /** Finds a type. The asking file is passed over, so that Button.qml can extend another Button. */
  @Nullable ObjectType find(String qualifier, String name, @Nullable ObjectType asker) {
    ObjectType self = null;
    // The second round ignores versions: Qt may have had the type for longer than its files say.
    for (boolean exact : new boolean[] {true, false}) {
      for (Visible entry : exact ? visible : lastResort) {
        ObjectType type =
            entry.qualifier().equals(qualifier)
                ? entry.module().find(name, exact ? entry.version() : Version.LATEST)
                : null;
        if (type != null && type != asker) {
          return type;
        }
        self = type != null ? type : self;
      }
    }
    return self;
  }

  /** The script that one of its modules offers under a name. */
  @Nullable Path script(String qualifier, String name) {
    return visible.stream()
        .filter(entry -> entry.qualifier().equals(qualifier))
        .map(entry -> entry.module().scripts.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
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
}
