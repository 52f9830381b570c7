package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;
import static org.qml2cpp.io.PortablePaths.directoryOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.ContextValue;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlType;

/** What one file needs from C++: its context values, models and backends. */
public final class Needs {
  public final List<ContextValue> values = new ArrayList<>();
  public final List<ProvidedObject> services = new ArrayList<>();
  public final List<ProvidedClass> classes = new ArrayList<>();

  /** A context name or a required property, and where its value goes. */
  private record Need(
      Name name,
      boolean required,
      Location place,
      List<Use> directUses,
      DirectFlow flow,
      Optional<Annotation> annotation,
      List<Annotation> onViews) {
    boolean isModel() {
      return !flow.views().isEmpty();
    }

    Optional<Annotation> model(String key) {
      return onViews.stream()
          .filter(found -> found.kind == Annotation.Kind.MODEL && found.has(key))
          .findFirst();
    }
  }

  private final Scene scene;
  private final String source;
  private final Options options;
  private final Map<ProvidedClass.Id, ClassDraft> namedClasses;
  private final Diagnostics diagnostics;
  private final SceneAnnotations annotations;

  /** Analyses a scene, and adds its uses of named classes to those of other files. */
  public Needs(
      Scene scene,
      List<Attribute> properties,
      Options options,
      Map<ProvidedClass.Id, ClassDraft> namedClasses,
      Diagnostics diagnostics) {
    this.scene = scene;
    this.source = PortablePaths.relative(options.sourceDirectory(), scene.root.type.unit().path());
    this.options = options;
    this.namedClasses = namedClasses;
    this.diagnostics = diagnostics;
    this.annotations = new SceneAnnotations(scene, diagnostics);
    List<Need> objects = new ArrayList<>();
    for (Need need : needs(properties)) {
      if (need.annotation().filter(annotation -> annotation.flag("ignore")).isPresent()) {
        continue;
      }
      if (isObject(need)) {
        objects.add(need);
      } else if (!need.required()) {
        addValue(need);
      }
    }
    long models = objects.stream().filter(Need::isModel).count();
    objects.forEach(need -> addService(need, models == 1));
    annotations.rejectUnmatched(scene);
  }

  private List<Need> needs(List<Attribute> properties) {
    Map<String, List<Use>> contextUses = new TreeMap<>();
    for (SceneObject node : scene.nodes) {
      for (Use use : node.uses) {
        if (use.isFree()
            && scene.isContextName(use.name())
            && Handlers.isParameter(use, scene) != Handlers.Knowledge.YES) {
          contextUses.computeIfAbsent(use.name(), key -> new ArrayList<>()).add(use);
        }
      }
    }
    List<Need> needs = new ArrayList<>();
    Comparator<Location> order = Location.readingOrder(scene.root.type.unit());
    contextUses.forEach(
        (name, uses) -> {
          String stem = name.substring(options.contextPrefix().length()).replaceFirst("^_+", "");
          needs.add(
              need(
                  new Name(name, stem),
                  false,
                  uses.stream().map(Use::place).min(order).orElseThrow(),
                  uses,
                  DirectFlow.from(uses, scene)));
        });
    Map<String, Location> places = DeclaredMembers.unsetRequired(scene.root.declarations());
    for (Attribute property : properties) {
      PropertyReference slot = scene.root.slot(property.name().qml());
      if (property.required()
          && acceptsAnyObject(slot.type())
          && !(property.type() instanceof DataType.Custom)) {
        needs.add(
            need(
                property.name(),
                true,
                requireNonNull(places.get(property.name().qml())),
                List.of(),
                DirectFlow.from(slot, scene)));
      }
    }
    needs.sort(Comparator.comparing(Need::place, order));
    return needs;
  }

  private Need need(Name name, boolean required, Location place, List<Use> uses, DirectFlow flow) {
    return new Need(
        name,
        required,
        place,
        uses,
        flow,
        annotations.forName(name.qml()),
        flow.views().isEmpty() ? List.of() : annotations.along(flow));
  }

  private static boolean acceptsAnyObject(@Nullable QmlType type) {
    return type == BasicType.VAR
        || (type instanceof QmlType.Instance instance
            && Set.of("QObject", "QAbstractItemModel").contains(instance.type().name()));
  }

  private boolean isObject(Need need) {
    if (need.annotation().filter(annotation -> annotation.has("type")).isPresent()) {
      return false;
    }
    boolean declared =
        need.annotation().filter(annotation -> annotation.has("className")).isPresent()
            || annotations.describesMembersOf(need.name().qml());
    // A view can show a container, which is a value all the same.
    boolean container =
        need.annotation()
            .filter(annotation -> annotation.string("cppType").matches("Q\\w*List|.*>"))
            .isPresent();
    return !container && (declared || need.isModel() || MemberFinder.needsObject(need.flow()));
  }

  private void addValue(Need need) {
    Evidence evidence = new Evidence();
    evidence.addBindings(need.directUses());
    need.annotation()
        .ifPresent(
            annotation -> {
              annotation.allowOnly("a plain value", "name", "ignore", "type", "cppType", "include");
              annotation.type().ifPresent(type -> evidence.add(Evidence.Weight.ANNOTATED, type));
            });
    values.add(new ContextValue(need.name(), evidence.type(options.inferTypes())));
  }

  private void addService(Need need, boolean onlyModel) {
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
      return;
    }
    ProvidedObject.Generated provider = providerOf(need, onlyModel);
    ClassDraft fresh = new ClassDraft(need.name().stem(), need.place().position());
    ClassDraft draft =
        provider.id().owner().isEmpty()
            ? namedClasses.computeIfAbsent(provider.id(), id -> fresh)
            : fresh;
    draft.isModel |= need.isModel();
    // A file that shows no view of a shared model may still append to it.
    gatherRoles(need, draft);
    new MemberFinder(scene, draft.members, diagnostics).find(need.flow());
    applyMemberAnnotations(need.name().qml(), draft.members);
    if (!provider.id().owner().isEmpty()) {
      classes.add(draft.settle(provider.id(), options.inferTypes(), diagnostics));
    }
    services.add(new ProvidedObject(need.name(), need.isModel(), need.required(), provider));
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
    if (need.flow().views().stream().anyMatch(Views::isTree)) {
      draft.noteTreeView();
    }
    List<Annotation> roles = new ArrayList<>();
    for (Annotation annotation : need.onViews()) {
      if (annotation.kind == Annotation.Kind.MODEL) {
        draft.configure(annotation);
      } else if (!annotation.name().isEmpty()) {
        draft.roles.annotated.add(annotation.name());
        if (annotation.flag("ignore")) {
          draft.roles.ignored.add(annotation.name());
        } else {
          roles.add(annotation);
        }
      }
    }
    RoleFinder.find(need.flow(), scene, draft.roles, diagnostics);
    for (Annotation role : roles) {
      Evidence evidence = draft.roles.role(role.name()).evidence;
      role.type().ifPresent(type -> evidence.add(Evidence.Weight.ANNOTATED, type));
    }
  }

  private void applyMemberAnnotations(String object, MemberUses members) {
    for (Map<String, MemberUses.Draft> operations : List.of(members.methods, members.signals)) {
      operations.forEach(
          (name, draft) ->
              annotations
                  .forName(object + "." + name)
                  .ifPresent(
                      annotation -> {
                        annotation.allowOnly("a method or signal", "name", "signature");
                        annotation.signature().ifPresent(signature -> draft.declared = signature);
                      }));
    }
    members.properties.forEach(
        (name, evidence) -> {
          if (!members.methods.containsKey(name) && !members.signals.containsKey(name)) {
            annotations
                .forName(object + "." + name)
                .ifPresent(
                    annotation -> {
                      annotation.allowOnly("a property", "name", "type", "cppType", "include");
                      annotation
                          .type()
                          .ifPresent(type -> evidence.add(Evidence.Weight.ANNOTATED, type));
                    });
          }
        });
  }
}
