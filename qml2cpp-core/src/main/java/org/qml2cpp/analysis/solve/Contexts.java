package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;

/** The context of each object. */
final class Contexts {
  /** The engine's root context, as the parent of another. */
  final Context top;

  /** Stands for every place that loads a file by a URL which is not known. */
  final Context anyLoader;

  private final Worklist worklist;
  private final Map<DeclaredType, Context> byObject = new HashMap<>();

  Contexts(Worklist worklist) {
    this.worklist = worklist;
    top = withoutObjects();
    top.placements.add(new Context.Top());
    anyLoader = withoutObjects();
  }

  Context withoutObjects() {
    return new Context(null, worklist);
  }

  Context of(DeclaredType object) {
    if (!byObject.containsKey(object)) {
      object.unit().objects().forEach(this::add);
    }
    return requireNonNull(byObject.get(object));
  }

  private void add(DeclaredType object) {
    DeclaredType parent = object.parent();
    Context context =
        parent == null || object.isComponentBody()
            ? new Context(object, worklist)
            : requireNonNull(byObject.get(parent));
    byObject.put(object, context);
    String id = object.object().id();
    if (!id.isEmpty()) {
      context.ids.putIfAbsent(id, object);
    }
    for (Member member : object.object().members()) {
      if (member instanceof Member.Binding group
          && group.isId()
          && group.script() instanceof Script.Name name) {
        context.groupIds.add(name.text());
      }
    }
  }

  void place(DeclaredType root, Context.Placement placement) {
    of(root).placements.add(placement);
  }
}
