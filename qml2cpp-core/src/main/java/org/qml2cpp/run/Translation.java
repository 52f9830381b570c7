package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.Rendered;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;

/** Takes some QML files through analysis and rendering, in memory. */
final class Translation {
  /**
   * The result for one file.
   *
   * @param linked whether it has a class that other files may add to
   */
  record Translated(
      String source,
      Rendered rendered,
      Diagnostics diagnostics,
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
    Map<String, Analyzer.Analysis> linked = new LinkedHashMap<>();
    Analyzer analyzer =
        project.analyze(
            sources,
            (source, analysis) -> {
              if (isLinked(analysis)) {
                linked.put(source, analysis);
              } else {
                rendering.add(
                    project.workers.start(() -> render(source, analysis, List.of(), List.of())));
              }
            });
    Diagnostics ofNamed = new Diagnostics();
    List<ProvidedClass> named = analyzer.namedClasses(ofNamed);
    linked.forEach(
        (source, analysis) ->
            rendering.add(
                project.workers.start(() -> render(source, analysis, named, ofNamed.sorted()))));
    return Workers.join(rendering);
  }

  private Translated render(
      String source,
      Analyzer.Analysis analysis,
      List<ProvidedClass> named,
      List<Diagnostic> ofNamed) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(analysis.diagnostics());
    diagnostics.addAll(ofNamed);
    Optional<Wrapper> wrapper = analysis.wrapper();
    Rendered rendered =
        wrapper.isPresent()
            ? renderer().render(wrapper.get(), named, diagnostics)
            : Rendered.NOTHING;
    return new Translated(source, rendered, diagnostics, analysis.inputs(), isLinked(analysis));
  }

  private static boolean isLinked(Analyzer.Analysis analysis) {
    return analysis.wrapper().isPresent() && !analysis.wrapper().get().namedClasses().isEmpty();
  }
}
