package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Git;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.UserSources;

/**
 * Decides whether a release may regenerate. Its tag holds what Git tracks, so the run must change
 * none of that, and the tag must lack nothing that its build needs.
 */
final class ReleaseCheck {
  private final Settings settings;
  private final List<Diagnostic> refusals = new ArrayList<>();

  private ReleaseCheck(Settings settings) {
    this.settings = settings;
  }

  static boolean allows(Project project, Manifest earlier) {
    ReleaseCheck check = new ReleaseCheck(project.settings);
    try {
      check.examine(project, earlier);
    } catch (IOException e) {
      project.report.diagnostics.add(
          Diagnostic.of(
              Code.UNKNOWN_TRACKING,
              project.settings.outputDirectory(),
              "Git cannot say whether the generated code is committed: " + e.getMessage(),
              "make 'git' work there, or bind the goal check"));
    }
    project.report.diagnostics.addAll(check.refusals);
    return check.refusals.isEmpty();
  }

  private void examine(Project project, Manifest earlier) throws IOException {
    Set<Path> outputs = Git.trackedUnder(settings.outputDirectory());
    Set<Path> sources = Git.trackedUnder(settings.sourceDirectory());
    boolean needsScaffolds = settings.scaffold() && !sources.isEmpty();
    if (outputs.isEmpty() && !needsScaffolds) {
      return;
    }
    Project trial = Project.open(settings, project.workers, new RunReport());
    Verification.Outcome clean = new Verification(trial).compare(earlier);
    if (trial.report.diagnostics.hasErrors()) {
      refusals.addAll(trial.report.diagnostics.sorted());
      return;
    }
    clean.differences().sorted().stream()
        .filter(found -> outputs.contains(found.file()))
        .forEach(refusals::add);
    if (outputs.contains(settings.outputDirectory().resolve(Manifest.FILE_NAME))) {
      requireWhatIsListed(clean.manifest(), outputs, sources);
    }
    if (needsScaffolds) {
      requireScaffolds(clean.scaffolds());
    }
  }

  private void requireWhatIsListed(Manifest manifest, Set<Path> outputs, Set<Path> sources)
      throws IOException {
    for (String path : manifest.outputs()) {
      Path file = PortablePaths.resolve(settings.outputDirectory(), path);
      if (!outputs.contains(file)) {
        refuse(file, "the manifest is committed, but not this generated file");
      }
    }
    // An input that Git ignores may be one that the build makes.
    List<Path> inputs =
        manifest.inputs().hashes().keySet().stream()
            .filter(path -> !sources.isEmpty() && !path.startsWith("../"))
            .map(path -> PortablePaths.resolve(settings.sourceDirectory(), path))
            .toList();
    for (Path file : Git.forgotten(settings.sourceDirectory(), inputs)) {
      refuse(file, "the manifest is committed, but not this file, which it was generated from");
    }
  }

  private void requireScaffolds(List<Scaffold> scaffolds) throws IOException {
    UserSources users = new UserSources(settings.scaffoldDirectory(), new DiskView());
    List<Path> files =
        scaffolds.stream()
            .flatMap(scaffold -> users.filesOf(scaffold).stream())
            .filter(file -> !file.startsWith(settings.buildDirectory()))
            .toList();
    for (Path file : Git.forgotten(settings.scaffoldDirectory(), files)) {
      refuse(
          file,
          Files.exists(file)
              ? "this class of yours is not committed"
              : "the release would create this scaffold, which its tag would lack");
    }
  }

  private void refuse(Path file, String problem) {
    String generate =
        Files.exists(file) ? "" : "run '" + settings.generateCommand() + "' outside the release, ";
    refusals.add(
        Diagnostic.of(
            Code.UNTRACKED_FILE, file, problem, generate + "add the file to Git, and commit"));
  }
}
