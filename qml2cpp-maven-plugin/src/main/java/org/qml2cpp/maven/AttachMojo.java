package org.qml2cpp.maven;

import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Attaches a reproducible zip of the generated sources, for C++ modules downstream. */
@Mojo(name = "attach", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields
public final class AttachMojo extends Qml2CppMojo {
  /** The classifier of the zip. Each execution in a project needs its own. */
  @Parameter(property = "qml2cpp.classifier", defaultValue = "qml2cpp")
  private String classifier;

  private final MavenProjectHelper artifacts;

  @Inject
  AttachMojo(MavenProjectHelper artifacts) {
    this.artifacts = artifacts;
  }

  @Override
  boolean isWanted() throws MojoFailureException {
    claimOutput();
    return true;
  }

  @Override
  Result run(Request request) {
    MavenProject project = project();
    Path zip =
        Path.of(
            project.getBuild().getDirectory(),
            project.getBuild().getFinalName() + "-" + classifier + ".zip");
    Result result = Qml2Cpp.archive(request, zip);
    if (result.written().contains(zip)) {
      artifacts.attachArtifact(project, "zip", classifier, zip.toFile());
    }
    return result;
  }
}
