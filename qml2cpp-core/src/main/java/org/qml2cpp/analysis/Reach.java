package org.qml2cpp.analysis;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Workspace;

/** What a file leads to, and whether any of that can matter to C++. Most files need no scene. */
final class Reach {
  private final Workspace workspace;
  private final Summaries summaries;
  private final ContextNames contextNames;
  private final Map<QmlFile, List<QmlFile>> next = new HashMap<>();

  /** The edges of {@link #next} reversed, for the whole project; empty until users are sought. */
  private final Map<QmlFile, List<QmlFile>> previous = new LinkedHashMap<>();

  private final Map<QmlFile, Boolean> namesCpp = new HashMap<>();
  private final Map<Path, List<QmlFile>> users = new HashMap<>();

  Reach(Workspace workspace, Summaries summaries, ContextNames contextNames) {
    this.workspace = workspace;
    this.summaries = summaries;
    this.contextNames = contextNames;
  }

  /** A file, and those whose types it names or that it loads, and so on. */
  List<QmlFile> from(QmlFile start) {
    return closureOf(List.of(start), this::nextOf);
  }

  /** Some files, and all that their edges lead to, nearest first. */
  private static List<QmlFile> closureOf(
      List<QmlFile> starts, Function<QmlFile, List<QmlFile>> edges) {
    List<QmlFile> reached = new ArrayList<>(starts);
    Set<QmlFile> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (QmlFile file : edges.apply(reached.get(i))) {
        if (seen.add(file)) {
          reached.add(file);
        }
      }
    }
    return reached;
  }

  private List<QmlFile> nextOf(QmlFile file) {
    return next.computeIfAbsent(file, this::nextFrom);
  }

  private List<QmlFile> nextFrom(QmlFile file) {
    List<QmlFile> files = new ArrayList<>(file.mentionedUnits());
    for (Path path : file.isProjectFile() ? summaries.loadedBy(file) : Set.<Path>of()) {
      QmlFile loaded = file.sibling(path);
      if (loaded != null) {
        files.add(loaded);
      }
    }
    return files;
  }

  /**
   * Whether a file, or a script that it imports, may have a context name or one of our annotations.
   */
  boolean mayNameCpp(QmlFile file) {
    return namesCpp.computeIfAbsent(
        file,
        key ->
            file.isComponent()
                && (hasContextNameOrAnnotation(file)
                    || contextNames.marks().anyMatch(file::importsScriptWith)));
  }

  private boolean hasContextNameOrAnnotation(QmlFile file) {
    return (contextNames.marks().anyMatch(mark -> Summaries.mayHold(file.document(), mark))
            || Summaries.mayHold(file.document(), "@Cpp"))
        && file.objects().stream()
            .anyMatch(
                object ->
                    object.object().hasAnnotations()
                        || summaries.of(object).stream()
                            .anyMatch(reference -> contextNames.has(reference.name())));
  }

  /**
   * Those of the project's files that lead to one which may name a singleton, or import a script.
   */
  List<QmlFile> usersOf(Path shared, List<Path> candidates) {
    return users.computeIfAbsent(shared, key -> findUsersOf(shared, candidates));
  }

  private List<QmlFile> findUsersOf(Path shared, List<Path> candidates) {
    List<QmlFile> starts = candidates.stream().map(workspace::unit).toList();
    if (previous.isEmpty()) {
      List<QmlFile> all = closureOf(starts, this::nextOf);
      all.forEach(file -> previous.put(file, new ArrayList<>()));
      all.forEach(file -> nextOf(file).forEach(led -> requireNonNull(previous.get(led)).add(file)));
    }
    List<QmlFile> naming =
        previous.keySet().stream().filter(file -> mayName(file, shared)).toList();
    Set<QmlFile> leading =
        new HashSet<>(closureOf(naming, file -> requireNonNull(previous.get(file))));
    return starts.stream().filter(leading::contains).toList();
  }

  private boolean mayName(QmlFile file, Path shared) {
    if (!shared.toString().endsWith(".qml")) {
      return file.scripts().contains(shared);
    }
    QmlFile singleton = workspace.unit(shared);
    String name =
        singleton.exportedSingleton().map(QmlFile.Singleton::name).orElse(singleton.root().name());
    Stream<String> qualified =
        file.document().imports().stream()
            .map(Document.Import::qualifier)
            .filter(qualifier -> !qualifier.isEmpty())
            .map(qualifier -> qualifier + "." + name);
    return (Summaries.mayHold(file.document(), name) || file.importsScriptWith(name))
        && Stream.concat(Stream.of(name), qualified)
            .anyMatch(spelled -> file.scope.objectType(spelled) == singleton.root());
  }
}
