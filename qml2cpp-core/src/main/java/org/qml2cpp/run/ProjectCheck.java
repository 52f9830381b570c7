package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.check.CoverageCheck;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.declared.ModulePass;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.cpp.UnsetPointers;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.lint.LintPass;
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
    project.cpp().ifPresent(cpp -> checkUses(all, cpp));
    if (!project.folders.isEmpty()) {
      project.workers.map(all, file -> project.files.document(file).isPresent());
      Optional<ModuleContents> module = listModule(all);
      module.stream().flatMap(found -> found.classes().stream()).forEach(this::checkPointers);
      return module;
    }
    List<Path> marked = all.stream().filter(this::isMarkedForModule).toList();
    return marked.isEmpty() && project.settings.contextTypes().isEmpty()
        ? Optional.empty()
        : listModule(marked);
  }

  private Optional<ModuleContents> listModule(List<Path> files) {
    Options options = project.options();
    return new ModulePass(
            project.workspace(),
            project.summaries,
            options,
            ModulePass.contextNames(project.workspace(), options),
            diagnostics)
        .run(files);
  }

  /** It has types of its own, which know the C++, since no output may depend on that. */
  private void checkUses(List<Path> own, CppSources cpp) {
    Settings settings = project.settings;
    Path root = settings.baseDirectory();
    Acceptance acceptance = new Acceptance(settings, root, project.files);
    boolean isLint = settings.lint().isInGenerate();
    for (String problem : isLint ? acceptance.problems(false) : List.<String>of()) {
      diagnostics.add(Diagnostic.of(Code.BAD_CONFIGURATION, root, problem, ""));
    }
    Map<Boolean, List<Path>> byIsQml =
        Stream.of(
                own.stream(),
                project.resources.values().stream()
                    .filter(file -> SourceTree.isScript(file.toString())),
                project.qmldirs().stream(),
                project.folders.stream().flatMap(folder -> folder.module().files().stream()))
            .flatMap(Function.identity())
            .distinct()
            .filter(file -> !project.files.isXml(file))
            .collect(Collectors.partitioningBy(file -> file.toString().endsWith(".qml")));
    LintPass.Report report =
        new WholeCheck(
                requireNonNull(byIsQml.get(true)), project.files, project.workers, project.progress)
            .run(
                project.layout(),
                cpp,
                requireNonNull(byIsQml.get(false)),
                cpp.skipped.stream()
                    .map(file -> Gap.skippedFile(SourceFile.startOf(file)))
                    .findFirst(),
                project.options(),
                isLint);
    List<Diagnostic> found = acceptance.withLevels(report.findings());
    diagnostics.addAll(
        isLint ? acceptance.baseline().without(acceptance.accepted(), found) : found);
    findings.uses.addAll(report.uses());
    project.report.steps = report.steps();
  }

  private void checkPointers(DeclaredClass type) {
    Settings settings = project.settings;
    Diagnostics found = new Diagnostics();
    UnsetPointers.check(
        type,
        project.naming,
        path ->
            project.files.disk.textOf(PortablePaths.resolve(settings.scaffoldDirectory(), path)),
        name ->
            isInCpp(name, settings.scaffoldDirectory()) || isInCpp(name, settings.baseDirectory()),
        found);
    found
        .sorted()
        .forEach(each -> settings.lint().levels().apply(each).ifPresent(diagnostics::add));
  }

  private boolean isInCpp(String name, Path directory) {
    DiskView disk = project.files.disk;
    try {
      for (DirectoryEntry entry :
          disk.isDirectory(directory) ? disk.list(directory) : List.<DirectoryEntry>of()) {
        Path path = entry.path();
        boolean isFound =
            entry.isPlainDirectory()
                ? !SourceTree.isPassedOver(path, disk) && isInCpp(name, path)
                : entry.name().matches("[^.].*\\.(h|hh|hpp|hxx|cc|cpp|cxx|mm)")
                    && !entry.name().contains("Generated")
                    && disk.textOf(path).contains(name);
        if (isFound) {
          return true;
        }
      }
      return false;
    } catch (IOException unlistable) {
      return true; // it may be there
    }
  }

  private boolean isMarkedForModule(Path file) {
    byte[] bytes = project.files.bytes(file);
    return mayNeedModule(new String(bytes, ISO_8859_1).replace("\0", "")); // for UTF-16
  }

  static boolean mayNeedModule(String text) {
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
