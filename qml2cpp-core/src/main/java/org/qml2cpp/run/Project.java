package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.Analysis;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.analysis.check.CoverageCheck;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.cpp.CppOptions;
import org.qml2cpp.cpp.Naming;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.Workspace;

/** One run's view of the user's project: its files, and the stages configured for it. */
public final class Project {
  private static final long PROGRESS_NANOS = 2_000_000_000L;

  final Settings settings;
  final Workers workers;
  final RunReport report;
  final SourceFiles files;
  final Naming naming;
  final CppOptions cppOptions;

  /** The QML and its assets, by their paths under the source directory. */
  final NavigableMap<String, Path> resources;

  /** The files that get a wrapper. */
  final NavigableSet<String> documents = new TreeSet<>();

  /** Those of them that this run is about. */
  final NavigableSet<String> selected = new TreeSet<>();

  /** Whether part of the source directory could not be listed, so that absence proves nothing. */
  final boolean isIncomplete;

  private final Summaries summaries = new Summaries();
  private @Nullable Boolean usesPrefix;
  private long lastProgress = System.nanoTime();

  public Project(Settings settings, Workers workers, RunReport report) {
    this.settings = settings;
    this.workers = workers;
    this.report = report;
    files = new SourceFiles(Charset.forName(settings.encoding()));
    resources = new SourceTree(settings, report.diagnostics).resources;
    isIncomplete = report.diagnostics.hasErrors();
    Globs includes = new Globs(settings.includes());
    Globs excludes = new Globs(settings.excludes());
    for (String path : resources.keySet()) {
      if (path.endsWith(".qml") && includes.matches(path) && !excludes.matches(path)) {
        documents.add(path);
      }
    }
    if (settings.files().isEmpty()) {
      selected.addAll(documents);
    }
    settings.files().forEach(this::select);
    report.documents = selected.size();
    naming = new Naming(settings.namespace(), settings.directoryNamespaces(), documents);
    cppOptions =
        new CppOptions(
            settings.resourcePrefix(),
            settings.publicAccessors(),
            settings.exportMacro(),
            settings.templateDirectory());
  }

  /**
   * Reports idle patterns. If all are idle, a run would remove every output, and must not start.
   */
  public boolean checkIncludes() {
    List<String> qml = qmlFiles().toList();
    List<String> idle =
        settings.includes().stream()
            .filter(
                pattern ->
                    !qml.isEmpty() && qml.stream().noneMatch(new Globs(List.of(pattern))::matches))
            .toList();
    boolean all = idle.size() == settings.includes().size();
    for (String pattern : idle) {
      report.diagnostics.add(
          Diagnostic.of(
              all ? Code.BAD_CONFIGURATION : Code.IDLE_PATTERN,
              settings.sourceDirectory(),
              "the pattern '" + pattern + "' in includes matches no QML file",
              "write it as a path under sourceDirectory, such as " + qml.get(0)));
    }
    return !all;
  }

  private void select(Path file) {
    String path = PortablePaths.relative(settings.sourceDirectory(), file);
    if (documents.contains(path)) {
      selected.add(path);
    } else if (!resources.containsKey(path) || !path.endsWith(".qml")) {
      report.diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION, file, "this is not a QML file under sourceDirectory", ""));
    }
  }

  Path fileOf(String source) {
    return requireNonNull(resources.get(source));
  }

  List<Path> qmldirs() {
    return resources.keySet().stream().filter(SourceTree::isQmldir).map(this::fileOf).toList();
  }

  /** Analyses some files in order, while other threads parse ahead, and hands each result on. */
  void analyze(Collection<String> sources, BiConsumer<String, Analysis> consumer) {
    List<Path> paths = sources.stream().map(this::fileOf).toList();
    List<FutureTask<Boolean>> parsing = new ArrayList<>();
    for (int i = paths.size() - 1; i >= 0; i--) {
      Path file = paths.get(i);
      parsing.add(workers.start(() -> summarise(file)));
    }
    Workspace workspace =
        new Workspace(
            new Workspace.Layout(
                settings.sourceDirectory(),
                settings.resourcePrefix(),
                settings.importPaths(),
                qmldirs()),
            files);
    UserMethods userMethods = new UserMethods(this);
    AtomicInteger done = new AtomicInteger();
    new Analyzer(
            workspace,
            summaries,
            new Options(
                settings.sourceDirectory(),
                settings.contextPrefix(),
                usesPrefix(),
                settings.inferTypes()))
        .analyze(
            paths,
            qmlFiles().map(this::fileOf).toList(),
            (file, analysis) -> {
              consumer.accept(
                  PortablePaths.relative(settings.sourceDirectory(), file),
                  userMethods.judge(analysis));
              progress(
                  "analysed " + done.incrementAndGet() + " of " + sources.size() + " documents");
            });
    Workers.join(parsing);
  }

  /** Parses a file, and summarises it if analysis is likely to ask. */
  private boolean summarise(Path file) {
    files.document(file).filter(document -> mayHavePrefix(file)).ifPresent(summaries::prepare);
    return true;
  }

  /** Whether any QML file or script may have a context name. */
  boolean usesPrefix() {
    if (usesPrefix == null) {
      List<String> sources =
          resources.keySet().stream()
              .filter(path -> path.endsWith(".qml") || SourceTree.isScript(path))
              .toList();
      usesPrefix = workers.map(sources, path -> mayHavePrefix(fileOf(path))).contains(true);
    }
    return usesPrefix;
  }

  private boolean mayHavePrefix(Path file) {
    String text = new String(files.bytes(file), Charset.forName(settings.encoding()));
    int at = -1;
    do {
      at = text.indexOf(settings.contextPrefix(), at + 1);
    } while (at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1)));
    return at >= 0 || text.indexOf('\0') >= 0; // which a file in UTF-16 has
  }

  private Stream<String> qmlFiles() {
    return resources.keySet().stream().filter(path -> path.endsWith(".qml"));
  }

  /** Checks the files that the wrappers, whose uses the report has by now, do not reach. */
  Ledger checkUnreached(Predicate<String> hasWrapper, Diagnostics diagnostics) {
    Findings findings = new Findings(diagnostics);
    if (settings.files().isEmpty() && !report.diagnostics.hasErrors()) {
      qmlFiles()
          .filter(path -> !hasWrapper.test(path))
          .map(this::fileOf)
          .filter(file -> !report.uses.covered.contains(file) && mayHavePrefix(file))
          .forEach(
              file ->
                  files
                      .document(file)
                      .ifPresent(
                          document ->
                              CoverageCheck.run(
                                  document, summaries, settings.contextPrefix(), findings)));
    }
    report.uses.addAll(findings.uses);
    report.diagnostics.addAll(diagnostics.sorted());
    return findings.uses;
  }

  /** Shows a line if the run has been silent for a while. */
  synchronized void progress(String line) {
    if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      settings.progress().accept(line);
    }
  }

  /** Notes that the source directory has nothing to generate from, if so. */
  boolean isEmpty() {
    if (documents.isEmpty() && !report.diagnostics.hasErrors()) {
      report.notice = "no QML to generate from in " + settings.sourceDirectory();
    }
    return documents.isEmpty();
  }
}
