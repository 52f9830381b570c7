package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.qml2cpp.analysis.Analysis;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.Rendered;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;

/** Takes some QML files through analysis and rendering, in memory. */
final class Translation {
  /**
   * The result for one file.
   *
   * @param linked whether other files may add to it
   */
  record Translated(
      String source,
      Rendered rendered,
      Diagnostics diagnostics,
      Ledger uses,
      List<Set<Path>> inputs,
      boolean linked) {}

  private final Project project;
  private final FutureTask<CppRenderer> renderer;

  Translation(Project project) {
    this.project = project;
    this.renderer =
        project.workers.start(() -> new CppRenderer(project.naming, project.cppOptions));
  }

  CppRenderer renderer() {
    return Workers.join(List.of(renderer)).get(0);
  }

  /**
   * Translates the files. With any that is linked, all the project's linked files must be given.
   */
  List<Translated> translate(Collection<String> sources) {
    List<FutureTask<Translated>> rendering = new ArrayList<>();
    project.analyze(
        sources,
        (source, analysis) -> rendering.add(project.workers.start(() -> render(source, analysis))));
    return Workers.join(rendering);
  }

  private Translated render(String source, Analysis analysis) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(analysis.diagnostics());
    Rendered rendered =
        analysis
            .wrapper()
            .map(wrapper -> renderer().render(wrapper, analysis.namedClasses(), diagnostics))
            .or(() -> analysis.declared().map(type -> renderer().render(type, diagnostics)))
            .orElse(Rendered.NOTHING);
    return new Translated(
        source, rendered, diagnostics, analysis.uses(), analysis.inputs(), analysis.linked());
  }
}
