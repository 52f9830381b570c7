package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** The {@code @CppContext}, {@code @CppModel} and {@code @CppRole} annotations in a scene. */
final class SceneAnnotations {
  private static final String BIND_THE_MODEL =
      "bind the view's model to a context name or a required property";

  private final List<Annotation> context = new ArrayList<>();
  private final Map<SceneObject, List<Annotation>> onViews = new LinkedHashMap<>();
  private final Set<QmlObject> matched = new HashSet<>();

  private final Map<DeclaredType, List<Annotation>> read = new HashMap<>();
  private final Scene scene;
  private final Diagnostics diagnostics;

  private SceneAnnotations(Scene scene, Diagnostics diagnostics) {
    this.scene = scene;
    this.diagnostics = diagnostics;
  }

  static SceneAnnotations of(Scene scene, Diagnostics diagnostics) {
    SceneAnnotations all = new SceneAnnotations(scene, diagnostics);
    for (SceneObject node : scene.nodes) {
      for (DeclaredType declaration : node.declarations()) {
        if (!all.read.containsKey(declaration)) {
          all.of(declaration).stream()
              .filter(annotation -> annotation.kind == Annotation.Kind.CONTEXT)
              .forEach(all.context::add);
        }
      }
      List<Annotation> onView = all.ofView(node);
      if (!onView.isEmpty()) {
        all.onViews.put(node, onView);
      }
    }
    return all;
  }

  private List<Annotation> of(DeclaredType declaration) {
    return read.computeIfAbsent(declaration, key -> on(key, diagnostics));
  }

  private List<Annotation> ofView(SceneObject node) {
    List<Annotation> found = new ArrayList<>();
    for (SceneObject.Layer layer : node.layers) {
      for (Annotation annotation : of(layer.declaration())) {
        if (annotation.kind == Annotation.Kind.MODEL || annotation.kind == Annotation.Kind.ROLE) {
          found.add(annotation);
        }
      }
    }
    return found;
  }

  /** Ours on an object and its members, with a check that each {@code @Cpp} has a use there. */
  private static List<Annotation> on(DeclaredType object, Diagnostics diagnostics) {
    List<Annotation> all =
        new ArrayList<>(Annotation.read(object.object().annotations(), object.unit(), diagnostics));
    all.stream()
        .filter(annotation -> annotation.kind == Annotation.Kind.PARAMETER)
        .forEach(
            annotation ->
                annotation.reject(
                    "has nothing to apply to here", "put it on a function or a signal"));
    boolean isUnnamed = object.parent() != null && object.object().string("objectName").isEmpty();
    if (isUnnamed) {
      rejectCpp(all);
    }
    for (Member member : object.object().members()) {
      List<Annotation> onMember = Annotation.read(member.annotations(), object.unit(), diagnostics);
      if (member instanceof Member.Binding
          || member instanceof Member.Objects
          || member instanceof Member.Component) {
        rejectCpp(onMember);
      } else if (isUnnamed) {
        onMember.stream()
            .filter(annotation -> annotation.kind == Annotation.Kind.CPP)
            .forEach(
                annotation ->
                    annotation.noteIdle(
                        "C++ does not see this object",
                        "give the object an objectName, or remove the annotation"));
      }
      all.addAll(onMember);
    }
    return all;
  }

  private static void rejectCpp(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (annotation.kind == Annotation.Kind.CPP) {
        annotation.reject(
            "has nothing to apply to here",
            "put it on the root, a declaration, or an object with an objectName");
      }
    }
  }

  /** The {@code @CppContext} for a name or a dotted member. An outer file's wins. */
  Optional<Annotation> forName(String name) {
    return forName(name, annotation -> true);
  }

  /** The same, if it applies; one that does not is later reported as matching nothing. */
  Optional<Annotation> forName(String name, Predicate<Annotation> applies) {
    List<Annotation> found =
        context.stream()
            .filter(annotation -> annotation.name().equals(name))
            .filter(applies)
            .toList();
    Set<QmlFile> files = new HashSet<>();
    for (Annotation annotation : found) {
      matched.add(annotation.syntax);
      if (!files.add(annotation.unit)) {
        annotation.noteIdle(
            "an earlier one in this file names '" + name + "' too",
            "move its keys to that one, and remove it");
      }
    }
    return found.stream().findFirst();
  }

  /** Whether a {@code @CppContext} says enough to add what no use shows. */
  static boolean adds(Annotation annotation) {
    return Stream.of("type", "cppType", "signature").anyMatch(annotation::has);
  }

  /** The members of a name that some {@code @CppContext} is about. */
  Set<String> membersOf(String name) {
    Set<String> members = new TreeSet<>();
    for (Annotation annotation : context) {
      if (annotation.name().startsWith(name + ".")
          && annotation.name().substring(name.length() + 1).matches("[^.]+")) {
        members.add(annotation.name().substring(name.length() + 1));
      }
    }
    return members;
  }

  /** The context names that annotations add, or add a member to. */
  Map<String, Location> addedContextNames() {
    Map<String, Location> names = new HashMap<>();
    for (Annotation annotation : context) {
      String name = annotation.name().split("\\.", -1)[0];
      if (adds(annotation) && scene.isContextName(name) && DocumentParser.isName(name)) {
        names.putIfAbsent(name, new Location(annotation.unit, annotation.syntax.offset()));
      }
    }
    return names;
  }

  /** The model and role annotations on a view, which may be in another scene. */
  List<Annotation> on(SceneObject view) {
    List<Annotation> found = ofView(view);
    found.forEach(annotation -> matched.add(annotation.syntax));
    return found;
  }

  /** The model and role annotations on the objects that a model is handed to, outermost first. */
  List<Annotation> along(DirectFlow flow) {
    Set<SceneObject> stations = new HashSet<>(flow.views());
    flow.uses.stream()
        .filter(use -> DirectFlow.targetOf(use) != null)
        .forEach(use -> stations.add(use.node()));
    List<Annotation> found = new ArrayList<>();
    onViews.forEach(
        (node, annotations) -> found.addAll(stations.contains(node) ? annotations : List.of()));
    found.forEach(annotation -> matched.add(annotation.syntax));
    return found;
  }

  /**
   * Reports those of one file that matched nothing. A view may get its model from the file's user.
   */
  void reportUnmatched(Trace trace) {
    QmlFile unit = scene.root.type.unit();
    for (Annotation annotation : context) {
      if (annotation.unit == unit && !matched.contains(annotation.syntax)) {
        annotation.reject("names '" + annotation.name() + "', which the QML does not use", "");
      }
    }
    Set<SceneObject> open = new HashSet<>();
    for (SceneObject node : onViews.isEmpty() ? List.<SceneObject>of() : scene.nodes) {
      if (node.type.parent() == null) {
        open.addAll(viewsOpenTo(node, scene));
      }
    }
    onViews.forEach(
        (node, annotations) -> {
          Set<Value.Tracked> models = trace.modelsOf(node);
          if (models.stream()
              .anyMatch(
                  model ->
                      model instanceof Value.Typed
                          || (model instanceof Value.Provided provided
                              && provided.owner() != unit))) {
            return; // it is declared, or the wrapper of another file gives it through a singleton
          }
          for (Annotation annotation : annotations) {
            if (annotation.unit != unit || matched.contains(annotation.syntax)) {
              continue;
            }
            if (!open.contains(node)) {
              annotation.reject(
                  "is not on a view whose model comes from C++",
                  "put it on the view, and " + BIND_THE_MODEL);
            } else if (!models.isEmpty()) {
              annotation.noteIdle(
                  "this view's model is a plain value, and no generated class", BIND_THE_MODEL);
            }
          }
        });
  }

  private static Set<SceneObject> viewsOpenTo(SceneObject root, Scene scene) {
    Set<SceneObject> views = new HashSet<>();
    List<String> properties = new ArrayList<>(List.of("model"));
    root.type.ownProperties().forEach(property -> properties.add(property.name()));
    for (String property : properties) {
      PropertyReference slot = root.slot(property);
      views.addAll(DirectFlow.from(slot, scene).views());
      if (ViewNames.isModelProperty(slot.property()) && slot.type() != null) {
        views.add(slot.node());
      }
    }
    return views;
  }
}
