package org.qml2cpp.analysis;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.qml2cpp.analysis.check.UseCheck;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.DeclarationCheck;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.declared.ModulePass;
import org.qml2cpp.analysis.declared.ObjectApis;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Needs;
import org.qml2cpp.analysis.link.Flow;
import org.qml2cpp.analysis.link.Surroundings;
import org.qml2cpp.analysis.scene.NamedObjects;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Workspace;

/** Takes QML files through the passes of analysis. One instance serves one run, on one thread. */
public final class Analyzer {
  private static final List<String> LOADERS =
      List.of("Loader", "createComponent", "createQmlObject", "StackView");

  private final Workspace workspace;
  private final Options options;
  private final Summaries summaries;
  private final ContextNames contextNames;
  private final Reach reach;
  private final ObjectApis apis;
  private final Map<ProvidedClass.Id, ClassDraft> namedClasses = new LinkedHashMap<>();

  public Analyzer(Workspace workspace, Summaries summaries, Options options) {
    this.workspace = workspace;
    this.options = options;
    this.summaries = summaries;
    this.contextNames = ModulePass.contextNames(workspace, options);
    this.reach = new Reach(workspace, summaries, contextNames);
    this.apis = new ObjectApis(options.sourceDirectory());
  }

  /**
   * The passes, in order. A result is handed on as soon as no other file can change it.
   *
   * @param sources the files to wrap; with one that has a named class, all that have
   * @param all every QML file of the project, since any may use what another's wrapper provides
   */
  public void analyze(List<Path> sources, List<Path> all, BiConsumer<Path, Analysis> consumer) {
    List<Subject> waiting = new ArrayList<>();
    for (Path source : sources) {
      Subject subject = declare(workspace.unit(source));
      link(subject, all);
      infer(subject);
      if (subject.hasNamedClasses()) {
        waiting.add(subject);
      } else {
        consumer.accept(source, check(subject, List.of()));
      }
    }
    List<ProvidedClass> named = settleNamedClasses(waiting);
    waiting.forEach(subject -> consumer.accept(subject.file.path(), check(subject, named)));
  }

  /** In a module, a file gets C++ only if it or {@code includes} asks for that. */
  private boolean isEmitted(QmlFile file) {
    return workspace.sourceModules().isEmpty()
        || options.isIncluded().test(file.source())
        || file.root().object().annotations().stream()
            .anyMatch(found -> found.typeName().matches("Cpp|CppType"));
  }

  private Subject declare(QmlFile file) {
    Subject subject = new Subject(file, isEmitted(file) ? reach.from(file) : List.of(file));
    Diagnostics diagnostics = subject.diagnostics;
    // A broken component may hide members or context names, so its users wait for it.
    subject.reached.stream()
        .filter(other -> other == file || other.isBroken())
        .forEach(other -> diagnostics.addAll(other.readProblems()));
    if (diagnostics.hasErrors()) {
      return subject;
    }
    for (QmlFile other : subject.reached) {
      if (other.isProjectFile()) {
        diagnostics.addAll(other.scope.versionDependentNames());
      }
    }
    if (file.isDeclaration()) {
      subject.type = file.isInOwnModule() ? TypeDeclaration.read(file, diagnostics) : null;
      DeclarationCheck.ofInterface(file, diagnostics);
      return subject;
    }
    Optional<Annotation> annotation =
        Annotation.cpp(file.root().object().annotations(), file, diagnostics);
    annotation.ifPresent(cpp -> cpp.allowOnly("the root", "name", "ignore"));
    if (isEmitted(file) && annotation.filter(cpp -> cpp.flag("ignore")).isEmpty()) {
      diagnostics.addAll(file.importProblems());
      List<DeclaredType> layers = DeclaredMembers.layersOf(file.root());
      DeclarationCheck.run(layers, diagnostics);
      subject.chosenName = annotation.map(Annotation::name).orElse("");
      subject.declared = DeclaredMembers.read(layers, diagnostics);
    }
    return subject;
  }

  private void link(Subject subject, List<Path> all) {
    if (subject.declared == null) {
      return;
    }
    Surroundings surroundings =
        new Surroundings() {
          @Override
          public Scene sceneOf(QmlFile file) {
            subject.visited.add(file);
            return Scene.of(file, summaries, contextNames, new Diagnostics());
          }

          @Override
          public List<QmlFile> usersOf(Path shared) {
            return reach.usersOf(shared, all);
          }
        };
    boolean mayProvide =
        subject.declared.members().properties().stream()
                .anyMatch(
                    property ->
                        property.required()
                            && DataTypes.acceptsAnyObject(
                                subject.file.scope.typeAt(
                                    subject.file.root(), property.name().qml())))
            || subject.reached.stream().anyMatch(reach::mayNameCpp);
    if (!mayProvide
        && (options.usesPrefix() || !contextNames.typed().isEmpty())
        && mayLoadFiles(subject.file.document().source().text())) {
      subject.scene = Scene.ofOwnObjects(subject.file, summaries, contextNames);
      subject.trace = Flow.link(subject.scene, surroundings);
      mayProvide =
          subject.scene.files().stream()
              .flatMap(loaded -> reach.from(loaded).stream())
              .anyMatch(reach::mayNameCpp);
    }
    if (mayProvide) {
      subject.scene = Scene.of(subject.file, summaries, contextNames, subject.diagnostics);
      subject.trace = Flow.link(subject.scene, surroundings);
    }
    if (subject.trace != null && !options.usesPrefix()) {
      subject.trace.computedUrls.clear();
    }
  }

  private void infer(Subject subject) {
    if (subject.scene != null) {
      List<Attribute> properties = requireNonNull(subject.declared).members().properties();
      subject.needs =
          Needs.infer(
              subject.scene,
              requireNonNull(subject.trace),
              properties,
              options,
              namedClasses,
              subject.diagnostics);
    }
  }

  /** Makes the classes that annotations name. An error in one is an error of all that use any. */
  private List<ProvidedClass> settleNamedClasses(List<Subject> users) {
    Diagnostics diagnostics = new Diagnostics();
    List<ProvidedClass> classes =
        namedClasses.values().stream()
            .map(draft -> draft.settle(options.inferTypes(), diagnostics))
            .toList();
    List<Diagnostic> problems = diagnostics.sorted();
    users.forEach(user -> user.diagnostics.addAll(problems));
    return classes;
  }

  private Analysis check(Subject subject, List<ProvidedClass> named) {
    if (subject.scene != null) {
      UseCheck.run(
          subject.scene,
          requireNonNull(subject.needs).provisions,
          requireNonNull(subject.trace),
          subject.findings);
    }
    Optional<Wrapper> wrapper =
        Optional.ofNullable(subject.declared).map(members -> wrap(subject, members));
    List<Set<Path>> inputs = new ArrayList<>(subject.file.dependencies());
    subject.visited.forEach(file -> inputs.addAll(file.dependencies()));
    if (subject.declared != null) {
      inputs.add(ModulePass.typeFiles(workspace, options));
    }
    return new Analysis(
        subject.diagnostics.hasErrors() ? Optional.empty() : wrapper,
        subject.diagnostics.hasErrors() ? Optional.empty() : Optional.ofNullable(subject.type),
        named,
        subject.diagnostics.sorted(),
        subject.findings.uses,
        subject.findings.unmet,
        inputs,
        subject.sharesValues() || subject.hasNamedClasses());
  }

  private Wrapper wrap(Subject subject, DeclaredMembers members) {
    QmlFile file = subject.file;
    Set<String> importRoots = new TreeSet<>();
    subject.reached.forEach(
        other ->
            other
                .importRoots()
                .forEach(
                    directory ->
                        importRoots.add(
                            PortablePaths.relative(options.sourceDirectory(), directory))));
    Needs needs = subject.needs;
    return new Wrapper(
        PortablePaths.relative(options.sourceDirectory(), file.path()),
        file.at(file.root().object().offset()),
        subject.chosenName,
        file.exportedSingleton().map(found -> wayTo(found, file)).orElse(""),
        List.copyOf(importRoots),
        members.enums(),
        members.members(),
        needs == null ? List.of() : List.copyOf(needs.values),
        NamedObjects.find(
            DeclaredMembers.layersOf(file.root()), summaries, apis, subject.diagnostics),
        needs == null ? List.of() : List.copyOf(needs.services),
        needs == null ? List.of() : List.copyOf(needs.classes));
  }

  private static String wayTo(QmlFile.Singleton singleton, QmlFile file) {
    String way =
        PortablePaths.relative(requireNonNull(file.path().getParent()), singleton.directory());
    return (way.isEmpty() ? "" : PortablePaths.percentEncode(way) + "/") + singleton.name();
  }

  /** False if the text of a QML file has none of the names by which it could load another. */
  public static boolean mayLoadFiles(String text) {
    return LOADERS.stream().anyMatch(text::contains);
  }
}
