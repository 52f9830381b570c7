package org.qml2cpp.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
  private List<ProvidedClass> namedClasses = List.of();

  public Inspection(Project project) {
    this.project = project;
  }

  /** Analyses every file even if few are selected, since any may add to a named class. */
  private void analyze() {
    project.analyze(
        project.documents,
        (source, analysis) -> {
          namedClasses = analysis.namedClasses().isEmpty() ? namedClasses : analysis.namedClasses();
          if (project.selected.contains(source)) {
            project.report.diagnostics.addAll(analysis.diagnostics());
            project.report.uses.addAll(analysis.uses());
            analysis.wrapper().ifPresent(wrappers::add);
          }
        });
    wrappers.sort(Comparator.comparing(Wrapper::source));
    Set<String> wrapped = wrappers.stream().map(Wrapper::source).collect(Collectors.toSet());
    project.checkUnreached(wrapped::contains, new Diagnostics());
  }

  public void model() {
    analyze();
    project.report.json = ModelJson.of(wrappers, namedClasses, project.naming, project.cppOptions);
  }

  /** A stand-in that has lost its first line is the designer's own, and stays. */
  public void preview() {
    analyze();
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
