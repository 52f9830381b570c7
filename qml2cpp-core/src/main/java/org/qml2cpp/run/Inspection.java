package org.qml2cpp.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.ModelJson;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.preview.PreviewView;

/** The goals that need the model of the QML but none of its C++. */
public final class Inspection {
  private final Project project;
  private final List<Wrapper> wrappers = new ArrayList<>();
  private final List<ProvidedClass> namedClasses;

  public Inspection(Project project) {
    this.project = project;
    // Every file is analysed even if few are selected, since any may add to a named class.
    Analyzer analyzer =
        project.analyze(
            project.documents,
            (source, analysis) -> {
              if (project.selected.contains(source)) {
                project.report.diagnostics.addAll(analysis.diagnostics());
                analysis.wrapper().ifPresent(wrappers::add);
              }
            });
    namedClasses = analyzer.namedClasses(project.report.diagnostics);
  }

  public void model() {
    project.report.json = ModelJson.of(wrappers, namedClasses, project.naming, project.cppOptions);
  }

  /** A stand-in that has lost its first line is the designer's own, and stays. */
  public void preview() {
    if (project.isEmpty()) {
      return;
    }
    RunReport report = project.report;
    Diagnostics problems = new Diagnostics();
    List<GeneratedFile> files =
        new CppRenderer(project.naming, project.cppOptions)
            .render("preview.qml.ftl", PreviewView.of(wrappers, namedClasses), problems)
            .files();
    report.diagnostics.addAll(problems.sorted());
    OutputDirectory directory = new OutputDirectory(project.settings.sourceDirectory(), Set.of());
    Publisher publisher = new Publisher(project, directory);
    report.unchanged = files.size() - publisher.write(files, false);
    if (project.settings.files().isEmpty() && !report.diagnostics.hasErrors()) {
      publisher.remove(
          directory.orphans(
              files.stream().map(GeneratedFile::path).collect(Collectors.toSet()),
              List.of(".qml"),
              true));
    }
  }
}
