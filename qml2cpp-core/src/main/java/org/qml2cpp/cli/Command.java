package org.qml2cpp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags, each the kebab-case form of a parameter of the Maven plugin. */
@CommandLine.Command(
    name = "java -jar qml2cpp-cli.jar",
    description = "Generates typed C++ wrappers from QML.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
final class Command implements Callable<Integer> {
  /** What to do. */
  enum Goal {
    GENERATE,
    CHECK,
    PREVIEW,
    MODEL,
    LINT,
    EXPLAIN,
    INIT
  }

  private final Request.Builder request;
  private final Path directory;
  private final Console console;

  /** The options with paths, which wait until the project's directory is known. */
  private final List<Consumer<FlagPaths>> located = new ArrayList<>();

  @Parameters(
      index = "0",
      paramLabel = "GOAL",
      description = "generate, check, preview, model, lint, explain or init")
  private Goal goal = Goal.GENERATE;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE.qml",
      description =
          "Narrows the run, and leaves the other outputs alone. For lint, the directory to check; for explain, a code.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  @SuppressWarnings("UnusedVariable") // picocli acts on it
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  @SuppressWarnings("UnusedVariable") // picocli acts on it
  private boolean version;

  Command(Path directory, Console console) {
    this.request = Request.builder(directory);
    this.directory = directory;
    this.console = console;
  }

  @Option(
      names = "--source-directory",
      paramLabel = "DIR",
      description =
          "The directory of the QML. If it is absent or empty, there is nothing to do. Default: src/main/qml")
  void sourceDirectory(Path value) {
    located.add(paths -> request.sourceDirectory(paths.input(value)));
  }

  @Option(
      names = "--module",
      paramLabel = "URI",
      description = "The URI of the project's QML module. Declared types need it.")
  void module(String value) {
    request.module(value);
  }

  @Option(
      names = "--includes",
      split = ",",
      paramLabel = "GLOB",
      description =
          "The files that get a wrapper. The rest still resolve as types. Default: all, or in a module none")
  void includes(List<String> value) {
    request.includes(value);
  }

  @Option(
      names = "--excludes",
      split = ",",
      paramLabel = "GLOB",
      description = "The files that get no wrapper, and the QML and C++ that lint passes over.")
  void excludes(List<String> value) {
    request.excludes(value);
  }

  @Option(
      names = "--resource-excludes",
      split = ",",
      paramLabel = "GLOB",
      description = "The files under the source directory that the program does not get.")
  void resourceExcludes(List<String> value) {
    request.resourceExcludes(value);
  }

  @Option(
      names = "--output-directory",
      paramLabel = "DIR",
      description =
          "The directory of the files that the generator owns. Default: target/generated-sources/qml2cpp")
  void outputDirectory(Path value) {
    request.outputDirectory(value);
  }

  @Option(
      names = "--scaffold-directory",
      paramLabel = "DIR",
      description = "The directory of the files that you own. Default: src/main/cpp")
  void scaffoldDirectory(Path value) {
    request.scaffoldDirectory(value);
  }

  @Option(
      names = "--scaffold",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether to create your subclasses where they are missing. Default: true")
  void scaffold(boolean value) {
    request.scaffold(value);
  }

  @Option(
      names = "--import-paths",
      split = ",",
      paramLabel = "DIR",
      description =
          "Directories of further QML modules, or of a newer Qt. They win over the bundled types.")
  void importPaths(List<Path> value) {
    located.add(paths -> request.importPaths(value.stream().map(paths::input).toList()));
  }

  @Option(
      names = "--qt-version",
      paramLabel = "VERSION",
      description =
          "The Qt that the program runs on, such as 5.15, 6 or 6.8. Default: any that can load the QML")
  void qtVersion(String value) {
    request.qtVersion(value);
  }

  @Option(
      names = "--namespace",
      paramLabel = "TEXT",
      description = "The outer C++ namespace, such as app or acme::ui.")
  void namespace(String value) {
    request.namespace(value);
  }

  @Option(
      names = "--directory-namespaces",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether pages/Login.qml gives pages::Login. Default: true")
  void directoryNamespaces(boolean value) {
    request.directoryNamespaces(value);
  }

  @Option(
      names = "--context-prefix",
      paramLabel = "TEXT",
      description =
          "What starts the names that C++ provides. Underscores after it are dropped. Default: c_")
  void contextPrefix(String value) {
    request.contextPrefix(value);
  }

  @Option(
      names = "--context-types",
      split = ",",
      paramLabel = "NAME=TYPE",
      description = "The declared type of each of some context names.")
  void contextTypes(Map<String, String> value) {
    request.contextTypes(value);
  }

  @Option(
      names = "--resource-prefix",
      paramLabel = "TEXT",
      description =
          "Where the source directory is in the Qt resources. Default: /, or /qt/qml/ and the module's path")
  void resourcePrefix(String value) {
    request.resourcePrefix(value);
  }

  @Option(
      names = "--accessors",
      paramLabel = "TEXT",
      description = "Who may call the generated accessors: protected or public. Default: protected")
  void accessors(Request.Accessors value) {
    request.accessors(value);
  }

  @Option(
      names = "--export-macro",
      paramLabel = "TEXT",
      description = "Exports the classes from a shared library, with a macro such as KIT_EXPORT.")
  void exportMacro(String value) {
    request.exportMacro(value);
  }

  @Option(
      names = "--infer-types",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description =
          "Whether to infer the types that QML does not declare. If not, they are QVariant. Default: true")
  void inferTypes(boolean value) {
    request.inferTypes(value);
  }

  @Option(
      names = "--template-directory",
      paramLabel = "DIR",
      description = "A directory whose templates replace the bundled ones of the same name.")
  void templateDirectory(Path value) {
    request.templateDirectory(value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "TEXT",
      description = "The encoding of the QML. A byte-order mark wins. Default: UTF-8")
  void encoding(String value) {
    request.encoding(value);
  }

  @Option(
      names = "--fail-on-warning",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether a warning fails the run. Default: false")
  void failOnWarning(boolean value) {
    request.failOnWarning(value);
  }

  @Option(
      names = "--fail-on-unchecked",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether a note about a use is an error. Default: false")
  void failOnUnchecked(boolean value) {
    request.failOnUnchecked(value);
  }

  @Option(
      names = "--max-notes",
      paramLabel = "NUMBER",
      description = "How many notes the console shows. Default: 20")
  void maxNotes(int value) {
    request.maxNotes(value);
  }

  @Option(
      names = "--force",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether to ignore the cache. Default: false")
  void force(boolean value) {
    request.force(value);
  }

  @Option(
      names = "--skip",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether to do nothing. Default: false")
  void skip(boolean value) {
    request.skip(value);
  }

  @Option(
      names = "--release",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Implies force, and refuses skip and stale files that Git tracks.")
  void release(boolean value) {
    request.release(value);
  }

  @Option(
      names = "--lint",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether generate checks the uses of hand-written classes too. Default: false")
  void lint(boolean value) {
    request.lint(value);
  }

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "CODE=LEVEL",
      description = "Sets a code to error, warning, note or off.")
  void rules(Map<String, String> value) {
    request.rules(value);
  }

  @Option(
      names = "--cpp-directories",
      split = ",",
      paramLabel = "DIR",
      description = "Where the C++ is. Default: the project's directory")
  void cppDirectories(List<Path> value) {
    located.add(paths -> request.cppDirectories(value.stream().map(paths::input).toList()));
  }

  @Option(
      names = "--cmake-build-directory",
      paramLabel = "DIR",
      defaultValue = "${env:QML2CPP_CMAKE_BUILD_DIRECTORY}",
      description = "A configured CMake build, for its generated headers, flags and modules.")
  void cmakeBuildDirectory(@Nullable Path value) {
    if (value != null) {
      located.add(paths -> request.cmakeBuildDirectory(paths.input(value)));
    }
  }

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "A file of accepted findings, for lint and for --lint.")
  void baseline(Path value) {
    located.add(paths -> request.baseline(paths.input(value)));
  }

  @Option(
      names = "--update-baseline",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOLEAN",
      description = "Whether lint writes the baseline. Default: false")
  void updateBaseline(boolean value) {
    request.updateBaseline(value);
  }

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "For lint, a .sarif or .json file to write the findings to.")
  void report(Path value) {
    located.add(paths -> request.report(paths.report(value)));
  }

  @Override
  public Integer call() {
    if (goal == Goal.EXPLAIN) {
      return console.explain(files.stream().map(Path::toString).collect(Collectors.joining(" ")));
    }
    FlagPaths paths =
        new FlagPaths(
            directory,
            goal == Goal.LINT && files.size() == 1 ? directory.resolve(files.get(0)) : directory);
    located.forEach(option -> option.accept(paths));
    Request built =
        request
            .files(files)
            .generateCommand("java -jar qml2cpp-cli.jar generate")
            .progress(console::progress)
            .build();
    Result result =
        switch (goal) {
          case GENERATE -> Qml2Cpp.generate(built);
          case CHECK -> Qml2Cpp.check(built);
          case PREVIEW -> Qml2Cpp.preview(built);
          case MODEL -> Qml2Cpp.model(built);
          case LINT -> Qml2Cpp.lint(built);
          case INIT -> Qml2Cpp.init(built);
          case EXPLAIN -> throw new IllegalStateException("explain has no result");
        };
    return console.show(result, goal == Goal.MODEL);
  }
}
