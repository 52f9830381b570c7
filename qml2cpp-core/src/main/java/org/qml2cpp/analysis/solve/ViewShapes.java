package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/**
 * Finds the objects that show a model with a delegate. A component that only hands both on to a
 * view inside it is a view itself, so that each of its users pairs its own model with its own
 * delegate:
 *
 * <pre>
 * Item { property alias rows: view.model
 *        property alias line: view.delegate
 *        ListView { id: view } }
 * </pre>
 */
final class ViewShapes {
  /** The names of the two properties. */
  record Shape(String model, String delegate) {}

  private static final List<Shape> USUAL = List.of(new Shape("model", "delegate"));

  private final Contexts contexts;
  private final Map<DeclaredType, List<Shape>> known = new HashMap<>();

  ViewShapes(Contexts contexts) {
    this.contexts = contexts;
  }

  /** Those that an object has from its type, and for a component's root also from within. */
  List<Shape> of(DeclaredType object) {
    if (object.parent() != null) {
      return ofBase(object);
    }
    List<Shape> shapes = known.putIfAbsent(object, List.of()); // components may use one another
    if (shapes == null) {
      Set<Shape> all = new LinkedHashSet<>(ofBase(object));
      for (DeclaredType inner : object.unit().objects()) {
        if (inner != object && contexts.of(inner).root == object) {
          ofBase(inner).forEach(shape -> forwarded(inner, shape).ifPresent(all::add));
        }
      }
      shapes = List.copyOf(all);
      known.put(object, shapes);
    }
    return shapes;
  }

  private List<Shape> ofBase(DeclaredType object) {
    ObjectType base = object.base();
    if (base instanceof DeclaredType component && component.unit().isComponent()) {
      return of(component);
    }
    boolean isView =
        base == null
            || (base.providedBase() == null
                && base.property("model") != null
                && base.property("delegate") != null);
    return isView ? USUAL : List.of();
  }

  /** The properties of the component's root that stand for both of an inner view's. */
  Optional<Shape> forwarded(DeclaredType view, Shape shape) {
    DeclaredType root = contexts.of(view).root;
    if (root == null || root == view || root.parent() != null || !root.declaresMembers()) {
      return Optional.empty();
    }
    return nameOnRoot(view, shape.model(), root)
        .flatMap(
            model ->
                nameOnRoot(view, shape.delegate(), root)
                    .map(delegate -> new Shape(model, delegate)));
  }

  private static Optional<String> nameOnRoot(
      DeclaredType view, String property, DeclaredType root) {
    for (Member.Property alias : root.object().members(Member.Property.class)) {
      if (alias.aliasTarget().equals(List.of(view.object().id(), property))) {
        return Optional.of(alias.name());
      }
    }
    return boundFromRoot(view, property, root);
  }

  /** The root's property in a binding such as {@code delegate: root.line}. */
  static Optional<String> boundFromRoot(DeclaredType view, String property, DeclaredType root) {
    Script script = view.object().script(property);
    List<String> names = script == null ? List.of() : AccessPath.names(script);
    boolean isOfRoot =
        names.size() == 1 || (names.size() == 2 && names.get(0).equals(root.object().id()));
    return isOfRoot
        ? Optional.of(names.get(names.size() - 1))
            .filter(name -> root.declaration(name) instanceof Member.Property)
        : Optional.empty();
  }
}
