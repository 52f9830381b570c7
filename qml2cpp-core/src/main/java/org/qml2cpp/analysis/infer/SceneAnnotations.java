package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** The {@code @CppContext}, {@code @CppModel} and {@code @CppRole} annotations in a scene. */
final class SceneAnnotations {
  private final List<Annotation> context = new ArrayList<>();
  private final Map<SceneObject, List<Annotation>> onViews = new LinkedHashMap<>();
  private final Set<QmlObject> matched = new HashSet<>();

  SceneAnnotations(Scene scene, Diagnostics diagnostics) {
    Map<DeclaredType, List<Annotation>> read = new HashMap<>();
    for (SceneObject node : scene.nodes) {
      for (DeclaredType declaration : node.declarations()) {
        boolean first = !read.containsKey(declaration);
        for (Annotation annotation :
            read.computeIfAbsent(declaration, key -> on(key, diagnostics))) {
          if (annotation.kind == Annotation.Kind.CONTEXT && first) {
            context.add(annotation);
          } else if (annotation.kind == Annotation.Kind.MODEL
              || annotation.kind == Annotation.Kind.ROLE) {
            onViews.computeIfAbsent(node, key -> new ArrayList<>()).add(annotation);
          }
        }
      }
    }
  }

  /** Ours on an object and its members, with a check that each {@code @Cpp} has a use there. */
  private static List<Annotation> on(DeclaredType object, Diagnostics diagnostics) {
    List<Annotation> all =
        new ArrayList<>(Annotation.read(object.object().annotations(), object.unit(), diagnostics));
    if (object.parent() != null && object.object().string("objectName").isEmpty()) {
      rejectCpp(all);
    }
    for (Member member : object.object().members()) {
      List<Annotation> onMember = Annotation.read(member.annotations(), object.unit(), diagnostics);
      if (member instanceof Member.Binding
          || member instanceof Member.Objects
          || member instanceof Member.Component) {
        rejectCpp(onMember);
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
    List<Annotation> found =
        context.stream().filter(annotation -> annotation.name().equals(name)).toList();
    found.forEach(annotation -> matched.add(annotation.syntax));
    return found.stream().findFirst();
  }

  /** Whether some {@code @CppContext} is about a member of this name. */
  boolean describesMembersOf(String name) {
    return context.stream().anyMatch(annotation -> annotation.name().startsWith(name + "."));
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
  void rejectUnmatched(Scene scene) {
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
          for (Annotation annotation : annotations) {
            if (annotation.unit == unit
                && !matched.contains(annotation.syntax)
                && !open.contains(node)) {
              annotation.reject(
                  "is not on a view whose model comes from C++",
                  "put it on the view, and bind the view's model to a context name or a required property");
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
      if (Views.isModelProperty(slot.property()) && slot.type() != null) {
        views.add(slot.node());
      }
    }
    return views;
  }
}
