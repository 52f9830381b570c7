package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;
import static org.qml2cpp.io.PortablePaths.directoryOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.ContextValue;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.types.QmlFile;

/** What one file needs from C++: its context values, models and backends. */
public final class Needs {
  public final List<ContextValue> values = new ArrayList<>();
  public final List<ProvidedObject> services = new ArrayList<>();
  public final List<ProvidedClass> classes = new ArrayList<>();

  public final List<Provision> provisions = new ArrayList<>();

  private final Scene scene;
  private final QmlFile file;
  private final Trace trace;
  private final String source;
  private final Options options;
  private final Map<ProvidedClass.Id, ClassDraft> namedClasses;
  private final Diagnostics diagnostics;
  private final SceneAnnotations annotations;

  private Needs(
      Scene scene,
      Trace trace,
      Options options,
      Map<ProvidedClass.Id, ClassDraft> namedClasses,
      Diagnostics diagnostics) {
    this.scene = scene;
    this.file = scene.root.type.unit();
    this.trace = trace;
    this.source = PortablePaths.relative(options.sourceDirectory(), file.path());
    this.options = options;
    this.namedClasses = namedClasses;
    this.diagnostics = diagnostics;
    this.annotations = SceneAnnotations.of(scene, diagnostics);
  }

  /**
   * Infers the needs of a linked scene, and adds its uses of named classes to those of other files.
   */
  public static Needs infer(
      Scene scene,
      Trace trace,
      List<Attribute> properties,
      Options options,
      Map<ProvidedClass.Id, ClassDraft> namedClasses,
      Diagnostics diagnostics) {
    Needs needs = new Needs(scene, trace, options, namedClasses, diagnostics);
    needs.decide(new NeedFinder(scene, trace, needs.annotations).find(properties));
    needs.askForTyped();
    needs.annotations.reportUnmatched(trace);
    return needs;
  }

  private void decide(List<Need> needs) {
    List<Need> objects = new ArrayList<>();
    Set<String> missing = new TreeSet<>(trace.namesOf(file).keySet());
    for (Need need : needs) {
      missing.remove(need.name().qml());
      if (need.annotation().filter(annotation -> annotation.flag("ignore")).isPresent()) {
        provide(need, Provision.Opaque.USERS);
      } else if (isObject(need)) {
        objects.add(need);
      } else {
        addValue(need);
      }
    }
    long models = objects.stream().filter(Need::isModel).count();
    objects.forEach(need -> addObject(need, models == 1));
    for (String name :
        missing) { // a required property is here if the user gave it a type or hid it
      Value.Provided origin = new Value.Provided(file, name);
      boolean isUsers =
          !scene.isContextName(name)
              || annotations
                  .forName(name)
                  .filter(annotation -> annotation.flag("ignore"))
                  .isPresent();
      provisions.add(
          new Provision(
              origin,
              trace.of(origin),
              file,
              isUsers ? Provision.Opaque.USERS : Provision.Opaque.MISSING,
              false,
              isUsers));
    }
  }

  /** The wrapper asks for the object behind each context name that is given a type. */
  private void askForTyped() {
    for (String name : trace.typedNames.getOrDefault(scene, Set.of())) {
      if (annotations.forName(name, annotation -> annotation.flag("ignore")).isEmpty()) {
        DataType type = DataTypes.objectOf(requireNonNull(scene.contextNames.typed().get(name)));
        services.add(
            new ProvidedObject(
                new Name(name, scene.contextNames.stemOf(name)),
                false,
                false,
                new ProvidedObject.Own(type)));
      }
    }
  }

  private Value.Provided originOf(Need need) {
    return new Value.Provided(file, need.name().qml());
  }

  private void provide(Need need, Provision.Kind kind) {
    provisions.add(
        new Provision(
            originOf(need),
            need.facts(),
            need.place().unit(),
            kind,
            need.says("type") || need.says("cppType"),
            need.annotation().isPresent()));
  }

  private boolean isObject(Need need) {
    if (need.says("type")) {
      return false;
    }
    boolean declared =
        need.says("className") || !annotations.membersOf(need.name().qml()).isEmpty();
    // A view can show a container, which is a value all the same.
    boolean container =
        need.annotation()
            .filter(annotation -> annotation.string("cppType").matches("Q\\w*List|.*>"))
            .isPresent();
    return !container && (declared || need.isModel() || MemberFinder.needsObject(need.flow()));
  }

  private void addValue(Need need) {
    if (need.required()) {
      need.annotation()
          .filter(
              annotation ->
                  annotation.has("cppType")
                      || annotation.has("signature")
                      || !annotation.string("type").matches("(var)?"))
          .filter(annotation -> !need.isModel() && !MemberFinder.needsObject(need.flow()))
          .ifPresent(
              annotation ->
                  annotation.noteIdle(
                      "a required property has the type of its declaration",
                      "put @Cpp with that type on the declaration, and remove this"));
      provide(need, new Provision.Plain(DataType.VAR));
      return;
    }
    Evidence evidence = new Evidence();
    evidence.addBindings(need.directUses());
    need.annotation()
        .ifPresent(
            annotation -> {
              annotation.allowOnly("a plain value", "name", "ignore", "type", "cppType", "include");
              annotation.type().ifPresent(type -> evidence.add(Evidence.Weight.ANNOTATED, type));
            });
    DataType type =
        evidence.type(
            options.inferTypes(),
            Observations.of(need.facts()).getOrDefault(originOf(need), new Observations()));
    values.add(new ContextValue(need.name(), type));
    provide(need, new Provision.Plain(type));
  }

  private void addObject(Need need, boolean onlyModel) {
    need.annotation()
        .ifPresent(
            annotation ->
                annotation.allowOnly(
                    "an object", "name", "ignore", "className", "cppType", "include"));
    Optional<DataType> own = need.model("cppType").or(need::annotation).flatMap(Annotation::type);
    if (own.isPresent() && own.get() instanceof DataType.Custom type) {
      services.add(
          new ProvidedObject(
              need.name(), need.isModel(), need.required(), new ProvidedObject.Own(type)));
      provide(need, Provision.Opaque.USERS);
      need.onViews().stream()
          .filter(
              annotation ->
                  annotation.unit == file
                      && (annotation.kind == Annotation.Kind.ROLE
                          || Stream.of("kind", "columns", "key").anyMatch(annotation::has)))
          .forEach(
              annotation ->
                  annotation.noteIdle(
                      "the roles and shape of " + type.name() + " are in your own code",
                      "keep only @CppModel's cppType and include"));
      return;
    }
    ProvidedObject.Generated provider = providerOf(need, onlyModel);
    ClassDraft fresh = new ClassDraft(provider.id(), need.name().stem(), need.place().position());
    ClassDraft draft =
        provider.id().owner().isEmpty()
            ? namedClasses.computeIfAbsent(provider.id(), id -> fresh)
            : fresh;
    draft.isModel |= need.isModel();
    Map<Value.Tracked, Observations> seen = Observations.of(need.facts());
    // A file that shows no view of a shared model may still append to it.
    gatherRoles(need, draft);
    draft.roles.observe(originOf(need), need.facts(), seen);
    new MemberFinder(scene, draft.members, diagnostics).find(need.flow());
    draft.members.observe(originOf(need), need.facts(), seen);
    annotateMembers(need.name().qml(), draft.members);
    if (!provider.id().owner().isEmpty()) {
      classes.add(draft.settle(options.inferTypes(), diagnostics));
    }
    services.add(new ProvidedObject(need.name(), need.isModel(), need.required(), provider));
    provide(need, new Provision.Generated(draft, need.isModel(), !need.onViews().isEmpty()));
  }

  private ProvidedObject.Generated providerOf(Need need, boolean onlyModel) {
    String className =
        need.annotation().map(annotation -> annotation.string("className")).orElse("");
    Optional<Annotation> named = need.model("name");
    if (!className.isEmpty() || (named.isPresent() && named.get().flag("shared"))) {
      return new ProvidedObject.Generated(
          new ProvidedClass.Id("", named.map(Annotation::name).orElse(className), ""), true);
    }
    if (named.isPresent()) {
      // The file that names a model may be a component of several, which then all hold this class.
      Path file = named.get().unit.path();
      String directory =
          file.startsWith(options.sourceDirectory())
              ? directoryOf(PortablePaths.relative(options.sourceDirectory(), file))
              : "";
      return new ProvidedObject.Generated(
          new ProvidedClass.Id(directory, named.get().name(), ""), false);
    }
    String name =
        !need.isModel() ? need.name().stem() : onlyModel ? "model" : need.name().stem() + " model";
    return new ProvidedObject.Generated(
        new ProvidedClass.Id(directoryOf(source), name, source), false);
  }

  private void gatherRoles(Need need, ClassDraft draft) {
    List<Trace.Shown> linked = need.isModel() ? need.linkedViews() : List.of();
    boolean onlyLinked = need.flow().views().isEmpty();
    if ((onlyLinked ? linked.stream().map(Trace.Shown::view) : need.flow().views().stream())
        .anyMatch(Views::isTree)) {
      draft.noteTreeView();
    }
    List<Annotation> roles = new ArrayList<>();
    for (Annotation annotation : need.onViews()) {
      if (annotation.kind == Annotation.Kind.MODEL) {
        draft.configure(annotation);
      } else if (!annotation.name().isEmpty()) {
        draft.roles.annotated.add(annotation.name());
        if (annotation.flag("ignore")) {
          draft.roles.ignored.put(annotation.name(), annotation);
        } else {
          roles.add(annotation);
        }
      }
    }
    RoleFinder.find(need.flow(), scene, draft.roles, diagnostics);
    need.linkedViews()
        .forEach(
            shown ->
                RoleFinder.find(
                    shown,
                    draft.roles,
                    onlyLinked && need.isModel(),
                    need.isModel() ? diagnostics : new Diagnostics()));
    for (Annotation role : roles) {
      Evidence evidence = draft.roles.role(role.name(), true).evidence;
      role.type().ifPresent(type -> evidence.add(Evidence.Weight.ANNOTATED, type));
    }
  }

  private void annotateMembers(String object, MemberUses members) {
    for (String name : annotations.membersOf(object)) {
      annotations
          .forName(
              object + "." + name,
              annotation -> members.linked.containsKey(name) || SceneAnnotations.adds(annotation))
          .ifPresent(annotation -> members.annotate(name, annotation));
    }
  }
}
