package org.qml2cpp.maven;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.qml2cpp.run.MavenRun;

/** What Maven was started to do, as far as the generator cares. */
final class Invocation {
  /** Properties that are meant for one run, or that no file should hold. */
  private static final Pattern UNRECORDED =
      Pattern.compile(
          "(?i)performRelease|qml2cpp\\.(force|skip|release)|.*(pass(word|phrase|wd)|secret|token|credential|(api|access|private).?key).*");

  private final MavenSession session;
  private final MavenProject project;

  Invocation(MavenSession session, MavenProject project) {
    this.session = session;
    this.project = project;
  }

  /** Whether CMake has started it, in order to regenerate. */
  boolean isForCMake() {
    return session.getSystemProperties().containsKey("env.QML2CPP_REGENERATING");
  }

  /**
   * Whether it is a build of release:prepare or release:perform. These say nothing of that, but
   * leave traces.
   */
  boolean isRelease() {
    if (project.getVersion().endsWith("-SNAPSHOT")) {
      return false;
    }
    for (File directory = project.getBasedir();
        directory != null;
        directory = directory.getParentFile()) {
      if (new File(directory, "pom.xml.releaseBackup").exists()
          || directory.toPath().endsWith("target/checkout")) {
        return true;
      }
    }
    return false;
  }

  /** Nothing without a pom. */
  Optional<MavenRun> toRecord(boolean hasOtherExecutions) {
    if (project.getFile() == null) {
      return Optional.empty();
    }
    MavenExecutionRequest request = session.getRequest();
    Set<Path> files = new TreeSet<>();
    for (MavenProject each = project;
        each != null && each.getFile() != null;
        each = each.getParent()) {
      files.add(pathOf(each.getFile()));
    }
    if (request.getMultiModuleProjectDirectory() != null) {
      files.add(pathOf(request.getMultiModuleProjectDirectory()).resolve(".mvn/maven.config"));
    }
    Path pom = pathOf(project.getFile());
    return Optional.of(
        new MavenRun(
            pom,
            request.getPom() == null ? pom : pathOf(request.getPom()),
            Optional.ofNullable(session.getSystemProperties().getProperty("maven.home"))
                .map(Path::of),
            optionsOf(request),
            Optional.ofNullable(request.getUserSettingsFile())
                .filter(File::isFile)
                .map(Invocation::pathOf),
            MavenRun.hashesOf(files, startOf(request)),
            hasOtherExecutions,
            /* isOverridden= */ false));
  }

  @SuppressWarnings("JavaUtilDate") // Maven's type
  private static Instant startOf(MavenExecutionRequest request) {
    return request.getStartTime() == null ? Instant.now() : request.getStartTime().toInstant();
  }

  private static List<String> optionsOf(MavenExecutionRequest request) {
    Set<String> options = new TreeSet<>();
    request.getActiveProfiles().forEach(profile -> options.add("-P" + profile));
    request.getInactiveProfiles().forEach(profile -> options.add("-P!" + profile));
    Properties properties = request.getUserProperties();
    properties.stringPropertyNames().stream()
        .filter(name -> !UNRECORDED.matcher(name).matches())
        .forEach(name -> options.add("-D" + name + "=" + properties.getProperty(name)));
    if (request.isOffline()) {
      options.add("--offline");
    }
    return List.copyOf(options);
  }

  private static Path pathOf(File file) {
    return file.toPath().toAbsolutePath().normalize();
  }
}
