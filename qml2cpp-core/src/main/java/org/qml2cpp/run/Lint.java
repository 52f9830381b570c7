package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.lint.LintPass;
import org.qml2cpp.output.LintReport;
import org.qml2cpp.output.SarifReport;
import org.qml2cpp.project.BuildDirectory;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.Workspace;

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
    LintSources sources = LintSources.under(List.of(root), report.diagnostics);
    Globs excludes = new Globs(settings.excludes());
    Predicate<Path> isWanted =
        file ->
            settings.excludes().isEmpty() || !excludes.matches(PortablePaths.relative(root, file));
    Map<Boolean, List<Path>> byIsXml =
        sources.endingIn("qml").stream()
            .filter(isWanted)
            .collect(Collectors.partitioningBy(files::isXml));
    List<Path> qml = requireNonNull(byIsXml.get(false));
    report.documents = qml.size();
    WholeCheck check = new WholeCheck(qml, files, workers, new Progress(settings.progress()));
    CppSources cpp =
        new CppSources(
            own.cppDirectories().isEmpty()
                ? sources
                : LintSources.under(own.cppDirectories(), report.diagnostics),
            sources,
            isWanted,
            settings,
            files,
            workers);
    LintPass.Report found =
        check.run(
            new Workspace.Layout(
                root,
                "/",
                settings.importPaths(),
                sources.qmldirs(),
                sources.modules(settings, cpp.build),
                settings.qtVersions()),
            cpp,
            Stream.concat(sources.endingIn("js", "mjs").stream(), sources.qmldirs().stream())
                .toList(),
            gapsInCpp(cpp, qml).stream().findFirst(),
            new Options(
                root, settings.contextPrefix(), true, true, settings.contextTypes(), path -> false),
            true);
    report.uses.addAll(found.uses());
    report.gaps = found.gaps();
    report.steps = found.steps();
    List<Diagnostic> findings = new ArrayList<>(found.findings());
    findings.addAll(sayWhatIsUnread(qml, requireNonNull(byIsXml.get(true)), cpp));
    publish(findings.stream().filter(each -> isWanted.test(each.file())).toList());
  }

  /** A project whose declared types are all its C++ has nothing missing. */
  private List<Gap> gapsInCpp(CppSources cpp, List<Path> qml) {
    boolean lacksCpp =
        cpp.listing.cpp().isEmpty()
            && (settings.module().isEmpty()
                || qml.stream().noneMatch(file -> files.decoded(file).contains("@CppType")));
    return lacksCpp
        ? List.of(
            new Gap(
                Reason.NO_CPP,
                "the project's C++",
                SourceFile.startOf(root),
                "run lint in a directory that has both the QML and the C++, or set cppDirectories"))
        : cpp.skipped.stream().map(file -> Gap.skippedFile(SourceFile.startOf(file))).toList();
  }

  /** Each of these is a gap, though it may hide no use that can be counted. */
  private List<Diagnostic> sayWhatIsUnread(List<Path> qml, List<Path> xml, CppSources cpp) {
    List<Diagnostic> notes = new ArrayList<>(xml.stream().map(Lint::skippedXml).toList());
    List<Gap> gaps = new ArrayList<>(gapsInCpp(cpp, qml));
    if (qml.isEmpty()) {
      gaps.add(
          new Gap(
              Reason.NO_QML,
              "the project's QML",
              SourceFile.startOf(root),
              "run lint in a directory that has the QML; it passes over hidden and build directories"));
    }
    for (Gap gap : gaps) {
      Path place = requireNonNull(gap.place()).file().path();
      notes.add(
          gap.reason() == Reason.SKIPPED_FILE
              ? Diagnostic.of(
                  Code.SKIPPED_FILE,
                  place,
                  "this file cannot be read or is larger than 16 MB, so what it declares is not known",
                  "")
              : Diagnostic.of(
                  Code.NO_SOURCES,
                  place,
                  gap.reason() == Reason.NO_QML
                      ? "there is no QML here, so nothing was checked"
                      : "there is no C++ here, so no use of it was checked",
                  gap.fix()));
    }
    qml.stream()
        .filter(file -> files.document(file).isEmpty())
        .forEach(file -> gaps.add(Gap.skippedFile(SourceFile.startOf(file))));
    gaps.addAll(cpp.build.unread);
    gaps.addAll(cpp.products.unread);
    gaps.forEach(gap -> report.gaps.add(gap, requireNonNull(gap.place()), 0));
    return notes;
  }

  static Diagnostic skippedXml(Path file) {
    return Diagnostic.of(
        Code.SKIPPED_FILE, file, "this file is XML and not QML, so it is skipped", "");
  }

  private boolean isUsable() {
    List<String> problems = new ArrayList<>();
    Stream.concat(Stream.of(root), own.cppDirectories().stream())
        .filter(path -> !Files.isDirectory(path))
        .forEach(path -> problems.add(path + " is not a directory"));
    own.cmakeBuildDirectory()
        .filter(path -> !BuildDirectory.isOne(path))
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
