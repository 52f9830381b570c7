package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.qml2cpp.analysis.LintPass;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.headers.Program;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Baseline;
import org.qml2cpp.output.LintReport;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.Workspace;

/** Checks the QML under a directory against the C++ that is there already. */
public final class Lint {
  private final Settings settings;
  private final LintSettings own;
  private final Workers workers;
  private final RunReport report;
  private final Path root;
  private final SourceFiles files;

  public Lint(Settings settings, Workers workers, RunReport report) {
    this.settings = settings;
    this.own = settings.lint();
    this.workers = workers;
    this.report = report;
    this.root = directoryOf(settings);
    this.files = new SourceFiles(Charset.forName(settings.encoding()));
  }

  /** The directory that lint reads. */
  public static Path directoryOf(Settings settings) {
    return settings.files().isEmpty() ? settings.baseDirectory() : settings.files().get(0);
  }

  public void run() {
    report.isLint = true;
    if (!isUsable()) {
      return;
    }
    LintSources sources = LintSources.under(List.of(root), report.diagnostics);
    Globs excludes = new Globs(settings.excludes());
    List<Path> qml =
        sources.named(".*\\.qml").stream()
            .filter(file -> !excludes.matches(PortablePaths.relative(root, file)))
            .toList();
    report.documents = qml.size();
    Summaries summaries = new Summaries();
    FutureTask<Boolean> parsing =
        workers.start(
            () -> {
              qml.forEach(file -> files.document(file).ifPresent(summaries::prepare));
              return true;
            });
    Program program =
        readCpp(
            own.cppDirectories().isEmpty()
                ? sources
                : LintSources.under(own.cppDirectories(), report.diagnostics));
    Workers.join(List.of(parsing));

    List<SourceModule> modules = sources.modules(settings);
    Workspace workspace =
        new Workspace(
            new Workspace.Layout(
                root,
                "/",
                settings.importPaths(),
                sources.named("qmldir"),
                modules,
                settings.qtVersions()),
            files);
    Set<String> uris = new HashSet<>(sources.uris(files));
    modules.forEach(module -> uris.add(module.uri()));
    ExistingTypes cpp = workspace.addCpp(program, uris, sources.named(".*\\.(qml|m?js)"));
    Diagnostics found = new Diagnostics();
    Findings findings = new Findings(found);
    new LintPass(
            workspace,
            cpp,
            summaries,
            new Options(
                root, settings.contextPrefix(), true, true, settings.contextTypes(), path -> false),
            findings)
        .run(qml, sources.named(".*\\.m?js").stream().map(files::decoded));
    report.uses.addAll(findings.uses);
    report
        .uses
        .verdicts()
        .forEach(
            (place, verdict) -> {
              if (verdict == Verdict.UNCHECKED) {
                report.unchecked.merge(
                    findings.reasons.getOrDefault(place, Reason.NOT_FOLLOWED), 1, Integer::sum);
              }
            });
    Set<List<Object>> said = new HashSet<>(); // many classes may be lost at one place
    publish(
        found.sorted().stream()
            .filter(each -> !excludes.matches(PortablePaths.relative(root, each.file())))
            .filter(
                each ->
                    each.code() != Code.UNCHECKED_USE
                        || said.add(List.of(each.file(), each.line(), each.column())))
            .toList());
  }

  private boolean isUsable() {
    List<String> problems = new ArrayList<>();
    Stream.concat(Stream.of(root), own.cppDirectories().stream())
        .filter(path -> !Files.isDirectory(path))
        .forEach(path -> problems.add(path + " is not a directory"));
    if (settings.files().size() > 1) {
      problems.add("lint takes one directory");
    }
    if (own.updateBaseline() && own.baseline().isEmpty()) {
      problems.add("updateBaseline needs the parameter baseline");
    }
    own.baseline()
        .filter(file -> !own.updateBaseline() && !Files.exists(file))
        .ifPresent(
            file ->
                problems.add("the baseline " + file + " does not exist; updateBaseline writes it"));
    own.baseline()
        .filter(file -> Files.exists(file) && !Baseline.isOne(files.decoded(file)))
        .ifPresent(file -> problems.add(file + " is no baseline that this release can read"));
    own.report()
        .filter(file -> !file.toString().matches("(?s).*\\.(sarif|json)"))
        .ifPresent(file -> problems.add("the name of report must end in .sarif or .json"));
    own.report()
        .filter(file -> Files.exists(file) && !LintReport.isOne(files.decoded(file)))
        .ifPresent(file -> problems.add(file + " is no report, and would be overwritten"));
    problems.forEach(
        problem ->
            report.diagnostics.add(Diagnostic.of(Code.BAD_CONFIGURATION, root, problem, "")));
    return problems.isEmpty();
  }

  private Program readCpp(LintSources sources) {
    List<Path> paths = sources.cpp();
    List<Optional<SourceFile>> read = workers.map(paths, files::readOnce);
    for (int i = 0; i < paths.size(); i++) {
      if (read.get(i).isEmpty()) {
        report.diagnostics.add(
            Diagnostic.of(
                Code.UNCHECKED_USE,
                paths.get(i),
                "this file cannot be read or is larger than 16 MB, so what it declares is not known",
                ""));
      }
    }
    // Our own output gives QML only what the QML itself asks for.
    List<SourceFile> texts =
        read.stream()
            .flatMap(Optional::stream)
            .filter(
                file ->
                    !file.text().lines().findFirst().orElse("").contains(": generated by qml2cpp."))
            .toList();
    return Program.read(texts, workers::map);
  }

  private void publish(List<Diagnostic> found) {
    List<Diagnostic> failing =
        found.stream()
            .map(
                each ->
                    settings.failOnUnchecked() && each.code().isAboutAUse() ? each.asError() : each)
            .toList();
    Baseline baseline = new Baseline(root, files::decoded);
    String accepted =
        own.updateBaseline()
            ? baseline.textOf(failing)
            : own.baseline()
                .map(file -> Objects.requireNonNullElse(Disk.textIfPresent(file), ""))
                .orElse("");
    List<Diagnostic> fresh = baseline.without(accepted, failing);
    report.accepted = failing.size() - fresh.size();
    report.diagnostics.addAll(fresh);
    own.baseline().filter(file -> own.updateBaseline()).ifPresent(file -> write(file, accepted));
    LintReport text =
        new LintReport(root, report.diagnostics.sorted(), report.uses, report.unchecked);
    own.report()
        .ifPresent(
            file -> write(file, file.toString().endsWith(".sarif") ? text.sarif() : text.json()));
  }

  private void write(Path file, String text) {
    try {
      Disk.replace(file, text.getBytes(UTF_8));
      report.written.add(file);
    } catch (IOException e) {
      report.diagnostics.add(Diagnostic.of(Code.UNWRITABLE, file, e));
    }
  }
}
