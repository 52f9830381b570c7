package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Place;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Scripts;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.Unit;

/** The objects behind one QML file, with every name in their scripts resolved. */
public final class Scene {
  /** A string literal and where it stands. */
  public record Text(String value, Place place) {}

  public final List<Node> nodes;
  public final Node root;

  private final String contextPrefix;
  private final Map<Slot, List<Use>> readers = new HashMap<>();
  private final Map<Slot, List<Use>> sources = new HashMap<>();
  private final Map<Slot, List<Node>> objects = new HashMap<>();
  private final Map<Slot, Script> scripts = new HashMap<>();
  private final Map<Slot, Unit> binders = new HashMap<>();

  public Scene(List<Node> nodes, Scripts scanned, String contextPrefix) {
    this.contextPrefix = contextPrefix;
    this.nodes = nodes;
    this.root = nodes.get(0);
    for (Node node : nodes) {
      Map<QmlObject, Node> children = new HashMap<>();
      node.children.forEach(child -> children.put(child.type.object(), child));
      for (Node.Layer layer : node.layers) {
        Set<Member> inForce = indexBindings(node, layer, children);
        for (Reference reference : scanned.of(layer.declaration())) {
          Use use = NameResolver.resolve(reference, node, layer);
          addUse(use);
          Slot target = use.boundTo();
          if (target != null && inForce.contains(reference.owner())) {
            sources.computeIfAbsent(target, key -> new ArrayList<>()).add(use);
          }
        }
      }
    }
    resolveAttachedViews();
  }

  /** Notes each property's value. An outer binding comes first, and replaces an inner one. */
  private Set<Member> indexBindings(Node node, Node.Layer layer, Map<QmlObject, Node> children) {
    Set<Member> inForce = Collections.newSetFromMap(new IdentityHashMap<>());
    DeclaredType declaration = layer.declaration();
    for (Member member : declaration.object().members()) {
      if (!(member instanceof Member.Binding) && !(member instanceof Member.Objects)) {
        continue;
      }
      String byDefault = declaration.base() == null ? "" : declaration.base().defaultProperty();
      // An unknown type's default property still needs a name that is not the object's own.
      Slot slot =
          node.slot(
              !member.name().isEmpty() ? member.name() : byDefault.isEmpty() ? "data" : byDefault);
      boolean first = slot.node().boundSlots.add(slot);
      if (member instanceof Member.Objects binding) {
        for (QmlObject object : binding.objects()) {
          Node child = requireNonNull(children.get(object));
          if (first || !child.type.isComponentBody()) {
            objects.computeIfAbsent(slot, key -> new ArrayList<>()).add(child);
          }
        }
      } else if (first) {
        inForce.add(member);
        scripts.put(slot, ((Member.Binding) member).script());
        binders.put(slot, declaration.unit());
      }
    }
    return inForce;
  }

  private void addUse(Use use) {
    use.node().uses.add(use);
    if (use.slot() != null) {
      readers.computeIfAbsent(use.slot(), key -> new ArrayList<>()).add(use);
    }
  }

  private void resolveAttachedViews() {
    Map<Node, Node> viewOf = new HashMap<>();
    for (Node node : nodes) {
      for (Node value : objectsIn(node.slot("delegate"))) {
        viewOf.putIfAbsent(value, node);
      }
    }
    for (Node node : nodes) {
      for (Use use : List.copyOf(node.uses)) {
        if (use.isFree() && use.name().endsWith("View") && use.member(0).equals("view")) {
          Node delegate = node;
          while (delegate != null && !viewOf.containsKey(delegate)) {
            delegate = delegate.parent;
          }
          if (delegate != null) {
            addUse(NameResolver.throughView(use, requireNonNull(viewOf.get(delegate))));
          }
        }
      }
    }
  }

  /** Whether a free name is one that C++ must provide. */
  public boolean isContextName(String name) {
    return isContextName(name, contextPrefix);
  }

  public static boolean isContextName(String name, String prefix) {
    return name.startsWith(prefix) && !name.substring(prefix.length()).replace("_", "").isEmpty();
  }

  /** The uses that start from a property or an object. */
  public List<Use> readersOf(Slot slot) {
    return readers.getOrDefault(slot, List.of());
  }

  /** The objects that a property holds: declared in it, or passed on by id or another property. */
  public List<Node> objectsIn(Slot slot) {
    List<Node> found = new ArrayList<>();
    for (Slot origin : originsOf(slot)) {
      found.addAll(origin.isObject() ? List.of(origin.node()) : objectsDeclaredIn(origin));
    }
    return found;
  }

  List<Node> objectsDeclaredIn(Slot slot) {
    return objects.getOrDefault(slot, List.of());
  }

  /** The strings that a property may hold, as far as literals say. */
  List<Text> stringsIn(Slot slot) {
    List<Text> found = new ArrayList<>();
    for (Slot origin : originsOf(slot)) {
      if (scripts.containsKey(origin)) {
        addStrings(scripts.get(origin), requireNonNull(binders.get(origin)), found);
      }
    }
    return found;
  }

  private static void addStrings(Script script, Unit unit, List<Text> found) {
    if (script instanceof Script.Literal literal
        && literal.isString()
        && !literal.text().isEmpty()) {
      found.add(new Text(literal.text(), new Place(unit, literal.offset())));
    } else if (script instanceof Script.Conditional choice) {
      addStrings(choice.then(), unit, found);
      addStrings(choice.otherwise(), unit, found);
    }
  }

  public @Nullable Script scriptOf(Slot slot) {
    return scripts.get(slot);
  }

  /** A property and all those whose value is bound to it whole. */
  private List<Slot> originsOf(Slot slot) {
    List<Slot> origins = new ArrayList<>(List.of(slot));
    Set<Slot> seen = new HashSet<>(origins);
    for (int i = 0; i < origins.size(); i++) {
      for (Use use : sources.getOrDefault(origins.get(i), List.of())) {
        if (use.slot() != null && seen.add(use.slot())) {
          origins.add(use.slot());
        }
      }
    }
    return origins;
  }
}
