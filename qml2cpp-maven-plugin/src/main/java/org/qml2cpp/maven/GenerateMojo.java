package org.qml2cpp.maven;

import java.io.File;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.DefaultBuildContext;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;

/** Generates the C++ wrappers of the QML, and creates your subclasses where they are missing. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends Qml2CppMojo {
  private static final String MARKED_FILES = GenerateMojo.class.getName();

  @Parameter(defaultValue = "${m2e.version}", readonly = true)
  private @Nullable String m2eVersion;

  private final BuildContext context;

  @Inject
  GenerateMojo(BuildContext context) {
    this.context = context;
  }

  @Override
  boolean isWanted() throws MojoFailureException {
    claimOutput();
    return true;
  }

  @Override
  Result run(Request request) {
    Result result = Qml2Cpp.generate(request);
    // On the command line the context would only print each message a second time.
    if (m2eVersion != null || !(context instanceof DefaultBuildContext)) {
      tellIde(result);
    }
    return result;
  }

  private void tellIde(Result result) {
    Stream.concat(result.written().stream(), result.removed().stream())
        .forEach(file -> context.refresh(file.toFile()));
    Set<String> marked =
        result.messages().stream()
            .map(message -> message.file().toString())
            .collect(Collectors.toCollection(HashSet::new));
    Set<Object> cleared = new HashSet<>(marked);
    if (context.getValue(MARKED_FILES) instanceof Set<?> earlier) {
      cleared.addAll(earlier);
    }
    cleared.forEach(file -> context.removeMessages(new File(file.toString())));
    context.setValue(MARKED_FILES, marked);
    for (Result.Message message : result.messages()) {
      context.addMessage(
          message.file().toFile(),
          message.line(),
          message.column(),
          message.text() + " [" + message.code() + "]",
          message.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
          null);
    }
  }
}
