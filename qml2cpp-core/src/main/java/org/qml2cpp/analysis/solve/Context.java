package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.GrowingSet;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.types.DeclaredType;

/**
 * The ids and the root object that a component gives to its scripts. One stands for all instances
 * of the component, and its placements say what is around each. Here the delegate has one, which is
 * placed in that of the file:
 *
 * <pre>
 * ListView { id: view
 *     delegate: Text { id: label } }
 * </pre>
 */
final class Context {
  /** One way in which objects of the component come to be. */
  sealed interface Placement {}

  /** Made directly in the engine's root context. */
  record Top() implements Placement {}

  /** Made in a place that is not known, but that is below the root context. */
  record Unplaced() implements Placement {}

  /** Made inside another context, with nothing in between. */
  record Inside(Context parent) implements Placement {}

  /** Made inside a context, where an object's members are seen first: a Loader's, or its user's. */
  record Behind(DeclaredType object, Context parent) implements Placement {}

  /** Made by something that may give it any name. */
  record Open(Gap gap, Context parent) implements Placement {}

  /** Made as the header of a section, which sees the name {@code section}. */
  record Section(Context parent) implements Placement {}

  /**
   * Made for each row of a view.
   *
   * @param view what {@code ListView.view} gives
   * @param notRoles the names that the view's annotations deny
   * @param withheld why the view gives it no names, if so
   */
  record Delegate(
      Cell rows,
      Cell view,
      Set<String> notRoles,
      Optional<ResolvedUse.Withheld> withheld,
      Context parent)
      implements Placement {}

  /** Null for a script, which has only the contexts of its importers. */
  final @Nullable DeclaredType root;

  final Map<String, DeclaredType> ids = new HashMap<>();

  /** The ids of groups of properties, which are no objects of the QML's. */
  final Set<String> groupIds = new HashSet<>();

  final GrowingSet<Placement> placements;

  Context(@Nullable DeclaredType root, Worklist worklist) {
    this.root = root;
    this.placements = new GrowingSet<>(worklist);
  }
}
