package org.qml2cpp.analysis.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;

/**
 * A reference, resolved at one scene object. Here {@code store.save()} starts from the property
 * {@code store}, and {@code c_shop} is free:
 *
 * <pre>
 * Button { property var store: c_shop
 *     onClicked: store.save() }
 * </pre>
 *
 * @param slot the property or object that it starts from; null if its name is free
 * @param steps what is done to that
 * @param certain false if the name is free only as far as the types around it are known
 * @param provider the object that has the name as a member, if that is how it was found
 */
public record Use(
    Reference reference,
    SceneObject node,
    SceneObject.Layer layer,
    @Nullable PropertyReference slot,
    List<Script.Step> steps,
    boolean certain,
    @Nullable SceneObject provider) {

  public boolean isFree() {
    return slot == null;
  }

  public String name() {
    return reference.name();
  }

  public Reference.Usage usage() {
    return reference.usage();
  }

  public QmlFile unit() {
    return layer.declaration().unit();
  }

  public Location place() {
    return new Location(unit(), reference.head().offset());
  }

  /** Where the name of a step stands. */
  public Location placeOfMember(int step) {
    return new Location(unit(), ((Script.Access) steps.get(step)).offset());
  }

  public String member(int step) {
    return AccessPath.member(steps, step);
  }

  public @Nullable List<Script> arguments(int step) {
    return AccessPath.arguments(steps, step);
  }

  /** The same use, seen from the value that some of its steps lead to. */
  public Use after(int count) {
    return new Use(
        reference, node, layer, slot, steps.subList(count, steps.size()), certain, provider);
  }

  /** The property that its value is bound to, whole. */
  public @Nullable PropertyReference boundTo() {
    return steps.isEmpty() && usage() == Reference.Plain.BOUND
        ? node.slot(reference.owner().name())
        : null;
  }

  /** Whether it has a member that no string, number or array has. */
  public boolean seemsAnObject() {
    return !member(0).isEmpty() && !Globals.isValueMethod(member(0));
  }
}
