package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.Analysis;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.cpp.CppOptions;
import org.qml2cpp.cpp.Naming;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.CppProject;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.Workspace;

/** One run's view of the user's project: its files, and the stages configured for it. */
public final class Project {

  final Settings settings;
  final Workers workers;
  final RunReport report;
  final SourceFiles files;
  final Naming naming;
  final CppOptions cppOptions;

  /** The QML and its assets, by their paths under the source directory. */
  final NavigableMap<String, Path> resources;

  /** The modules that are read from their sources, the project's own first. */
  final List<ModuleFolders.Folder> folders;

  /** The files that get a wrapper, or in a module may get one. */
  final NavigableSet<String> documents;

  /** Those of them that this run is about. */
  final NavigableSet<String> selected = new TreeSet<>();

  /** Whether part of the source directory could not be listed, so that absence proves nothing. */
  final boolean isIncomplete;

  Summaries summaries = new Summaries();
  private final Globs includes;
  private @Nullable Workspace workspace;
  private @Nullable Analyzer analyzer;
  private @Nullable Supplier<Optional<CppSources>> cpp;
  private @Nullable Boolean usesPrefix;
  final Progress progress;

  private Project(
      Settings settings,
      Workers workers,
      RunReport report,
      SourceFiles files,
      NavigableMap<String, Path> resources,
      List<ModuleFolders.Folder> folders,
      NavigableSet<String> documents) {
    this.settings = settings;
    this.workers = workers;
    this.progress = new Progress(settings.progress());
    this.report = report;
    this.files = files;
    this.resources = resources;
    this.folders = folders;
    this.documents = documents;
    isIncomplete = report.diagnostics.hasErrors();
    includes = new Globs(settings.includes());
    naming =
        new Naming(
            settings.namespace(),
            settings.directoryNamespaces(),
            documents,
            settings.scaffoldDirectory());
    cppOptions =
        new CppOptions(
            settings.resourcePrefix(),
            settings.module(),
            settings.publicAccessors(),
            settings.exportMacro(),
            settings.templateDirectory());
  }

  /** Lists the project's files, and chooses those that the run is about. It uses no cache. */
  public static Project open(Settings settings, Workers workers, RunReport report) {
    return open(settings, new SourceFiles(Charset.forName(settings.encoding())), workers, report);
  }

  static Project open(Settings settings, SourceFiles files, Workers workers, RunReport report) {
    NavigableMap<String, Path> resources =
        SourceTree.list(
            settings.sourceDirectory(),
            settings.resourceExcludes(),
            files.disk,
            report.diagnostics);
    List<ModuleFolders.Folder> folders =
        ModuleFolders.find(settings, resources, files.disk, report.diagnostics);
    Project project =
        new Project(
            settings,
            workers,
            report,
            files,
            resources,
            folders,
            documentsAmong(
                folders.isEmpty() ? resources : folders.get(0).resources(), settings, files));
    project.ownResources().values().stream()
        .filter(file -> file.toString().endsWith(".qml") && files.isXml(file))
        .map(LintCheck::skippedXml)
        .forEach(report.diagnostics::add);
    if (settings.files().isEmpty()) {
      project.selected.addAll(project.documents);
    }
    settings.files().forEach(project::select);
    report.documents = project.selected.size();
    return project;
  }

  /** In a module, analysis decides what a file gives, since its root may ask for C++. */
  private static NavigableSet<String> documentsAmong(
      Map<String, Path> own, Settings settings, SourceFiles files) {
    Globs includes = new Globs(settings.includes());
    Globs excludes = new Globs(settings.excludes());
    boolean isModule = settings.module().isPresent();
    NavigableSet<String> documents = new TreeSet<>();
    own.forEach(
        (path, file) -> {
          boolean isWanted = isModule || settings.includes().isEmpty() || includes.matches(path);
          if (path.endsWith(".qml")
              && isWanted
              && !files.isXml(file)
              && (!excludes.matches(path)
                  || (isModule && files.decoded(file).contains("@CppType")))) {
            documents.add(path);
          }
        });
    return documents;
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
    boolean all = !idle.isEmpty() && idle.size() == settings.includes().size();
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

  /** Those of the resources that are not another module's. */
  NavigableMap<String, Path> ownResources() {
    return folders.isEmpty() ? resources : folders.get(0).resources();
  }

  /**
   * What every result may depend on besides the resources: other modules' files, and the templates.
   */
  List<Path> outerFiles() {
    return Stream.concat(
            folders.stream()
                .flatMap(folder -> folder.module().files().stream())
                .filter(file -> !file.startsWith(settings.sourceDirectory())),
            templates().stream())
        .toList();
  }

  List<Path> templates() {
    return settings
        .templateDirectory()
        .map(directory -> Disk.filesUnder(directory, false, files.disk))
        .orElse(List.of());
  }

  boolean isInLibrary(Path path) {
    return settings.importPaths().stream().anyMatch(path::startsWith);
  }

  /**
   * The way to a path from the source directory, which is how the cache and the manifest name it.
   */
  String nameOf(Path path) {
    return PortablePaths.relative(settings.sourceDirectory(), path);
  }

  Path pathOf(String name) {
    return PortablePaths.resolve(settings.sourceDirectory(), name.equals("/") ? "" : name);
  }

  Workspace.Layout layout() {
    List<SourceModule> modules = folders.stream().map(ModuleFolders.Folder::module).toList();
    return new Workspace.Layout(
        settings.sourceDirectory(),
        settings.resourcePrefix(),
        settings.importPaths(),
        qmldirs(),
        modules,
        settings.qtVersions());
  }

  Workspace workspace() {
    if (workspace == null) {
      workspace = new Workspace(layout(), files);
      workspace.offerCpp(
          () ->
              cpp()
                  .map(
                      found ->
                          new CppProject(
                              found.glue(workers),
                              found.build,
                              found.products,
                              List.copyOf(resources.values()))));
    }
    return workspace;
  }

  Options options() {
    return new Options(
        settings.sourceDirectory(),
        settings.contextPrefix(),
        usesPrefix(),
        settings.inferTypes(),
        settings.contextTypes(),
        includes::matches);
  }

  /** The project's own C++, if generating has to check the QML against it. */
  Optional<CppSources> cpp() {
    if (cpp == null) {
      Stream<Path> inModules = folders.stream().flatMap(folder -> folder.module().files().stream());
      boolean isWanted =
          settings.lint().isInGenerate()
              || inModules.anyMatch(file -> files.decoded(file).contains("@CppType"));
      Optional<CppSources> found =
          isWanted ? Optional.of(CppSources.around(settings, files, workers)) : Optional.empty();
      cpp = () -> found;
    }
    return cpp.get();
  }

  Analyzer analyzer() {
    if (analyzer == null) {
      analyzer = new Analyzer(workspace(), summaries, options());
    }
    return analyzer;
  }

  /** Once the manifest is made, a large project needs the memory of its trees for its cache. */
  void forgetAnalysis() {
    workspace = null;
    analyzer = null;
    summaries = new Summaries();
    files.forgetTrees();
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
    UserMethods userMethods = new UserMethods(this);
    AtomicInteger done = new AtomicInteger();
    analyzer()
        .analyze(
            paths,
            qmlFiles().map(this::fileOf).toList(),
            (file, analysis) -> {
              consumer.accept(
                  PortablePaths.relative(settings.sourceDirectory(), file),
                  userMethods.judge(analysis));
              progress.accept(
                  "analysed " + done.incrementAndGet() + " of " + sources.size() + " documents");
            });
    Workers.join(parsing);
  }

  /** Parses a file, and summarises it if analysis is likely to ask. */
  private boolean summarise(Path file) {
    files
        .document(file)
        .filter(document -> !folders.isEmpty() || mayHavePrefix(file))
        .ifPresent(summaries::prepare);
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

  boolean mayHavePrefix(Path file) {
    String text = new String(files.bytes(file), Charset.forName(settings.encoding()));
    int at = -1;
    do {
      at = text.indexOf(settings.contextPrefix(), at + 1);
    } while (at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1)));
    return at >= 0 || text.indexOf('\0') >= 0; // which a file in UTF-16 has
  }

  Stream<String> qmlFiles() {
    return resources.keySet().stream()
        .filter(path -> path.endsWith(".qml") && !files.isXml(fileOf(path)));
  }

  /** Notes that the source directory has nothing to generate from, if so. */
  boolean isEmpty() {
    if (documents.isEmpty() && !report.diagnostics.hasErrors()) {
      report.notice = "no QML to generate from in " + settings.sourceDirectory();
    }
    return documents.isEmpty();
  }
}
