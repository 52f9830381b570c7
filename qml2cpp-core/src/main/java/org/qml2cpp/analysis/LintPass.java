package org.qml2cpp.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.qml2cpp.analysis.check.ClosedCheck;
import org.qml2cpp.analysis.check.DeclarationCheck;
import org.qml2cpp.analysis.check.Findings;
import org.qml2cpp.analysis.check.NameCheck;
import org.qml2cpp.analysis.check.ReachCheck;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.link.Flow;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.headers.Origin;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Workspace;

/** Checks a whole project's QML against its C++, and against the types that it declares. */
public final class LintPass {
  private final Workspace workspace;
  private final ExistingTypes cpp;
  private final Summaries summaries;
  private final Options options;
  private final Findings findings;

  public LintPass(
      Workspace workspace,
      ExistingTypes cpp,
      Summaries summaries,
      Options options,
      Findings findings) {
    this.workspace = workspace;
    this.cpp = cpp;
    this.summaries = summaries;
    this.options = options;
    this.findings = findings;
  }

  /** Takes the QML files, and the texts of the scripts. */
  public void run(List<Path> sources, Stream<String> scripts) {
    List<QmlFile> files = sources.stream().map(workspace::unit).toList();
    files.stream().flatMap(file -> file.readProblems().stream()).forEach(findings::add);
    ContextNames names = contextNames(files);
    List<QmlFile> components =
        files.stream().filter(file -> file.isComponent() && !file.isBroken()).toList();
    for (QmlFile file : components) {
      file.scope.versionDependentNames().forEach(findings::add);
      DeclarationCheck.finalProperties(file).forEach(findings::add);
    }
    Trace trace =
        Flow.linkProject(
            new Reach(workspace, summaries, names).outermostFirst(components),
            new EveryScene(summaries, names));
    Map<ObjectType, DeclaredClass> declared = new HashMap<>();
    ClosedCheck.run(
        trace,
        type ->
            declared.computeIfAbsent(
                type, key -> TypeDeclaration.read(((DeclaredType) type).unit(), new Diagnostics())),
        findings);
    components.forEach(
        file ->
            trace
                .namesOf(file)
                .values()
                .forEach(
                    facts ->
                        facts.touches.stream()
                            .filter(use -> use.action() != Trace.Action.BARE)
                            .forEach(use -> findings.uses.add(use.position(), Verdict.INFERRED))));
    if (files.stream().noneMatch(QmlFile::isBroken)) { // or that file may declare the name
      new NameCheck(cpp, findings).run(files, trace.typed.scenes, scripts);
    }
    new ReachCheck(cpp.glue, files, findings).run();
  }

  /** A setting wins over an annotation, and that over what the C++ shows. */
  private ContextNames contextNames(List<QmlFile> files) {
    Map<String, ObjectType> typed = new TreeMap<>();
    cpp.glue.contextProperties.forEach(
        (name, origins) -> typed.put(name, cpp.contextType(name, Origin.either(origins))));
    for (Origin object : cpp.glue.contextObjects) {
      ObjectType type = classOf(Set.of(object)).orElse(null);
      for (; type != null && type.isProvided(); type = type.base()) {
        type.ownProperties()
            .forEach(
                property ->
                    typed.putIfAbsent(
                        property.name(),
                        property.type() instanceof QmlType.Instance held && held.type().isProvided()
                            ? held.type()
                            : cpp.unknown(property.name())));
      }
    }
    Map<QmlFile, Map<String, QmlType>> initial = new HashMap<>();
    for (QmlFile file : files) {
      Map<String, QmlType> own =
          cpp.glue.loaded.contains(PortablePaths.name(file.path()))
              ? initialOf(file)
              : new TreeMap<>();
      annotatedIn(file)
          .forEach(
              (name, type) -> {
                if (file.root().property(name) != null) {
                  own.put(name, new QmlType.Instance(type));
                } else {
                  typed.put(name, type);
                }
              });
      initial.put(file, own);
    }
    options
        .contextTypes()
        .forEach(
            (name, label) ->
                classNamed(name, label, files).ifPresent(type -> typed.put(name, type)));
    return new ContextNames(options.contextPrefix(), typed, initial);
  }

  /**
   * The classes that a file's annotations give as cppType, by the context name or root property
   * that has each.
   */
  private Map<String, ObjectType> annotatedIn(QmlFile file) {
    Map<String, ObjectType> classes = new TreeMap<>();
    BiConsumer<String, Annotation> add =
        (name, annotation) ->
            cpp.named(annotation.string("cppType").replace("*", "").strip())
                .filter(type -> name.matches("[\\w$]+"))
                .ifPresent(type -> classes.put(name, type));
    for (DeclaredType object : file.objects()) {
      Script model = object.object().script("model");
      for (Annotation annotation :
          Annotation.read(object.object().annotations(), file, new Diagnostics())) {
        if (annotation.kind == Annotation.Kind.CONTEXT) {
          add.accept(annotation.name(), annotation);
        } else if (annotation.kind == Annotation.Kind.MODEL && model != null) {
          add.accept(AccessPath.lastName(model), annotation);
        }
      }
    }
    file.root()
        .object()
        .members(Member.Property.class)
        .forEach(
            property ->
                Annotation.cpp(property.annotations(), file, new Diagnostics())
                    .ifPresent(annotation -> add.accept(property.name(), annotation)));
    return classes;
  }

  private Optional<ObjectType> classOf(Set<Origin> origins) {
    return cpp.typeOf(Origin.either(origins)).orElse(null) instanceof QmlType.Instance object
        ? Optional.of(object.type())
        : Optional.empty();
  }

  private Optional<ObjectType> classNamed(String name, String label, List<QmlFile> files) {
    Optional<ObjectType> type =
        files.stream()
            .filter(file -> file.isDeclaration() && file.root().name().equals(label))
            .<ObjectType>map(QmlFile::root)
            .findFirst()
            .or(() -> cpp.named(label));
    if (type.isEmpty()) {
      findings.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION,
              options.sourceDirectory(),
              "contextTypes gives '"
                  + name
                  + "' the type '"
                  + label
                  + "', which is no class of the project",
              "name a class with Q_OBJECT, or a declared type"));
    }
    return type;
  }

  private Map<String, QmlType> initialOf(QmlFile file) {
    Map<String, QmlType> values = new TreeMap<>();
    cpp.glue.initialProperties.forEach(
        (name, origins) -> {
          if (file.root().property(name) != null) {
            cpp.typeOf(Origin.either(origins)).ifPresent(type -> values.put(name, type));
          }
        });
    return values;
  }
}
