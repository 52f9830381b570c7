package org.qml2cpp.maven;

import java.io.File;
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

  /** Whether to write the baseline, and so accept all that is found now. */
  @Parameter(property = "qml2cpp.updateBaseline", defaultValue = "false")
  private boolean updateBaseline;

  /** A .sarif or .json file to write the findings to. */
  @Parameter(property = "qml2cpp.report")
  private @Nullable File report;

  @Override
  void configure(Request.Builder request) {
    request.updateBaseline(updateBaseline);
    if (report != null) {
      request.report(report.toPath());
    }
  }

  @Override
  Result run(Request request) {
    return Qml2Cpp.lint(request);
  }
}
