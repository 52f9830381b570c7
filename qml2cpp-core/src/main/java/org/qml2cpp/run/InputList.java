package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.syntax.Outline;

/** Lists a run's inputs for the manifest, by which a machine without Java tells stale code. */
final class InputList {
  private final Project project;
  private final Manifest.Inputs earlier;
  private final Set<String> ownTypes = new HashSet<>();
  private final boolean reusesShapes;

  /** The earlier list is trusted if this generator wrote it, and nothing has changed it since. */
  InputList(Project project, Manifest.Inputs earlier, boolean isTrusted) {
    this.project = project;
    this.earlier = earlier;
    Stream.concat(
            project.resources.keySet().stream(), project.outerFiles().stream().map(project::nameOf))
        .filter(SourceTree::isParsed)
        .forEach(path -> ownTypes.add(typeOf(path)));
    reusesShapes =
        isTrusted
            && project.folders.size() < 2
            && ownTypes.equals(
                earlier.shapes().keySet().stream()
                    .filter(path -> !path.startsWith("../"))
                    .map(InputList::typeOf)
                    .collect(Collectors.toSet()));
  }

  private static String typeOf(String path) {
    String name = PortablePaths.lastNameOf(path);
    return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
  }

  static String wayToSources(Settings settings) {
    String way = PortablePaths.relative(settings.outputDirectory(), settings.sourceDirectory());
    return way.isEmpty() ? "." : way;
  }

  /**
   * After a run that left something behind, what has changed since the last complete one stays
   * marked, so that CMake notices.
   */
  Manifest.Inputs of(Plan plan, Set<String> lookups, boolean complete) {
    Set<String> paths = new TreeSet<>(project.resources.keySet());
    paths.addAll(outer(lookups));
    List<String> all = List.copyOf(paths);
    List<Input> inputs = project.workers.map(all, this::read);
    boolean isRefused = plan.ofProject.diagnostics.hasErrors(); // which may be for any file's sake
    Map<String, String> hashes = new TreeMap<>();
    Map<String, String> shapes = new TreeMap<>();
    for (Input input : inputs) {
      boolean isKept =
          input.hash().equals(earlier.hashes().get(input.path()))
              && !plan.isBehind(input.path())
              && !isRefused;
      hashes.put(input.path(), complete || isKept ? input.hash() : Manifest.STALE);
      input.shape().ifPresent(shape -> shapes.put(input.path(), shape));
    }
    if (!complete) {
      earlier.hashes().keySet().forEach(path -> hashes.putIfAbsent(path, Manifest.STALE));
    }
    return listOf(hashes, shapes);
  }

  /** The earlier list of a complete run, where only these files have changed since. */
  Manifest.Inputs after(Set<String> edited) {
    Map<String, String> hashes = new TreeMap<>(earlier.hashes());
    Map<String, String> shapes = new TreeMap<>(earlier.shapes());
    for (String path : edited) {
      Input input = read(path);
      hashes.put(path, input.hash());
      shapes.put(path, input.shape().orElseThrow());
    }
    return listOf(hashes, shapes);
  }

  private Manifest.Inputs listOf(Map<String, String> hashes, Map<String, String> shapes) {
    return new Manifest.Inputs(
        Optional.of(wayToSources(project.settings)),
        SourceTree.skippedByCMake(project.settings.resourceExcludes()),
        hashes,
        shapes);
  }

  private record Input(String path, String hash, Optional<String> shape) {}

  private Input read(String path) {
    Path file = project.pathOf(path);
    if (!path.endsWith(".ftl")
        && (!SourceTree.isParsed(path)
            || (SourceTree.isScript(path) && !project.files.isReadable(file)))) {
      return new Input(path, Manifest.ASSET, Optional.empty());
    }
    String hash = project.files.hashForCMake(file);
    String shape =
        reusesShapes && hash.equals(earlier.hashes().get(path)) ? earlier.shapes().get(path) : null;
    if (shape == null && path.endsWith(".qml")) {
      shape =
          project
              .files
              .document(file)
              .map(document -> Fingerprint.forCMake(Outline.of(document, ownTypes)))
              .orElse(null);
    }
    return new Input(path, hash, Optional.of(shape == null ? hash : shape));
  }

  /** The project's files outside the source directory that the output depends on. */
  private List<String> outer(Set<String> lookups) {
    return Stream.concat(project.outerFiles().stream().map(project::nameOf), lookups.stream())
        .filter(
            name -> name.startsWith("../") && (SourceTree.isParsed(name) || name.endsWith(".ftl")))
        .filter(
            name ->
                project.files.isReadable(project.pathOf(name)) && isCommitted(project.pathOf(name)))
        .toList();
  }

  /**
   * The way to an installed library or template depends on the machine, and the manifest must not.
   */
  private boolean isCommitted(Path file) {
    Settings settings = project.settings;
    boolean isConfigured =
        project.isInLibrary(file)
            || settings.templateDirectory().filter(file::startsWith).isPresent();
    return !isConfigured
        || (file.startsWith(settings.baseDirectory())
            && !file.startsWith(settings.buildDirectory()));
  }
}
