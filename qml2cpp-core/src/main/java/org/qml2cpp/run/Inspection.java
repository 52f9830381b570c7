package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.ModelJson;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.output.Links;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.preview.MockModule;
import org.qml2cpp.preview.PreviewView;

/** The goals that need the model of the QML but none of its C++. */
public final class Inspection {
  private final Project project;
  private final List<Wrapper> wrappers = new ArrayList<>();
  private final List<DeclaredClass> types = new ArrayList<>();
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
            analysis.declared().ifPresent(types::add);
          }
        });
    wrappers.sort(Comparator.comparing(Wrapper::source));
    Set<String> emitted =
        Stream.concat(
                wrappers.stream().map(Wrapper::source),
                types.stream().map(type -> type.type().source()))
            .collect(Collectors.toSet());
    ProjectCheck check = new ProjectCheck(project);
    check.checkModule();
    check.checkUnreached(emitted::contains);
    check.publish();
  }

  public void model() {
    analyze();
    project.report.json =
        ModelJson.of(wrappers, types, namedClasses, project.naming, project.cppOptions);
  }

  /** A stand-in that has lost its first line is the designer's own, and stays. */
  public void preview() {
    analyze();
    if (project.isEmpty()) {
      return;
    }
    RunReport report = project.report;
    Diagnostics problems = new Diagnostics();
    CppRenderer renderer = new CppRenderer(project.naming, project.cppOptions);
    PreviewView.Mocks mocks =
        new PreviewView.Mocks(project.settings.module(), project.settings.contextTypes(), types);
    List<GeneratedFile> files =
        new ArrayList<>(
            renderer
                .render("preview.qml.ftl", PreviewView.of(wrappers, namedClasses, mocks), problems)
                .files());
    Map<String, Path> links = new TreeMap<>();
    for (ModuleFolders.Folder folder : project.folders) {
      MockModule mock =
          MockModule.of(
              folder.module(),
              folder.resources(),
              project.workspace(),
              project.settings.sourceDirectory());
      files.addAll(mock.rewritten());
      files.addAll(renderer.render("standIn.qml.ftl", mock.standIns(), problems).files());
      files.addAll(renderer.render("qmldir.ftl", mock.qmldirs(), problems).files());
      links.putAll(mock.links());
    }
    report.diagnostics.addAll(problems.sorted());
    OutputDirectory directory = new OutputDirectory(project.settings.sourceDirectory(), Set.of());
    Publisher publisher = new Publisher(project, directory);
    Links linked = new Links(project.settings.sourceDirectory(), MockModule.DIRECTORY);
    publisher.attempt(linked.directory(), () -> report.removed.addAll(linked.removeAllBut(links)));
    report.unchanged = files.size() - publisher.write(files, false);
    if (project.settings.files().isEmpty() && !report.diagnostics.hasErrors()) {
      publisher.remove(
          directory.orphans(
              files.stream().map(GeneratedFile::path).collect(Collectors.toSet()),
              List.of(".qml", "/qmldir"),
              true));
    }
    publisher.attempt(linked.directory(), () -> report.written.addAll(linked.create(links)));
  }
}
