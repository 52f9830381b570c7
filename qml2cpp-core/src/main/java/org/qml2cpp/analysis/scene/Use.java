package org.qml2cpp.analysis.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Place;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Steps;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.Unit;

/**
 * A reference, resolved at one object of the scene.
 *
 * @param slot the property or object that it starts from; null if its name is free
 * @param steps what is done to that
 * @param certain false if the name is free only as far as the types around it are known
 * @param provider the object that has the name as a member, if that is how it was found
 */
public record Use(
    Reference reference,
    Node node,
    Node.Layer layer,
    @Nullable Slot slot,
    List<Script.Step> steps,
    boolean certain,
    @Nullable Node provider) {

  public boolean isFree() {
    return slot == null;
  }

  public String name() {
    return reference.name();
  }

  public Reference.Usage usage() {
    return reference.usage();
  }

  public Unit unit() {
    return layer.declaration().unit();
  }

  public Place place() {
    return new Place(unit(), reference.head().offset());
  }

  /** Where the name of a step stands. */
  public Place placeOfMember(int step) {
    return new Place(unit(), ((Script.Access) steps.get(step)).offset());
  }

  public String member(int step) {
    return Steps.member(steps, step);
  }

  public @Nullable List<Script> arguments(int step) {
    return Steps.arguments(steps, step);
  }

  /** The same use, seen from the value that some of its steps lead to. */
  public Use after(int count) {
    return new Use(
        reference, node, layer, slot, steps.subList(count, steps.size()), certain, provider);
  }

  /** The property that its value is bound to, whole. */
  public @Nullable Slot boundTo() {
    return steps.isEmpty() && usage() == Reference.Plain.BOUND
        ? node.slot(reference.owner().name())
        : null;
  }
}
