package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.output.Comparison;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;

/** Compares the output directory with what a clean run would write, and changes nothing. */
public final class Verification {
  private final Project project;
  private final Settings settings;
  private final RunReport report;

  public Verification(Project project) {
    this.project = project;
    this.settings = project.settings;
    this.report = project.report;
  }

  /**
   * Output in the build directory is never committed. While there is none, only the QML is checked.
   */
  public void check() {
    Optional<Manifest> earlier = new EarlierOutput(project).readToVerify();
    if (earlier.isPresent()) {
      Diagnostics differences = compare(earlier.get()).differences();
      if (!settings.isOutputTemporary() || !earlier.get().products().isEmpty()) {
        report.diagnostics.addAll(differences.sorted());
      }
    }
  }

  /**
   * What a clean run would make, and how the output directory differs from that.
   *
   * @param scaffolds the user's classes that the run would create where they are missing
   */
  record Outcome(Manifest manifest, List<Scaffold> scaffolds, Diagnostics differences) {}

  Outcome compare(Manifest earlier) {
    Plan plan = Plan.of(project, earlier, Map.of());
    plan.ofProject.publish();
    Set<String> lookups = new HashSet<>();
    Set<Set<Path>> groups = Collections.newSetFromMap(new IdentityHashMap<>());
    plan.translated.values().forEach(result -> groups.addAll(result.inputs()));
    groups.forEach(group -> group.forEach(path -> lookups.add(project.nameOf(path))));
    ResourceCheck.findExcluded(project, lookups);
    Manifest manifest =
        new Manifest(
            new InputList(project, earlier.inputs(), false).of(plan, lookups, true),
            plan.products,
            plan.outputHashes(false));
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), Set.of());
    Diagnostics differences = new Diagnostics();
    String fix =
        "run '"
            + settings.generateCommand()
            + (settings.release() ? "' outside the release, and commit the result" : "'");
    Comparison comparison = new Comparison(directory, fix, differences);
    List<GeneratedFile> files = new ArrayList<>(plan.files.values());
    files.add(manifest.toFile());
    for (GeneratedFile file : files) {
      report.unchanged += comparison.compare(file) ? 1 : 0;
    }
    new EarlierOutput(project)
        .orphans(directory, manifest, false)
        .forEach(comparison::reportOrphan);
    return new Outcome(manifest, List.copyOf(plan.scaffolds.values()), differences);
  }
}
