package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.cpp.CppOptions;
import org.qml2cpp.cpp.Naming;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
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
    List<String> qml = resources.keySet().stream().filter(path -> path.endsWith(".qml")).toList();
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
  Analyzer analyze(Collection<String> sources, BiConsumer<String, Analyzer.Analysis> consumer) {
    List<String> backwards = new ArrayList<>(sources);
    Collections.reverse(backwards);
    List<FutureTask<Boolean>> parsing = new ArrayList<>();
    for (String source : backwards) {
      parsing.add(workers.start(() -> files.prefetch(fileOf(source))));
    }
    Workspace workspace =
        new Workspace(
            new Workspace.Layout(
                settings.sourceDirectory(),
                settings.resourcePrefix(),
                settings.importPaths(),
                qmldirs()),
            files);
    Analyzer analyzer =
        new Analyzer(
            workspace,
            new Options(
                settings.sourceDirectory(), settings.contextPrefix(), settings.inferTypes()));
    int done = 0;
    for (String source : sources) {
      consumer.accept(source, analyzer.analyze(fileOf(source)));
      progress("analysed " + ++done + " of " + sources.size() + " documents");
    }
    Workers.join(parsing);
    return analyzer;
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
