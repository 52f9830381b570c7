package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.qml2cpp.analysis.Analysis;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.Rendered;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DeclaredClass;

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
        (source, analysis) -> {
          List<SourceFile> cpp = project.cpp().map(found -> found.texts).orElse(List.of());
          rendering.add(project.workers.start(() -> render(source, analysis, cpp)));
        });
    return Workers.join(rendering);
  }

  private Translated render(String source, Analysis analysis, List<SourceFile> cpp) {
    List<Set<Path>> inputs = new ArrayList<>(analysis.inputs());
    Optional<Path> optionalClass =
        analysis.declared().filter(DeclaredClass::hasOnlyEnums).map(type -> headerOf(type, cpp));
    optionalClass.ifPresent(header -> inputs.add(Set.of(header)));
    boolean isScaffolded = optionalClass.map(project.files.disk::exists).orElse(true);
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(analysis.diagnostics());
    Rendered rendered =
        analysis
            .wrapper()
            .map(wrapper -> renderer().render(wrapper, analysis.namedClasses(), diagnostics))
            .or(
                () ->
                    analysis
                        .declared()
                        .map(type -> renderer().render(type, isScaffolded, diagnostics)))
            .orElse(Rendered.NOTHING);
    return new Translated(
        source, rendered, diagnostics, analysis.uses(), inputs, analysis.linked());
  }

  /** Where the user's class of a declared type is, or would be. */
  private Path headerOf(DeclaredClass type, List<SourceFile> cpp) {
    String header = project.naming.headerOf(type.type());
    String name = PortablePaths.lastNameOf(header);
    String base = name.replaceFirst("\\.h$", "Generated.h");
    return cpp.stream()
        .filter(file -> PortablePaths.name(file.path()).equals(name) && file.text().contains(base))
        .map(SourceFile::path)
        .findFirst()
        .orElse(PortablePaths.resolve(project.settings.scaffoldDirectory(), header));
  }
}
