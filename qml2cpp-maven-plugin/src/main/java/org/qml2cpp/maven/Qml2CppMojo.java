package org.qml2cpp.maven;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** The parameters that all the goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields
abstract class Qml2CppMojo extends AbstractMojo {
  @Parameter(defaultValue = "${basedir}", readonly = true, required = true)
  private File baseDirectory;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  @Inject private Provider<LifecycleExecutor> lifecycle;
  @Inject private Provider<BuildPluginManager> plugins;

  /** The directory of the QML. If it is absent or empty, there is nothing to do. */
  @Parameter(property = "qml2cpp.sourceDirectory", defaultValue = "src/main/qml")
  private File sourceDirectory;

  /** The URI of the project's QML module. Declared types need it. */
  @Parameter(property = "qml2cpp.module")
  private @Nullable String module;

  /**
   * The files that get a wrapper; by default all, or in a module none. The rest still resolve as
   * types.
   */
  @Parameter(property = "qml2cpp.includes")
  private @Nullable List<String> includes;

  /** The files that get no wrapper. */
  @Parameter(property = "qml2cpp.excludes")
  private @Nullable List<String> excludes;

  /** The files under the source directory that the program does not get. */
  @Parameter(property = "qml2cpp.resourceExcludes")
  private @Nullable List<String> resourceExcludes;

  /** The directory of the files that the generator owns. */
  @Parameter(
      property = "qml2cpp.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/qml2cpp")
  private File outputDirectory;

  /** The directory of the files that you own. */
  @Parameter(property = "qml2cpp.scaffoldDirectory", defaultValue = "src/main/cpp")
  private File scaffoldDirectory;

  /** Whether to create your subclasses where they are missing. */
  @Parameter(property = "qml2cpp.scaffold", defaultValue = "true")
  private boolean scaffold;

  /** Directories of further QML modules, or of a newer Qt. They win over the bundled types. */
  @Parameter(property = "qml2cpp.importPaths")
  private @Nullable List<File> importPaths;

  /**
   * The Qt that the program runs on, such as 5.15, 6 or 6.8; by default any that can load the QML.
   */
  @Parameter(property = "qml2cpp.qtVersion")
  private @Nullable String qtVersion;

  /** The outer C++ namespace, such as app or acme::ui. */
  @Parameter(property = "qml2cpp.namespace")
  private @Nullable String namespace;

  /** Whether pages/Login.qml gives pages::Login. */
  @Parameter(property = "qml2cpp.directoryNamespaces", defaultValue = "true")
  private boolean directoryNamespaces;

  /** What starts the names that C++ provides. Underscores after it are dropped. */
  @Parameter(property = "qml2cpp.contextPrefix", defaultValue = "c_")
  private String contextPrefix;

  /** The declared type of each of some context names, as an element that is named for it. */
  @Parameter private @Nullable Map<String, String> contextTypes;

  /** The same from a property, as in app=App,user=User; Maven makes no map of one. */
  @Parameter(defaultValue = "${qml2cpp.contextTypes}", readonly = true)
  private @Nullable String contextTypesProperty;

  /**
   * Where the source directory is in the Qt resources: / by default, or /qt/qml/ and the module's
   * path.
   */
  @Parameter(property = "qml2cpp.resourcePrefix")
  private @Nullable String resourcePrefix;

  /** Who may call the generated accessors: protected or public. */
  @Parameter(property = "qml2cpp.accessors", defaultValue = "protected")
  private String accessors;

  /** Exports the classes from a shared library, with a macro such as KIT_EXPORT. */
  @Parameter(property = "qml2cpp.exportMacro")
  private @Nullable String exportMacro;

  /** Whether to infer the types that QML does not declare. If not, they are QVariant. */
  @Parameter(property = "qml2cpp.inferTypes", defaultValue = "true")
  private boolean inferTypes;

  /** A directory whose templates replace the bundled ones of the same name. */
  @Parameter(property = "qml2cpp.templateDirectory")
  private @Nullable File templateDirectory;

  /** The encoding of the QML. A byte-order mark wins. */
  @Parameter(property = "qml2cpp.encoding", defaultValue = "UTF-8")
  private String encoding;

  /** Whether a warning fails the run. */
  @Parameter(property = "qml2cpp.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Whether a note about a use is an error. */
  @Parameter(property = "qml2cpp.failOnUnchecked", defaultValue = "false")
  private boolean failOnUnchecked;

  /** How many notes the console shows. */
  @Parameter(property = "qml2cpp.maxNotes", defaultValue = "20")
  private int maxNotes;

  /** Whether to ignore the cache. */
  @Parameter(property = "qml2cpp.force", defaultValue = "false")
  private boolean force;

  /** Whether to do nothing. */
  @Parameter(property = "qml2cpp.skip", defaultValue = "false")
  private boolean skip;

  /**
   * Implies force, and refuses skip and stale files that Git tracks. It is on in release:prepare
   * and release:perform too.
   */
  @Parameter(property = "qml2cpp.release", defaultValue = "${performRelease}")
  private @Nullable Boolean release;

  /** Whether generate checks the uses of hand-written classes too. */
  @Parameter(property = "qml2cpp.lint", defaultValue = "false")
  private boolean lint;

  /**
   * The level of each of some codes, as an element that is named for it: error, warning, note or
   * off.
   */
  @Parameter private @Nullable Map<String, String> rules;

  /** The same from a property, as in no-notify=error,computed-url=off. */
  @Parameter(defaultValue = "${qml2cpp.rules}", readonly = true)
  private @Nullable String rulesProperty;

  /** Where the C++ is; by default anywhere under the project's directory. */
  @Parameter(property = "qml2cpp.cppDirectories")
  private @Nullable List<File> cppDirectories;

  /** A configured CMake build, for its generated headers, flags and modules. */
  @Parameter(
      property = "qml2cpp.cmakeBuildDirectory",
      defaultValue = "${env.QML2CPP_CMAKE_BUILD_DIRECTORY}")
  private @Nullable File cmakeBuildDirectory;

  /** A file of accepted findings. */
  @Parameter(property = "qml2cpp.baseline")
  private @Nullable File baseline;

  /** Does the goal's work. */
  abstract Result run(Request request);

  /** Adds the parameters that only this goal has. */
  void configure(Request.Builder request) {}

  /** Whether the goal should run now. */
  boolean isWanted() throws MojoFailureException {
    return true;
  }

  final Invocation invocation() {
    return new Invocation(session, project);
  }

  final MavenProject project() {
    return project;
  }

  /** Whether a phase has led here, and not the goal's name on the command line. */
  final boolean isBound() {
    return execution.getSource() == MojoExecution.Source.LIFECYCLE;
  }

  final boolean isOutputTemporary() {
    return outputDirectory().startsWith(buildDirectory());
  }

  private Path buildDirectory() {
    return baseDirectory.toPath().resolve(project.getBuild().getDirectory()).normalize();
  }

  /** Without a pom, Maven leaves an expression in the default. */
  private Path outputDirectory() {
    return outputDirectory.getPath().contains("${")
        ? baseDirectory.toPath().resolve("target/generated-sources/qml2cpp")
        : outputDirectory.toPath().normalize();
  }

  /**
   * Fails if another execution of this build has generated other files there, since each would
   * remove the other's.
   */
  final void claimOutput() throws MojoFailureException {
    if (skip || !sourceDirectory.exists()) {
      return;
    }
    String key = Qml2CppMojo.class.getName() + " " + outputDirectory();
    String selection =
        Arrays.asList(
                sourceDirectory,
                module,
                given(includes),
                given(excludes),
                namespace,
                directoryNamespaces)
            .toString();
    SessionData data = session.getRepositorySession().getData();
    if (!data.set(
            key,
            null,
            Map.entry(selection, project.getArtifactId() + "@" + execution.getExecutionId()))
        && data.get(key) instanceof Map.Entry<?, ?> first
        && !first.getKey().equals(selection)) {
      throw new MojoFailureException(
          "the executions "
              + first.getValue()
              + " and "
              + project.getArtifactId()
              + "@"
              + execution.getExecutionId()
              + " both generate into "
              + outputDirectory()
              + "; give each an outputDirectory of its own");
    }
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      runAsConfigured();
    } catch (InvalidPathException e) {
      throw new MojoFailureException(
          "Java cannot spell the path " + e.getInput() + " in this locale; set LC_ALL=C.UTF-8");
    }
  }

  private void runAsConfigured() throws MojoExecutionException, MojoFailureException {
    Plugin plugin = project.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
    Executions executions = new Executions(execution, plugin == null ? new Plugin() : plugin);
    List<PluginExecution> others = executions.toFollow();
    for (PluginExecution other : others) {
      executions.runAs(other, session, lifecycle.get(), plugins.get());
    }
    if (others.isEmpty() && isWanted()) {
      report(request(executions));
    }
  }

  private void report(Request request) throws MojoExecutionException, MojoFailureException {
    Result result;
    try {
      result = run(request);
    } catch (RuntimeException e) {
      throw new MojoExecutionException(String.valueOf(e.getMessage()), e);
    }
    for (Result.Message message : result.messagesToShow()) {
      if (message.isError()) {
        getLog().error(message.toString());
      } else {
        getLog().warn(message.toString());
      }
    }
    result.notesToShow().forEach(getLog()::info);
    result.gapsToShow().forEach(getLog()::info);
    getLog().info(result.summary());
    if (!result.isSuccessful()) {
      throw new MojoFailureException(
          result.messages().stream()
              .filter(Result.Message::isError)
              .findFirst()
              .map(
                  first ->
                      first.file()
                          + ":"
                          + first.line()
                          + ":"
                          + first.column()
                          + ": "
                          + first.text())
              .orElse("there are warnings, and failOnWarning is set"));
    }
  }

  private Request request(Executions executions) throws MojoFailureException {
    if (!accessors.equals("protected") && !accessors.equals("public")) {
      throw new MojoFailureException(
          "accessors is '" + accessors + "', but must be protected or public");
    }
    Request.Builder request =
        Request.builder(baseDirectory.toPath())
            .sourceDirectory(sourceDirectory.toPath())
            .includes(given(includes))
            .excludes(given(excludes))
            .outputDirectory(outputDirectory())
            .scaffoldDirectory(scaffoldDirectory.toPath())
            .scaffold(scaffold)
            .importPaths(given(importPaths).stream().map(File::toPath).toList())
            .namespace(Objects.requireNonNullElse(namespace, ""))
            .directoryNamespaces(directoryNamespaces)
            .contextPrefix(contextPrefix)
            .contextTypes(mapOf(contextTypes, contextTypesProperty))
            .lint(lint)
            .rules(mapOf(rules, rulesProperty))
            .cppDirectories(given(cppDirectories).stream().map(File::toPath).toList())
            .accessors(Request.Accessors.valueOf(accessors.toUpperCase(Locale.ROOT)))
            .inferTypes(inferTypes)
            .encoding(encoding)
            .failOnWarning(failOnWarning)
            .failOnUnchecked(failOnUnchecked)
            .maxNotes(maxNotes)
            .force(force)
            .skip(skip)
            .release(release == null ? invocation().isRelease() : release)
            .resourceExcludes(given(resourceExcludes))
            .progress(getLog()::info);
    if (baseline != null) {
      request.baseline(baseline.toPath());
    }
    if (cmakeBuildDirectory != null) {
      request.cmakeBuildDirectory(cmakeBuildDirectory.toPath());
    }
    if (module != null) {
      request.module(module);
    }
    if (qtVersion != null) {
      request.qtVersion(qtVersion);
    }
    if (resourcePrefix != null) {
      request.resourcePrefix(resourcePrefix);
    }
    if (exportMacro != null) {
      request.exportMacro(exportMacro);
    }
    if (templateDirectory != null) {
      request.templateDirectory(templateDirectory.toPath());
    }
    if (project.getFile() != null) {
      request.buildDirectory(buildDirectory());
    }
    invocation().toRecord(executions.generatesMoreThanOnce()).ifPresent(request::mavenRun);
    configure(request);
    return request.build();
  }

  /** An entry without a value gets an empty one, which the run then reports. */
  private static Map<String, String> mapOf(
      @Nullable Map<String, String> elements, @Nullable String property) {
    Map<String, String> values = new TreeMap<>();
    if (elements != null) {
      elements.forEach((name, value) -> values.put(name, Objects.requireNonNullElse(value, "")));
    } else if (property != null) {
      for (String entry : property.split(",", 0)) {
        String[] sides = entry.split("=", 2);
        values.put(sides[0].strip(), sides.length > 1 ? sides[1].strip() : "");
      }
    }
    return values;
  }

  /** Maven gives null for a list that is left out, and for an element that is empty. */
  static <T> List<T> given(@Nullable List<T> values) {
    return values == null ? List.of() : values.stream().filter(Objects::nonNull).toList();
  }
}
