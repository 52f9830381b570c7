package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.lint.LintPass;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.Workspace;

/** Reads and analyses all that lint is about. */
final class LintCheck {
  private final Settings settings;
  private final Path root;
  private final SourceFiles files;
  private final Workers workers;

  private final List<Path> qml = new ArrayList<>();

  /** The QML that it has parsed, and that no build script or search of a library reads as text. */
  final Set<Path> onlyParsed = new HashSet<>();

  LintCheck(Settings settings, Path root, SourceFiles files, Workers workers) {
    this.settings = settings;
    this.root = root;
    this.files = files;
    this.workers = workers;
  }

  /** Adds to the report only what could not be listed, and the steps that it took. */
  Outcome run(RunReport report) {
    LintSettings own = settings.lint();
    LintSources sources = LintSources.under(List.of(root), files.disk, report.diagnostics);
    Globs excludes = new Globs(settings.excludes());
    Predicate<Path> isWanted =
        file ->
            settings.excludes().isEmpty() || !excludes.matches(PortablePaths.relative(root, file));
    Map<Boolean, List<Path>> byIsXml =
        sources.endingIn("qml").stream()
            .filter(isWanted)
            .collect(Collectors.partitioningBy(files::isXml));
    qml.addAll(requireNonNull(byIsXml.get(false)));
    WholeCheck check = new WholeCheck(qml, files, workers, new Progress(settings.progress()));
    CppSources cpp =
        new CppSources(
            own.cppDirectories().isEmpty()
                ? sources
                : LintSources.under(own.cppDirectories(), files.disk, report.diagnostics),
            sources,
            isWanted,
            settings,
            files,
            workers);
    onlyParsed.addAll(qml);
    cpp.scripts.forEach(script -> onlyParsed.remove(script.path()));
    Stream.concat(settings.importPaths().stream(), cpp.products.importPaths.stream())
        .filter(library -> files.disk.isDirectory(library.resolve("QtQml")))
        .forEach(qt -> onlyParsed.removeIf(file -> file.startsWith(qt)));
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
            gapsInCpp(cpp).stream().findFirst(),
            new Options(
                root, settings.contextPrefix(), true, true, settings.contextTypes(), path -> false),
            true);
    report.steps = found.steps();
    List<Diagnostic> findings = new ArrayList<>(found.findings());
    findings.addAll(sayWhatIsUnread(requireNonNull(byIsXml.get(true)), cpp, found.gaps()));
    findings.removeIf(each -> !isWanted.test(each.file()));
    return new Outcome(qml.size(), 0, findings, found.uses(), found.gaps());
  }

  /** A project whose declared types are all its C++ has nothing missing. */
  private List<Gap> gapsInCpp(CppSources cpp) {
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
  private List<Diagnostic> sayWhatIsUnread(List<Path> xml, CppSources cpp, Gaps totals) {
    List<Diagnostic> notes = new ArrayList<>(xml.stream().map(LintCheck::skippedXml).toList());
    List<Gap> gaps = new ArrayList<>(gapsInCpp(cpp));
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
    gaps.forEach(gap -> totals.add(gap, requireNonNull(gap.place()), 0));
    return notes;
  }

  static Diagnostic skippedXml(Path file) {
    return Diagnostic.of(
        Code.SKIPPED_FILE, file, "this file is XML and not QML, so it is skipped", "");
  }
}
