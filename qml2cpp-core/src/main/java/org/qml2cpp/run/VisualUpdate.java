package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.syntax.VisualEdit;

/**
 * Brings the cache and the manifest up to date after {@linkplain VisualEdit visual-only edits}. It
 * parses the edited files, and neither analyses nor renders any. In doubt it does nothing, and the
 * run goes on as for any other edit.
 */
final class VisualUpdate {
  private final Project project;
  private final Freshness freshness;
  private final Cache cache;

  VisualUpdate(Project project, Freshness freshness, Cache cache) {
    this.project = project;
    this.freshness = freshness;
    this.cache = cache;
  }

  /** The cache's new entries, if such edits are all that has happened since they were written. */
  Optional<Map<String, Cache.Entry>> apply(Map<String, Cache.Entry> cached) {
    Settings settings = project.settings;
    // A baseline knows a finding by the text of its line.
    if (!cached.containsKey(Plan.BUILD)
        || settings.release()
        || !settings.files().isEmpty()
        || settings.lint().baseline().isPresent()
        || project.report.diagnostics.hasErrors()) {
      return Optional.empty();
    }
    Map<Path, String> oldFingerprints = new HashMap<>();
    Map<String, String> oldStates = new TreeMap<>();
    project.resources.forEach(
        (path, file) -> {
          String old =
              path.endsWith(".qml")
                  ? project.files.cache.fingerprintOf(FileCache.Part.COPY, file).orElse(null)
                  : null;
          if (old != null && !old.equals(project.files.fingerprint(file))) {
            oldFingerprints.put(file, old);
            oldStates.put(path, old);
          }
        });
    Map<Path, VisualEdit> edits =
        VisualEdits.since(oldFingerprints, project.files, this::typesOfQtIn).orElse(Map.of());
    if (edits.isEmpty() || !freshness.asIf(oldStates).isCurrent(cached)) {
      return Optional.empty();
    }
    MovedFindings moved = new MovedFindings(edits);
    Map<String, Cache.Entry> entries = new TreeMap<>();
    for (Map.Entry<String, Cache.Entry> entry : cached.entrySet()) {
      entries.put(entry.getKey(), renewed(entry.getValue(), moved));
    }
    return moved.isExact() && write(entries, oldStates.keySet())
        ? Optional.of(entries)
        : Optional.empty();
  }

  /** The wrappers and the check of the whole project each resolve names in their own way. */
  private Set<String> typesOfQtIn(Path file) {
    Set<String> names = new HashSet<>(VisualEdits.typesOfQtIn(project.workspace().unit(file)));
    if (project.cpp().isPresent()) {
      names.retainAll(VisualEdits.keptTypesOfQt(file, project.files.cache));
    }
    return names;
  }

  private Cache.Entry renewed(Cache.Entry entry, MovedFindings moved) {
    boolean isBuild = entry.product().source().equals(Plan.BUILD);
    return new Cache.Entry(
        entry.product(),
        isBuild ? freshness.buildInputs() : freshness.stateOfInputs(entry),
        moved.of(isBuild ? withResourcesCheckedAgain(entry.warnings()) : entry.warnings()),
        moved.of(entry.uses()),
        entry.linked());
  }

  /** A comment may name a resource. */
  private List<Diagnostic> withResourcesCheckedAgain(List<Diagnostic> cached) {
    Diagnostics found = new Diagnostics();
    for (Diagnostic finding : cached) {
      if (finding.code() != Code.UNUSED_RESOURCE) {
        found.add(finding);
      }
    }
    ResourceCheck.findUnused(project, found);
    return found.sorted();
  }

  private boolean write(Map<String, Cache.Entry> entries, Set<String> edited) {
    Path output = project.settings.outputDirectory();
    Manifest earlier = Manifest.read(output, project.report.diagnostics);
    GeneratedFile manifest =
        new Manifest(
                new InputList(project, earlier.inputs(), true).after(edited),
                earlier.products(),
                earlier.outputHashes())
            .toFile();
    Cache.Entry build = requireNonNull(entries.get(Plan.BUILD));
    entries.put(
        Plan.BUILD,
        new Cache.Entry(
            Manifest.listedIn(build.product(), manifest),
            build.inputs(),
            build.warnings(),
            build.uses(),
            false));
    Publisher publisher = new Publisher(project, new OutputDirectory(output, earlier.outputs()));
    publisher.attempt(output, new BuildRecord(project)::discard);
    publisher.attempt(output, cache::discard);
    publisher.write(List.of(manifest), true);
    return !publisher.hasFailed() && publisher.attempt(output, () -> cache.write(entries.values()));
  }
}
