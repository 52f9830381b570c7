package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.declared.ObjectApis;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.NamedObject;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** Finds the objects that an {@code objectName} makes reachable: those that exist at most once. */
public final class NamedObjects {
  private final ObjectApis apis;
  private final Diagnostics diagnostics;
  private final Map<String, NamedObject> found = new LinkedHashMap<>();
  private final Map<String, Set<String>> lookalikes = new HashMap<>();

  private NamedObjects(ObjectApis apis, Diagnostics diagnostics) {
    this.apis = apis;
    this.diagnostics = diagnostics;
  }

  public static List<NamedObject> find(
      List<DeclaredType> layers, Summaries scripts, ObjectApis apis, Diagnostics diagnostics) {
    NamedObjects finder = new NamedObjects(apis, diagnostics);
    boolean rootNamed = false;
    for (DeclaredType layer : layers) {
      if (!rootNamed) {
        finder.add(layer);
      }
      rootNamed |= layer.object().script("objectName") != null;
      finder.visitChildren(layer, repeatedIds(layer.unit(), scripts));
    }
    List<NamedObject> objects = new ArrayList<>();
    for (NamedObject object : finder.found.values()) {
      objects.add(
          new NamedObject(
              object.name(),
              object.type(),
              object.api(),
              List.copyOf(finder.lookalikes.getOrDefault(object.name().qml(), Set.of()))));
    }
    return objects;
  }

  /** The ids that a file uses as delegates or makes objects from. */
  private static Set<String> repeatedIds(QmlFile unit, Summaries scripts) {
    Set<String> ids = new HashSet<>();
    if (unit.objects().stream().anyMatch(DeclaredType::isComponent)) {
      for (DeclaredType object : unit.objects()) {
        for (Reference reference : scripts.of(object)) {
          if (ViewNames.isDelegateProperty(reference.owner().name())
              || reference.member(0).equals("createObject")) {
            ids.add(
                reference.member(0).equals("createObject") || reference.steps().isEmpty()
                    ? reference.name()
                    : reference.member(0));
          }
        }
      }
    }
    return ids;
  }

  private void visitChildren(DeclaredType parent, Set<String> repeatedIds) {
    for (QmlObject object : parent.object().children()) {
      DeclaredType child = parent.unit().typeOf(object);
      if (!isRepeated(child, repeatedIds)) {
        add(child);
        visitChildren(child, repeatedIds);
      }
    }
  }

  private static boolean isRepeated(DeclaredType object, Set<String> repeatedIds) {
    if (!object.isComponentBody() && !object.isComponent()) {
      return false;
    }
    if (object.isComponent() && repeatedIds.contains(object.object().id())) {
      return true;
    }
    DeclaredType holder = requireNonNull(object.parent());
    if (holder.isComponent() || ViewNames.isSingleInstanceProperty(object.parentProperty())) {
      return false;
    }
    String property =
        object.parentProperty().isEmpty() ? holder.defaultProperty() : object.parentProperty();
    if (ViewNames.isDelegateProperty(property)) {
      return true;
    }
    for (DeclaredType around = holder;
        around != null && !object.isComponent();
        around = around.parent()) {
      if (around.object().script("model") != null) {
        return true;
      }
    }
    return false;
  }

  private void add(DeclaredType object) {
    Optional<Annotation> annotation =
        object.parent() == null
            ? Optional.empty()
            : Annotation.cpp(object.object().annotations(), object.unit(), diagnostics);
    if (!(object.object().script("objectName") instanceof Script.Literal literal)
        || !literal.isString()
        || literal.text().isEmpty()) {
      noteLookalike(object);
      return;
    }
    annotation.ifPresent(cpp -> cpp.allowOnly("an object", "name", "ignore"));
    if (annotation.isPresent() && annotation.get().flag("ignore")) {
      return;
    }
    Location place = new Location(object.unit(), literal.offset());
    String name = place.text(literal.text(), diagnostics);
    NamedObject earlier = found.get(name);
    if (earlier == null) {
      String stem =
          annotation.isPresent() && annotation.get().has("name") ? annotation.get().name() : name;
      found.put(
          name,
          new NamedObject(
              new Name(name, stem), DataTypes.objectOf(object), apis.of(object), List.of()));
      warnIfUnknown(object, place);
    } else {
      diagnostics.report(
          Code.DUPLICATE_OBJECT_NAME,
          place.position(),
          "another object has this objectName, and the accessor returns whichever it finds first",
          "give each its own name");
    }
  }

  private void warnIfUnknown(DeclaredType object, Location place) {
    Diagnostic consequence =
        Diagnostic.of(
            Code.UNKNOWN_TYPE,
            place.position(),
            "the type " + object.name() + " is not fully known, so C++ sees a plain object",
            "add its module to importPaths");
    QmlType.Missing missing = object.missingBase();
    if (missing != null) {
      missing.report(consequence, diagnostics);
    } else if (!object.isComplete()) {
      diagnostics.add(consequence.about(object.name()));
    }
  }

  private void noteLookalike(DeclaredType object) {
    List<DeclaredType> layers = DeclaredMembers.layersOf(object);
    for (DeclaredType layer : object.parent() == null ? List.<DeclaredType>of() : layers) {
      String name = layer.object().string("objectName");
      if (!name.isEmpty()) {
        lookalikes.computeIfAbsent(name, key -> new TreeSet<>()).add(layer.name());
      }
    }
  }
}
