package org.qml2cpp.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Checks the project's QML against the C++ that it has already. It needs no pom. */
@Mojo(
    name = "lint",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresProject = false,
    threadSafe = true)
public final class LintMojo extends Qml2CppMojo {
  /** Where the C++ is; by default anywhere under the project's directory. */
  @Parameter(property = "qml2cpp.cppDirectories")
  private @Nullable List<File> cppDirectories;

  /** A file of accepted findings. */
  @Parameter(property = "qml2cpp.baseline")
  private @Nullable File baseline;

  /** Whether to write the baseline, and so accept all that is found now. */
  @Parameter(property = "qml2cpp.updateBaseline", defaultValue = "false")
  private boolean updateBaseline;

  /** A .sarif or .json file to write the findings to. */
  @Parameter(property = "qml2cpp.report")
  private @Nullable File report;

  @Override
  void configure(Request.Builder request) {
    request
        .cppDirectories(given(cppDirectories).stream().map(File::toPath).toList())
        .updateBaseline(updateBaseline);
    if (baseline != null) {
      request.baseline(baseline.toPath());
    }
    if (report != null) {
      request.report(report.toPath());
    }
  }

  @Override
  Result run(Request request) {
    return Qml2Cpp.lint(request);
  }
}
