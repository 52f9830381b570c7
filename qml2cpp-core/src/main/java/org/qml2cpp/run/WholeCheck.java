package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.lint.FileSummaries;
import org.qml2cpp.lint.LintPass;
import org.qml2cpp.types.CppProject;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.Workspace;

/** Reads a project's C++ and QML on all threads, and checks one against the other. */
final class WholeCheck {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\w./]+");

  private final SourceFiles files;
  private final Workers workers;
  private final Progress progress;
  private final List<Path> qml;
  private final FileSummaries summaries = new FileSummaries();
  private final FutureTask<Boolean> parsing;

  /** Starts to parse the QML, so that the caller can read the C++ meanwhile. */
  WholeCheck(List<Path> qml, SourceFiles files, Workers workers, Progress progress) {
    this.qml = qml;
    this.files = files;
    this.workers = workers;
    this.progress = progress;
    parsing =
        workers.start(
            () -> {
              for (int i = 0; i < qml.size(); i++) {
                files.document(qml.get(i)).ifPresent(summaries::of);
                progress.accept("read " + (i + 1) + " of " + qml.size() + " documents");
              }
              return true;
            });
  }

  /**
   * Runs the check.
   *
   * @param others the project's scripts and qmldirs
   * @param unreadCpp why some or all of the C++ has not been read
   */
  LintPass.Report run(
      Workspace.Layout layout,
      CppSources cpp,
      List<Path> others,
      Optional<Gap> unreadCpp,
      Options options,
      boolean isForAllClasses) {
    progress.accept("reading " + cpp.texts.size() + " files of C++");
    Glue glue = cpp.glue(workers);
    Workers.join(List.of(parsing));
    workers.startInBackground(files.cache::encode); // the solver needs only this thread
    Workspace workspace = new Workspace(layout, files);
    List<Path> named = Stream.concat(qml.stream(), others.stream()).toList();
    ExistingTypes types = workspace.addCpp(new CppProject(glue, cpp.build, cpp.products, named));
    LintPass.Report report =
        new LintPass(
                new LintPass.Input(
                    workspace,
                    types,
                    qml,
                    files::decoded,
                    namesOf(
                        Stream.concat(named.stream(), cpp.listing.buildFiles().stream()).toList()),
                    unreadCpp,
                    options,
                    isForAllClasses))
            .run(summaries, progress);
    VisualEdits.keepTypesOfQt(qml, workspace, files.cache);
    return report;
  }

  /** The names that files, qmldirs and build files may give to types and scripts. */
  private Set<String> namesOf(List<Path> paths) {
    Set<String> names = new HashSet<>();
    for (Path path : paths) {
      String name = PortablePaths.name(path);
      boolean isCode = name.endsWith(".qml") || SourceTree.isScript(name);
      names.addAll(
          isCode
              ? List.of(name.split("\\.", -1)[0])
              : List.of(WORD_BREAK.split(files.decoded(path), -1)));
    }
    return names;
  }
}
