package org.qml2cpp.run;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;

/** What earlier runs left in the output directory, and whether this one may replace it. */
final class EarlierOutput {
  private static final List<String> GENERATED_ENDINGS =
      List.of(".h", ".cpp", ".cmake", ".qrc", ".qmldir");

  private final Project project;
  private final Settings settings;

  EarlierOutput(Project project) {
    this.project = project;
    this.settings = project.settings;
  }

  /** Its manifest, which may be empty; nothing if the run must leave the directory alone. */
  Optional<Manifest> read() {
    if (!hasManifest() && project.isEmpty()) {
      return Optional.empty();
    }
    Diagnostics problems = new Diagnostics();
    Manifest manifest = Manifest.read(settings.outputDirectory(), problems);
    project.report.diagnostics.addAll(problems.sorted());
    return problems.hasErrors() || isOfOtherSources(manifest)
        ? Optional.empty()
        : Optional.of(manifest);
  }

  /**
   * The same for {@code check} and a release, which must not pass because they saw no QML while
   * there is output.
   */
  Optional<Manifest> readToVerify() {
    Optional<Manifest> manifest = read();
    if (manifest.isEmpty()
        && !project.report.diagnostics.hasErrors()
        && hasOutput()
        && !isAnothersToVerify()) {
      project.report.diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION,
              settings.sourceDirectory(),
              "sourceDirectory has no QML to compare the generated code in "
                  + settings.outputDirectory()
                  + " with",
              "give the settings that it was generated with, or delete the generated files"));
    }
    return manifest;
  }

  private boolean hasOutput() {
    return hasManifest()
        || !new OutputDirectory(settings.outputDirectory(), Set.of())
            .orphans(Set.of(), GENERATED_ENDINGS, false)
            .isEmpty();
  }

  /**
   * A parent pom's execution may have the default sources, beside the project's own that has the
   * QML.
   */
  private boolean isAnothersToVerify() {
    return hasManifest() && settings.maven().filter(MavenRun::hasOtherExecutions).isPresent();
  }

  /**
   * Without QML a run removes everything. That is right if the QML was deleted, and not if the path
   * is mistyped.
   */
  private boolean isOfOtherSources(Manifest manifest) {
    if (project.qmlFiles().findAny().isPresent()
        || manifest.inputs().hashes().keySet().stream().noneMatch(path -> path.endsWith(".qml"))
        || manifest.inputs().way().filter(InputList.wayToSources(settings)::equals).isPresent()) {
      return false;
    }
    // The default is not mistyped: a parent's execution may have it, beside the project's own.
    if (project.isEmpty()
        && !settings
            .sourceDirectory()
            .equals(settings.baseDirectory().resolve(Settings.DEFAULT_SOURCES))) {
      project.report.diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION,
              settings.sourceDirectory(),
              "sourceDirectory has no QML, and is not the one that "
                  + settings.outputDirectory()
                  + " was generated from",
              "correct it, or delete the generated files"));
    }
    return true;
  }

  private boolean hasManifest() {
    return Files.exists(settings.outputDirectory().resolve(Manifest.FILE_NAME));
  }

  /** The generated files that a manifest no longer lists. */
  List<String> orphans(OutputDirectory directory, Manifest manifest, boolean tidy) {
    // After an error, a file that the manifest has lost may be the last good output of a broken QML
    // file.
    boolean sure =
        settings.files().isEmpty() && (!project.report.diagnostics.hasErrors() || hasManifest());
    return sure ? directory.orphans(manifest.outputs(), GENERATED_ENDINGS, tidy) : List.of();
  }
}
