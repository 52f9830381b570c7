package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.analysis.check.CoverageCheck;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.cpp.UnsetPointers;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ModuleContents;

/** The checks that belong to no one file's output, and so run whenever anything has changed. */
final class ProjectCheck {
  final Diagnostics diagnostics = new Diagnostics();
  final Findings findings = new Findings(diagnostics);
  private final Project project;

  ProjectCheck(Project project) {
    this.project = project;
  }

  /** Checks the uses of declared types, and lists the project's module if it has one. */
  Optional<ModuleContents> checkModule() {
    List<Path> all = project.qmlFiles().map(project::fileOf).toList();
    if (!project.folders.isEmpty()) {
      project.workers.map(all, file -> project.files.document(file).isPresent());
      Optional<ModuleContents> module = project.analyzer().checkProject(all, findings);
      module.stream().flatMap(found -> found.classes().stream()).forEach(this::checkPointers);
      return module;
    }
    List<Path> marked = all.stream().filter(this::mayNeedModule).toList();
    return marked.isEmpty() && project.settings.contextTypes().isEmpty()
        ? Optional.empty()
        : project.analyzer().checkProject(marked, findings);
  }

  private void checkPointers(DeclaredClass type) {
    Settings settings = project.settings;
    UnsetPointers.check(
        type,
        project.naming,
        path ->
            Objects.requireNonNullElse(
                Disk.textIfPresent(PortablePaths.resolve(settings.scaffoldDirectory(), path)), ""),
        name ->
            isInCpp(name, settings.scaffoldDirectory()) || isInCpp(name, settings.baseDirectory()),
        diagnostics);
  }

  private static boolean isInCpp(String name, Path path) {
    if (!Files.isDirectory(path)) {
      String file = PortablePaths.name(path);
      return file.matches(".*\\.(h|hh|hpp|hxx|cc|cpp|cxx|mm)")
          && !file.contains("Generated")
          && Objects.requireNonNullElse(Disk.textIfPresent(path), "").contains(name);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.anyMatch(
          entry ->
              !SourceTree.isPassedOver(entry)
                  && !(Files.isSymbolicLink(entry) && Files.isDirectory(entry))
                  && isInCpp(name, entry));
    } catch (IOException | UncheckedIOException unlistable) {
      return true; // it may be there
    }
  }

  private boolean mayNeedModule(Path file) {
    String text = new String(project.files.bytes(file), ISO_8859_1).replace("\0", ""); // for UTF-16
    return text.contains("Singleton") || text.contains("CppType");
  }

  /** Checks the files that the wrappers, whose uses the report has by now, do not reach. */
  void checkUnreached(Predicate<String> hasOutput) {
    Settings settings = project.settings;
    if (!settings.files().isEmpty() || project.report.diagnostics.hasErrors()) {
      return;
    }
    Predicate<String> needsWrapper =
        name ->
            ContextNames.hasPrefix(name, settings.contextPrefix())
                && !settings.contextTypes().containsKey(name);
    project
        .qmlFiles()
        .filter(path -> !hasOutput.test(path) && project.ownResources().containsKey(path))
        .map(project::fileOf)
        .filter(file -> !project.report.uses.covered.contains(file) && project.mayHavePrefix(file))
        .flatMap(file -> project.files.document(file).stream())
        .forEach(
            document -> CoverageCheck.run(document, project.summaries, needsWrapper, findings));
  }

  /** Adds the findings to the run's; in a run about some files, only those about these. */
  void publish() {
    List<Path> files = project.settings.files();
    diagnostics.sorted().stream()
        .filter(
            found ->
                files.isEmpty()
                    || files.contains(found.file())
                    || found.code() == Code.BAD_CONFIGURATION)
        .forEach(project.report.diagnostics::add);
    findings
        .uses
        .verdicts()
        .forEach(
            (place, verdict) -> {
              if (files.isEmpty() || files.contains(place.file())) {
                project.report.uses.add(place, verdict);
              }
            });
  }
}
