package org.qml2cpp;

import static java.util.Objects.requireNonNull;

import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.run.LintSettings;
import org.qml2cpp.run.MavenRun;
import org.qml2cpp.run.SavedSettings;
import org.qml2cpp.run.Settings;

/**
 * What to generate from, where to, and how. Immutable; docs/reference.md describes each setting.
 */
public final class Request {
  /** Who may call the generated getters, setters and functions. */
  public enum Accessors {
    PROTECTED,
    PUBLIC
  }

  final Settings settings;

  private Request(Settings settings) {
    this.settings = settings;
  }

  private Request(Builder builder) {
    Path baseDirectory = PortablePaths.fromWorkingDirectory(builder.baseDirectory);
    UnaryOperator<Path> locate = path -> baseDirectory.resolve(path).normalize();
    Path sourceDirectory = locate.apply(builder.sourceDirectory);
    // A file may be named from the project or from the source directory.
    List<Path> files =
        builder.files.stream()
            .map(
                file ->
                    Files.exists(locate.apply(file))
                        ? locate.apply(file)
                        : sourceDirectory.resolve(file).normalize())
            .toList();
    String prefix =
        builder
            .resourcePrefix
            .or(() -> builder.module.map(uri -> "qt/qml/" + uri.replace('.', '/')))
            .orElse("");
    settings =
        new Settings(
            baseDirectory,
            sourceDirectory,
            builder.module,
            locate.apply(builder.outputDirectory),
            locate.apply(builder.scaffoldDirectory),
            builder.importPaths.stream().map(locate).toList(),
            builder.qtVersion,
            builder.templateDirectory.map(locate),
            files,
            builder.includes,
            builder.excludes,
            builder.resourceExcludes,
            builder.scaffold,
            builder.namespace,
            builder.directoryNamespaces,
            builder.contextPrefix,
            builder.contextTypes,
            ("/" + prefix + "/").replaceAll("/+", "/"),
            builder.accessors == Accessors.PUBLIC,
            builder.exportMacro,
            builder.inferTypes,
            builder.encoding,
            builder.failOnWarning,
            builder.failOnUnchecked,
            builder.maxNotes,
            builder.force || builder.release,
            builder.skip,
            builder.release,
            new LintSettings(
                builder.lint,
                builder.rules,
                builder.cppDirectories.stream().map(locate).toList(),
                builder.cmakeBuildDirectory.map(locate),
                builder.baseline.map(locate),
                builder.updateBaseline,
                builder.report.map(locate)),
            locate.apply(builder.buildDirectory),
            builder.maven,
            builder.generateCommand,
            builder.progress);
  }

  /** Starts a request with every default. Relative paths start from the project's directory. */
  public static Builder builder(Path baseDirectory) {
    return new Builder(baseDirectory);
  }

  /** The request that an earlier run saved for CMake. For qml2cpp's own use, and no public API. */
  public static Request saved(String text, Consumer<String> progress) {
    return new Request(SavedSettings.read(text, progress));
  }

  /**
   * Collects the settings of a {@link Request}. Those without a comment are the plugin's
   * parameters.
   */
  public static final class Builder {
    private final Path baseDirectory;
    private Path sourceDirectory;
    private Optional<String> module = Optional.empty();
    private Path outputDirectory;
    private Path scaffoldDirectory;
    private List<Path> importPaths = List.of();
    private Optional<String> qtVersion = Optional.empty();
    private Optional<Path> templateDirectory = Optional.empty();
    private List<Path> files = List.of();
    private List<String> includes = List.of();
    private List<String> excludes = List.of();
    private List<String> resourceExcludes = List.of();
    private Path buildDirectory;
    private Optional<MavenRun> maven = Optional.empty();
    private boolean scaffold = true;
    private String namespace = "";
    private boolean directoryNamespaces = true;
    private String contextPrefix = "c_";
    private Map<String, String> contextTypes = Map.of();
    private Optional<String> resourcePrefix = Optional.empty();
    private Accessors accessors = Accessors.PROTECTED;
    private Optional<String> exportMacro = Optional.empty();
    private boolean inferTypes = true;
    private String encoding = "UTF-8";
    private boolean failOnWarning;
    private boolean failOnUnchecked;
    private int maxNotes = 20;
    private boolean force;
    private boolean skip;
    private boolean release;
    private boolean lint;
    private Map<String, String> rules = Map.of();
    private List<Path> cppDirectories = List.of();
    private Optional<Path> cmakeBuildDirectory = Optional.empty();
    private Optional<Path> baseline = Optional.empty();
    private boolean updateBaseline;
    private Optional<Path> report = Optional.empty();
    private String generateCommand = "mvn qml2cpp:generate";
    private Consumer<String> progress = line -> {};

    private Builder(Path baseDirectory) {
      this.baseDirectory = baseDirectory;
      FileSystem disk = baseDirectory.getFileSystem();
      sourceDirectory = disk.getPath(Settings.DEFAULT_SOURCES);
      buildDirectory = disk.getPath("target");
      outputDirectory = disk.getPath("target/generated-sources/qml2cpp");
      scaffoldDirectory = disk.getPath("src/main/cpp");
    }

    public Builder sourceDirectory(Path value) {
      sourceDirectory = requireNonNull(value);
      return this;
    }

    public Builder module(String value) {
      module = Optional.of(value);
      return this;
    }

    public Builder includes(List<String> value) {
      includes = List.copyOf(value);
      return this;
    }

    public Builder excludes(List<String> value) {
      excludes = List.copyOf(value);
      return this;
    }

    public Builder resourceExcludes(List<String> value) {
      resourceExcludes = List.copyOf(value);
      return this;
    }

    public Builder outputDirectory(Path value) {
      outputDirectory = requireNonNull(value);
      return this;
    }

    public Builder scaffoldDirectory(Path value) {
      scaffoldDirectory = requireNonNull(value);
      return this;
    }

    public Builder scaffold(boolean value) {
      scaffold = value;
      return this;
    }

    public Builder importPaths(List<Path> value) {
      importPaths = List.copyOf(value);
      return this;
    }

    public Builder qtVersion(String value) {
      qtVersion = Optional.of(value);
      return this;
    }

    public Builder namespace(String value) {
      namespace = requireNonNull(value);
      return this;
    }

    public Builder directoryNamespaces(boolean value) {
      directoryNamespaces = value;
      return this;
    }

    public Builder contextPrefix(String value) {
      contextPrefix = requireNonNull(value);
      return this;
    }

    public Builder contextTypes(Map<String, String> value) {
      contextTypes = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    public Builder resourcePrefix(String value) {
      resourcePrefix = Optional.of(value);
      return this;
    }

    public Builder accessors(Accessors value) {
      accessors = requireNonNull(value);
      return this;
    }

    public Builder exportMacro(String value) {
      exportMacro = Optional.of(value);
      return this;
    }

    public Builder inferTypes(boolean value) {
      inferTypes = value;
      return this;
    }

    public Builder templateDirectory(Path value) {
      templateDirectory = Optional.of(value);
      return this;
    }

    public Builder encoding(String value) {
      encoding = requireNonNull(value);
      return this;
    }

    public Builder failOnWarning(boolean value) {
      failOnWarning = value;
      return this;
    }

    public Builder failOnUnchecked(boolean value) {
      failOnUnchecked = value;
      return this;
    }

    public Builder maxNotes(int value) {
      maxNotes = value;
      return this;
    }

    public Builder force(boolean value) {
      force = value;
      return this;
    }

    public Builder skip(boolean value) {
      skip = value;
      return this;
    }

    public Builder release(boolean value) {
      release = value;
      return this;
    }

    public Builder lint(boolean value) {
      lint = value;
      return this;
    }

    public Builder rules(Map<String, String> value) {
      rules = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    public Builder cppDirectories(List<Path> value) {
      cppDirectories = List.copyOf(value);
      return this;
    }

    public Builder cmakeBuildDirectory(Path value) {
      cmakeBuildDirectory = Optional.of(value);
      return this;
    }

    public Builder baseline(Path value) {
      baseline = Optional.of(value);
      return this;
    }

    public Builder updateBaseline(boolean value) {
      updateBaseline = value;
      return this;
    }

    public Builder report(Path value) {
      report = Optional.of(value);
      return this;
    }

    /**
     * Narrows the run to some QML files, and leaves the outputs of the others alone. For lint it is
     * one directory, in place of the project's.
     */
    public Builder files(List<Path> value) {
      files = List.copyOf(value);
      return this;
    }

    /** The directory that nobody commits; by default {@code target}. */
    public Builder buildDirectory(Path value) {
      buildDirectory = requireNonNull(value);
      return this;
    }

    /** For the Maven plugin alone, and no public API. */
    public Builder mavenRun(MavenRun value) {
      maven = Optional.of(value);
      return this;
    }

    /** The command that a failed check tells the user to run. */
    public Builder generateCommand(String value) {
      generateCommand = requireNonNull(value);
      return this;
    }

    /** Receives a line every few seconds of a long run, on any thread. */
    public Builder progress(Consumer<String> value) {
      progress = requireNonNull(value);
      return this;
    }

    public Request build() {
      return new Request(this);
    }
  }
}
