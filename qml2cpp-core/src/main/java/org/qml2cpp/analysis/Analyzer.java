package org.qml2cpp.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.qml2cpp.analysis.check.DeclarationCheck;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.declared.ObjectApis;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Needs;
import org.qml2cpp.analysis.scene.NamedObjects;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneBuilder;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Workspace;

/** Builds the model of each QML file. One instance serves one run, on one thread. */
public final class Analyzer {
  /**
   * The result for one file.
   *
   * @param wrapper empty if the file has an error, or asks to be ignored
   * @param inputs every file and directory, present or not, that the result depends on. They come
   *     in groups, each one object for the whole run, since most are the same for many files.
   */
  public record Analysis(
      Optional<Wrapper> wrapper, List<Diagnostic> diagnostics, List<Set<Path>> inputs) {}

  private final Workspace workspace;
  private final Options options;
  private final Summaries scripts = new Summaries();
  private final ObjectApis apis;
  private final Map<ProvidedClass.Id, ClassDraft> namedClasses = new LinkedHashMap<>();
  private final Map<QmlFile, Boolean> mayNeedCpp = new HashMap<>();

  public Analyzer(Workspace workspace, Options options) {
    this.workspace = workspace;
    this.options = options;
    this.apis = new ObjectApis(options.sourceDirectory());
  }

  public Analysis analyze(Path file) {
    QmlFile unit = workspace.unit(file);
    Diagnostics diagnostics = new Diagnostics();
    Set<Set<Path>> inputs = Collections.newSetFromMap(new IdentityHashMap<>());
    List<QmlFile> reached = reachedFrom(unit, inputs);
    // A broken component may hide members or context names, so its users wait for it.
    reached.forEach(
        other ->
            diagnostics.addAll(
                other == unit || other.isBroken() ? other.readProblems() : List.of()));
    Optional<Wrapper> wrapper =
        diagnostics.hasErrors() ? Optional.empty() : wrap(unit, reached, diagnostics);
    return new Analysis(
        diagnostics.hasErrors() ? Optional.empty() : wrapper,
        diagnostics.sorted(),
        List.copyOf(inputs));
  }

  /** The classes that annotations name, each from its uses in all the files analysed so far. */
  public List<ProvidedClass> namedClasses(Diagnostics diagnostics) {
    List<ProvidedClass> classes = new ArrayList<>();
    namedClasses.forEach(
        (id, draft) -> {
          Diagnostics own = new Diagnostics();
          ProvidedClass settled = draft.settle(id, options.inferTypes(), own);
          if (!own.hasErrors()) {
            classes.add(settled);
          }
          diagnostics.addAll(own.sorted());
        });
    return classes;
  }

  private List<QmlFile> reachedFrom(QmlFile start, Set<Set<Path>> inputs) {
    List<QmlFile> reached = new ArrayList<>(List.of(start));
    Set<QmlFile> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      QmlFile unit = reached.get(i);
      inputs.addAll(unit.inputs());
      List<QmlFile> next = new ArrayList<>(unit.mentionedUnits());
      Set<Path> byUrl = unit.isProjectFile() ? scripts.loadedBy(unit) : Set.of();
      inputs.add(byUrl);
      for (Path file : byUrl) {
        QmlFile loaded = unit.sibling(file);
        if (loaded != null) {
          next.add(loaded);
        }
      }
      for (QmlFile other : next) {
        if (seen.add(other)) {
          reached.add(other);
        }
      }
    }
    return reached;
  }

  private Optional<Wrapper> wrap(QmlFile unit, List<QmlFile> reached, Diagnostics diagnostics) {
    DeclaredType root = unit.root();
    Optional<Annotation> annotation =
        Annotation.cpp(root.object().annotations(), unit, diagnostics);
    annotation.ifPresent(cpp -> cpp.allowOnly("the root", "name", "ignore"));
    if (annotation.isPresent() && annotation.get().flag("ignore")) {
      return Optional.empty();
    }
    diagnostics.addAll(unit.importProblems());
    Position position = unit.at(root.object().offset());
    List<DeclaredType> layers = DeclaredMembers.layersOf(root);
    checkBase(layers.get(layers.size() - 1), diagnostics);
    layers.forEach(layer -> DeclarationCheck.run(layer.unit(), diagnostics));
    DeclaredMembers declared = new DeclaredMembers(layers, diagnostics);
    Members members = declared.members();
    boolean hasNeeds =
        members.properties().stream().anyMatch(Attribute::required)
            || reached.stream().anyMatch(this::mayNeedCpp);
    Needs needs =
        hasNeeds
            ? new Needs(
                sceneOf(unit, diagnostics),
                members.properties(),
                options,
                namedClasses,
                diagnostics)
            : null;
    Set<String> importRoots = new TreeSet<>();
    reached.forEach(
        other ->
            other
                .importRoots()
                .forEach(
                    directory ->
                        importRoots.add(
                            PortablePaths.relative(options.sourceDirectory(), directory))));
    return Optional.of(
        new Wrapper(
            PortablePaths.relative(options.sourceDirectory(), unit.path()),
            position,
            annotation.isPresent() ? annotation.get().name() : "",
            unit.singletonName(),
            List.copyOf(importRoots),
            declared.enums(),
            members,
            needs == null ? List.of() : List.copyOf(needs.values),
            NamedObjects.find(layers, scripts, apis, diagnostics),
            needs == null ? List.of() : List.copyOf(needs.services),
            needs == null ? List.of() : List.copyOf(needs.classes)));
  }

  private static void checkBase(DeclaredType last, Diagnostics diagnostics) {
    Position position = last.unit().at(last.object().offset());
    String type = last.object().typeName();
    if (last.isCircular()) {
      diagnostics.report(
          Code.CYCLE, position, type + " extends itself, so the engine cannot load it", "");
    } else if (last.base() == null && last.unit().knowsAllImports()) {
      diagnostics.report(
          Code.UNKNOWN_TYPE,
          position,
          "the type " + type + " is unknown, so its members are left out",
          "check the imports, or add its module to importPaths");
    }
  }

  /** Whether a file has a context name or one of our annotations; most need no scene. */
  private boolean mayNeedCpp(QmlFile unit) {
    return mayNeedCpp.computeIfAbsent(
        unit,
        key -> {
          boolean possible =
              unit.isProjectFile()
                  && (Summaries.mayHold(unit, options.contextPrefix())
                      || Summaries.mayHold(unit, "@Cpp"));
          for (DeclaredType object : possible ? unit.objects() : List.<DeclaredType>of()) {
            if (object.object().hasAnnotations()) {
              return true;
            }
            for (Reference reference : scripts.of(object)) {
              if (Scene.isContextName(reference.name(), options.contextPrefix())) {
                return true;
              }
            }
          }
          return false;
        });
  }

  private Scene sceneOf(QmlFile unit, Diagnostics diagnostics) {
    SceneBuilder builder = new SceneBuilder(unit, scripts);
    if (builder.truncated) {
      diagnostics.report(
          Code.SCENE_TOO_LARGE,
          unit.at(unit.root().object().offset()),
          "the file makes more than "
              + SceneBuilder.MAX_NODES
              + " objects, so a component is searched only where it is first used",
          "name any missing role with @CppRole");
    }
    return new Scene(builder.nodes, scripts, options.contextPrefix());
  }
}
