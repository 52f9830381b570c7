package org.qml2cpp.maven;

import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.Qml2Cpp;

/** Says what a code finds and why that matters, with examples. It needs no pom. */
@Mojo(name = "explain", requiresProject = false, aggregator = true, threadSafe = true)
public final class ExplainMojo extends AbstractMojo {
  /** The code, such as no-notify. */
  @Parameter(property = "qml2cpp.code")
  private @Nullable String code;

  /** The same from the shorter property "code". */
  @Parameter(defaultValue = "${code}", readonly = true)
  private @Nullable String shortCode;

  @Override
  public void execute() throws MojoFailureException {
    try {
      Qml2Cpp.explain(code != null ? code : Objects.requireNonNullElse(shortCode, ""))
          .lines()
          .forEach(getLog()::info);
    } catch (IllegalArgumentException unknown) {
      throw new MojoFailureException(unknown.getMessage() + "\nName one as in -Dcode=no-notify");
    }
  }
}
