package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.types.QtVersions;

/**
 * A request as a run sees it: every path is absolute, and every default is filled in. No includes
 * mean all files, or in a module none.
 */
public record Settings(
    Path baseDirectory,
    Path sourceDirectory,
    Optional<String> module,
    Path outputDirectory,
    Path scaffoldDirectory,
    List<Path> importPaths,
    Optional<String> qtVersion,
    Optional<Path> templateDirectory,
    List<Path> files,
    List<String> includes,
    List<String> excludes,
    List<String> resourceExcludes,
    boolean scaffold,
    String namespace,
    boolean directoryNamespaces,
    String contextPrefix,
    Map<String, String> contextTypes,
    String resourcePrefix,
    boolean publicAccessors,
    Optional<String> exportMacro,
    boolean inferTypes,
    String encoding,
    boolean failOnWarning,
    boolean failOnUnchecked,
    int maxNotes,
    boolean force,
    boolean skip,
    boolean release,
    LintSettings lint,
    Path buildDirectory,
    Optional<MavenRun> maven,
    String generateCommand,
    Consumer<String> progress) {
  public static final String DEFAULT_SOURCES = "src/main/qml";

  /** The versions of Qt that {@code qtVersion} leaves open. */
  QtVersions qtVersions() {
    return qtVersion.flatMap(QtVersions::parse).orElse(QtVersions.ANY);
  }

  /** Whether the output is part of the build's directory, which nobody commits. */
  boolean isOutputTemporary() {
    return outputDirectory.startsWith(buildDirectory);
  }
}
