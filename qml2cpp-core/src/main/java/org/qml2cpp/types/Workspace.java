package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.syntax.Document;

/** The QML that one run can see: the project's files, the import paths and Qt's own modules. */
public final class Workspace {
  /**
   * Where to look. All paths are absolute and normalized.
   *
   * @param resourcePrefix where the source directory is in the resources, between slashes
   * @param qmldirs the module definitions under the source directory
   */
  public record Layout(
      Path sourceDirectory, String resourcePrefix, List<Path> importPaths, List<Path> qmldirs) {}

  final Layout layout;
  final SourceFiles files;
  final Modules modules;
  private final Map<Path, QmlFile> units = new HashMap<>();

  public Workspace(Layout layout, SourceFiles files) {
    this(layout, files, QtIndex.bundled(5), QtIndex.bundled(6));
  }

  Workspace(Layout layout, SourceFiles files, QtIndex qt5, QtIndex qt6) {
    this.layout = layout;
    this.files = files;
    this.modules = new Modules(this, qt5, qt6);
  }

  public QmlFile unit(Path file) {
    QmlFile unit = units.get(file);
    if (unit == null) {
      unit = new QmlFile(this, file, files.parse(file));
      units.put(file, unit);
    }
    return unit;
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
      return PortablePaths.resolve(requireNonNull(from.getParent()), path);
    }
    String rooted = ("/" + path + "/").replaceAll("/+", "/");
    return rooted.startsWith(layout.resourcePrefix())
        ? PortablePaths.resolve(
            layout.sourceDirectory(), rooted.substring(layout.resourcePrefix().length()))
        : null;
  }
}
