package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.syntax.Script;

/** QML's scope rules: what a name means to a script at one object of the scene. */
public final class NameResolver {
  private NameResolver() {}

  /**
   * Ids come first, then the object itself, then its component's root, then the contexts around.
   */
  public static Use resolve(Reference reference, SceneObject node, SceneObject.Layer layer) {
    String name = reference.name();
    Context context = layer.context();
    Context.Meaning meaning =
        context.withId(name) == null && node.answersTo(name)
            ? new Context.Meaning(node, false)
            : context.find(name);
    SceneObject holder = meaning.holder();
    if (holder == null) {
      return new Use(
          reference,
          node,
          layer,
          null,
          reference.steps(),
          node.type.isComplete() && context.isCertain,
          null);
    }
    return meaning.isId()
        ? follow(reference, node, layer, new PropertyReference(holder, ""), null)
        : follow(reference, node, layer, memberOf(holder, name), holder);
  }

  /** Resolves another name or chain in the same script as a use; null if it is none, or local. */
  public static @Nullable Use resolve(Script script, Use beside) {
    Script.Name head = AccessPath.head(script);
    Reference other = beside.reference();
    if (head == null || other.locals().containsKey(head)) {
      return null;
    }
    return resolve(
        new Reference(
            other.owner(), head, AccessPath.of(script), Reference.Plain.READ, other.locals()),
        beside.node(),
        beside.layer());
  }

  /** Resolves {@code ListView.view...} once it is known which view that is. */
  static Use throughView(Use use, SceneObject view) {
    Reference whole = use.reference();
    Reference rest =
        new Reference(
            whole.owner(),
            whole.head(),
            whole.steps().subList(1, whole.steps().size()),
            whole.usage(),
            whole.locals());
    return follow(rest, use.node(), use.layer(), new PropertyReference(view, ""), null);
  }

  private static Use follow(
      Reference reference,
      SceneObject node,
      SceneObject.Layer layer,
      PropertyReference start,
      @Nullable SceneObject provider) {
    PropertyReference slot = start;
    int step = 0;
    while (slot.isObject() && !reference.member(step).isEmpty()) {
      slot = memberOf(slot.node(), reference.member(step++));
    }
    return new Use(
        reference,
        node,
        layer,
        slot,
        step == 0 ? reference.steps() : reference.steps().subList(step, reference.steps().size()),
        true,
        provider);
  }

  public static PropertyReference memberOf(SceneObject node, String name) {
    SceneObject parent = node.parent;
    boolean visualParent =
        name.equals("parent")
            && parent != null
            && node.type.parentProperty().isEmpty()
            && !node.type.isComponentBody()
            && parent.type.defaultProperty().equals("data");
    return visualParent ? new PropertyReference(requireNonNull(parent), "") : node.slot(name);
  }
}
