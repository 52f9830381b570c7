package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.Analysis;
import org.qml2cpp.analysis.check.Unmet;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.output.UserSources;

/** Decides the calls that a generated class cannot take, by what the user's subclass declares. */
final class UserMethods {
  private final Project project;

  UserMethods(Project project) {
    this.project = project;
  }

  /** The analysis with an error for each such call that the subclass cannot take either. */
  Analysis judge(Analysis analysis) {
    Wrapper wrapper = analysis.wrapper().orElse(null);
    if (wrapper == null || analysis.unmet().isEmpty()) {
      return analysis;
    }
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(analysis.diagnostics());
    Set<Path> headers = new HashSet<>();
    for (Unmet call : analysis.unmet()) {
      Path header =
          PortablePaths.resolve(
              project.settings.scaffoldDirectory(),
              project.naming.headerOf(call.target(), wrapper));
      headers.add(header);
      if (!project.files.isReadable(header) && !project.settings.scaffold()) {
        diagnostics.add(call.unverified());
      } else if (!UserSources.offersToQml(project.files.decoded(header), call.method())) {
        project.settings.lint().levels().apply(call.error()).ifPresent(diagnostics::add);
      }
    }
    List<Set<Path>> inputs = new ArrayList<>(analysis.inputs());
    inputs.add(headers);
    return new Analysis(
        diagnostics.hasErrors() ? Optional.empty() : analysis.wrapper(),
        analysis.declared(),
        analysis.namedClasses(),
        diagnostics.sorted(),
        analysis.uses(),
        List.of(),
        inputs,
        analysis.linked());
  }
}
