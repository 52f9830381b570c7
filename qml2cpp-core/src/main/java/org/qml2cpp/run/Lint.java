package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.Observation;
import org.qml2cpp.output.LintReport;
import org.qml2cpp.output.SarifReport;
import org.qml2cpp.project.BuildDirectory;
import org.qml2cpp.syntax.VisualEdit;
import org.qml2cpp.types.SourceFiles;

/** Checks the QML under a directory against the C++ that is there already. */
public final class Lint {
  private final Settings settings;
  private final LintSettings own;
  private final String version;
  private final Workers workers;
  private final RunReport report;
  private final Path root;
  private final SourceFiles files;
  private final Acceptance acceptance;

  /** Takes the version of qml2cpp, for the report. */
  public Lint(Settings settings, String version, Workers workers, RunReport report) {
    this.version = version;
    this.settings = settings;
    this.own = settings.lint();
    this.workers = workers;
    this.report = report;
    this.root = directoryOf(settings);
    this.files = new SourceFiles(Charset.forName(settings.encoding()));
    this.acceptance = new Acceptance(settings, root, files);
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
    Outcome outcome =
        LintCaches.directoryFor(root)
            .map(directory -> check(new RunCache(directory, settings, workers)))
            .orElseGet(() -> new LintCheck(settings, root, files, workers).run(report));
    report.documents = outcome.documents();
    report.uses.addAll(outcome.uses());
    report.gaps = outcome.gaps();
    publish(outcome.findings());
  }

  /** Does the least work that gives the outcome of a full run. */
  private Outcome check(RunCache cache) {
    Optional<Outcome> known = cache.last.repeat().or(() -> afterVisualEdits(cache));
    if (known.isPresent()) {
      return known.get();
    }
    LintCheck check = new LintCheck(settings, root, cache.files(), workers);
    Outcome outcome = check.run(report);
    cache.save(
        Optional.of(outcome).filter(found -> !report.diagnostics.hasErrors()), check.onlyParsed);
    return outcome;
  }

  private static Optional<Outcome> afterVisualEdits(RunCache cache) {
    Map<Path, String> edited = new HashMap<>();
    for (Observation old : cache.last.outdated) {
      if (old.question() != Observation.Question.CONTENT) {
        return Optional.empty();
      }
      edited.put(old.path(), old.answer());
    }
    Map<Path, VisualEdit> edits =
        edited.isEmpty()
            ? Map.of()
            : VisualEdits.since(
                    edited,
                    cache.files(),
                    file -> VisualEdits.keptTypesOfQt(file, cache.files().cache))
                .orElse(Map.of());
    Outcome last = edits.isEmpty() ? null : cache.last.outcome().orElse(null);
    if (last == null) {
      return Optional.empty();
    }
    MovedFindings moved = new MovedFindings(edits);
    Outcome outcome =
        new Outcome(
            last.documents(),
            0,
            moved.of(last.findings()),
            moved.of(last.uses()),
            moved.of(last.gaps()));
    if (!moved.isExact()) {
      return Optional.empty();
    }
    cache.saveEdits(outcome, edits.keySet());
    return Optional.of(outcome);
  }

  private boolean isUsable() {
    List<String> problems = new ArrayList<>();
    Stream.concat(Stream.of(root), own.cppDirectories().stream())
        .filter(path -> !Files.isDirectory(path))
        .forEach(path -> problems.add(path + " is not a directory"));
    own.cmakeBuildDirectory()
        .filter(path -> !BuildDirectory.isOne(path, files.disk))
        .ifPresent(
            path ->
                problems.add(
                    "cmakeBuildDirectory is " + path + ", where CMake has configured no build"));
    if (settings.files().size() > 1) {
      problems.add("lint takes one directory");
    }
    problems.addAll(acceptance.problems(own.updateBaseline()));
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

  private void publish(List<Diagnostic> found) {
    List<Diagnostic> failing = acceptance.withLevels(found);
    String accepted =
        own.updateBaseline() ? acceptance.baseline().textOf(failing) : acceptance.accepted();
    List<Diagnostic> fresh = acceptance.baseline().without(accepted, failing);
    report.accepted = failing.size() - fresh.size();
    report.diagnostics.addAll(fresh);
    own.baseline().filter(file -> own.updateBaseline()).ifPresent(file -> write(file, accepted));
    LintReport text = new LintReport(root, report.shown(settings), report.uses, report.gaps);
    own.report()
        .ifPresent(
            file ->
                write(
                    file,
                    file.toString().endsWith(".sarif")
                        ? new SarifReport(text, files::decoded, version).text()
                        : text.json()));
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
