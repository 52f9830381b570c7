package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/**
 * The objects behind one QML file, with every name in their scripts resolved. This one has the
 * column, and twice all that Card.qml has:
 *
 * <pre>
 * Column { Card { title: c_first }
 *          Card { title: c_second } }
 * </pre>
 */
public final class Scene {
  /** A string literal and where it stands. */
  public record Text(String value, Location place) {}

  /** The script of a binding, and the file that has it. */
  private record Bound(Script script, QmlFile file) {}

  public final List<SceneObject> nodes;
  public final SceneObject root;
  public final ContextNames contextNames;

  private final SceneBuilder builder;
  private final Summaries scanned;

  private final Map<PropertyReference, List<Use>> readers = new HashMap<>();
  private final Map<PropertyReference, List<Use>> sources = new HashMap<>();
  private final Map<PropertyReference, List<SceneObject>> objects = new HashMap<>();
  private final Map<PropertyReference, Bound> scripts = new HashMap<>();

  private Scene(SceneBuilder builder, Summaries scanned, ContextNames contextNames) {
    this.builder = builder;
    this.scanned = scanned;
    this.contextNames = contextNames;
    this.nodes = builder.nodes;
    this.root = nodes.get(0);
  }

  public static Scene of(
      QmlFile file, Summaries scanned, ContextNames contextNames, Diagnostics diagnostics) {
    Scene scene =
        build(file, new SceneBuilder(scanned, SceneBuilder.Extent.WHOLE), scanned, contextNames);
    if (scene.builder.truncated) {
      diagnostics.report(
          Code.SCENE_TOO_LARGE,
          file.at(file.root().object().offset()),
          "the file makes more than "
              + SceneBuilder.MAX_NODES
              + " objects, so a component is searched only where it is first used",
          "name any missing role with @CppRole");
    }
    return scene;
  }

  /** The objects that a file declares itself, which is enough to see what it loads. */
  public static Scene ofOwnObjects(QmlFile file, Summaries scanned, ContextNames contextNames) {
    return build(
        file, new SceneBuilder(scanned, SceneBuilder.Extent.OWN_OBJECTS), scanned, contextNames);
  }

  private static Scene build(
      QmlFile file, SceneBuilder builder, Summaries scanned, ContextNames contextNames) {
    builder.build(file);
    Scene scene = new Scene(builder, scanned, contextNames);
    scene.index(0);
    scene.resolveAttachedViews();
    return scene;
  }

  /** The root of a file that an object loads. If the scene lacks it, the scene grows by it. */
  public SceneObject load(QmlFile file, SceneObject holder) {
    int known = nodes.size();
    SceneObject loaded = builder.load(file, holder);
    index(known);
    return loaded;
  }

  private void index(int first) {
    for (SceneObject node : nodes.subList(first, nodes.size())) {
      Map<QmlObject, SceneObject> children = new HashMap<>();
      node.children.forEach(child -> children.put(child.type.object(), child));
      for (SceneObject.Layer layer : node.layers) {
        Set<Member> inForce = indexBindings(node, layer, children);
        for (Reference reference : scanned.of(layer.declaration())) {
          Use use = NameResolver.resolve(reference, node, layer);
          addUse(use);
          PropertyReference target = use.boundTo();
          if (target != null && use.slot() != null && inForce.contains(reference.owner())) {
            sources.computeIfAbsent(target, key -> new ArrayList<>(1)).add(use);
          }
        }
      }
    }
  }

  /** Notes each property's value. An outer binding comes first, and replaces an inner one. */
  private Set<Member> indexBindings(
      SceneObject node, SceneObject.Layer layer, Map<QmlObject, SceneObject> children) {
    Set<Member> inForce = Collections.newSetFromMap(new IdentityHashMap<>());
    DeclaredType declaration = layer.declaration();
    for (Member member : declaration.object().members()) {
      if (!(member instanceof Member.Binding) && !(member instanceof Member.Objects)) {
        continue;
      }
      String byDefault = declaration.base() == null ? "" : declaration.base().defaultProperty();
      // An unknown type's default property still needs a name that is not the object's own.
      PropertyReference slot =
          node.slot(
              !member.name().isEmpty() ? member.name() : byDefault.isEmpty() ? "data" : byDefault);
      boolean first = slot.node().boundSlots.add(slot);
      if (member instanceof Member.Objects binding) {
        for (QmlObject object : binding.objects()) {
          SceneObject child = requireNonNull(children.get(object));
          if (first || !child.type.isComponentBody()) {
            objects.computeIfAbsent(slot, key -> new ArrayList<>(1)).add(child);
          }
        }
      } else if (first) {
        inForce.add(member);
        scripts.put(slot, new Bound(((Member.Binding) member).script(), declaration.unit()));
      }
    }
    return inForce;
  }

  private void addUse(Use use) {
    use.node().uses.add(use);
    if (use.slot() != null && use.slot().node().isLate == use.node().isLate) {
      readers.computeIfAbsent(use.slot(), key -> new ArrayList<>(1)).add(use);
    }
  }

  private void resolveAttachedViews() {
    Map<SceneObject, SceneObject> viewOf = new HashMap<>();
    for (SceneObject node : nodes) {
      for (SceneObject value : objectsIn(node.slot("delegate"))) {
        viewOf.putIfAbsent(value, node);
      }
    }
    for (SceneObject node : nodes) {
      for (Use use : List.copyOf(node.uses)) {
        if (use.isFree() && use.name().endsWith("View") && use.member(0).equals("view")) {
          SceneObject delegate = node;
          while (delegate != null && !viewOf.containsKey(delegate)) {
            delegate = delegate.parent;
          }
          SceneObject view = viewOf.get(delegate);
          if (view != null && !Views.lendsDelegates(view)) {
            addUse(NameResolver.throughView(use, view));
          }
        }
      }
    }
  }

  /** Whether a free name is one that C++ must provide. */
  public boolean isContextName(String name) {
    return contextNames.has(name);
  }

  /** The uses that start from a property or an object. */
  public List<Use> readersOf(PropertyReference slot) {
    return readers.getOrDefault(slot, List.of());
  }

  /** The objects that a property holds: declared in it, or passed on by id or another property. */
  public List<SceneObject> objectsIn(PropertyReference slot) {
    List<SceneObject> found = new ArrayList<>();
    for (PropertyReference origin : originsOf(slot)) {
      found.addAll(origin.isObject() ? List.of(origin.node()) : objectsDeclaredIn(origin));
    }
    return found;
  }

  public List<SceneObject> objectsDeclaredIn(PropertyReference slot) {
    return objects.getOrDefault(slot, List.of());
  }

  /** The strings that a property may hold, as far as literals say. */
  public List<Text> stringsIn(PropertyReference slot) {
    List<Text> found = new ArrayList<>();
    for (PropertyReference origin : originsOf(slot)) {
      Bound bound = scripts.get(origin);
      if (bound != null) {
        addStrings(bound.script(), bound.file(), found);
      }
    }
    return found;
  }

  private static void addStrings(Script script, QmlFile unit, List<Text> found) {
    if (script instanceof Script.Literal literal
        && literal.isString()
        && !literal.text().isEmpty()) {
      found.add(new Text(literal.text(), new Location(unit, literal.offset())));
    } else if (script instanceof Script.Conditional choice) {
      addStrings(choice.then(), unit, found);
      addStrings(choice.otherwise(), unit, found);
    }
  }

  public @Nullable Script scriptOf(PropertyReference slot) {
    Bound bound = scripts.get(slot);
    return bound == null ? null : bound.script();
  }

  /** A property and all those whose value is bound to it whole. */
  private List<PropertyReference> originsOf(PropertyReference slot) {
    List<PropertyReference> origins = new ArrayList<>(List.of(slot));
    Set<PropertyReference> seen = new HashSet<>(origins);
    for (int i = 0; i < origins.size(); i++) {
      for (Use use : sources.getOrDefault(origins.get(i), List.of())) {
        if (use.slot() != null && seen.add(use.slot())) {
          origins.add(use.slot());
        }
      }
    }
    return origins;
  }

  /** Whether the linker has added objects to it. */
  public boolean hasGrown() {
    return nodes.get(nodes.size() - 1).isLate;
  }

  /** The files that declare its objects. */
  public Set<QmlFile> files() {
    Set<QmlFile> files = new LinkedHashSet<>();
    nodes.forEach(node -> node.layers.forEach(layer -> files.add(layer.declaration().unit())));
    return files;
  }
}
