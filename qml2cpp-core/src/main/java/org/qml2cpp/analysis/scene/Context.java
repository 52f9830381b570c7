package org.qml2cpp.analysis.scene;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/**
 * The ids and the root object that one instance of a component gives to the scripts in it. Here the
 * delegate has one, inside that of its file:
 *
 * <pre>
 * ListView { id: view
 *     delegate: Text { id: label } }
 * </pre>
 */
public final class Context {
  /** What a name means from some context outwards; the holder is null if it means nothing. */
  record Meaning(@Nullable SceneObject holder, boolean isId) {}

  private static final Meaning FREE = new Meaning(null, false);

  public final SceneObject root;
  public final @Nullable Context parent;

  /** Whether a view may put a model's roles between this context and its parent. */
  public final boolean mayBeDelegate;

  /** Whether the types of this root and of all those around it are known. */
  final boolean isCertain;

  private final boolean isInDelegate;

  // Pages that push one another nest as deep as there are pages. These four keep a lookup from
  // walking all that way each time. The last three are shared by all the contexts of a scene.
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Set<String> anyName;
  private final Set<ObjectType> anyQtType;
  private final Map<String, Boolean> isInAnyQtType;

  private final Map<String, SceneObject> ids = new HashMap<>();

  Context(SceneObject root, @Nullable Context parent, boolean mayBeDelegate) {
    this.root = root;
    this.parent = parent;
    this.mayBeDelegate = mayBeDelegate;
    this.isInDelegate = mayBeDelegate || (parent != null && parent.isInDelegate);
    this.isCertain = root.type.isComplete() && (parent == null || parent.isCertain);
    this.anyName = parent == null ? new HashSet<>() : parent.anyName;
    this.anyQtType = parent == null ? new HashSet<>() : parent.anyQtType;
    this.isInAnyQtType = parent == null ? new HashMap<>() : parent.isInAnyQtType;
    ObjectType type = root.type;
    for (; type instanceof DeclaredType declared; type = declared.base()) {
      declared.object().members().forEach(member -> anyName.add(member.name()));
    }
    if (type != null && anyQtType.add(type)) {
      isInAnyQtType.values().removeIf(isThere -> !isThere);
    }
  }

  /** Whether it or one around it may be a delegate's. */
  public boolean mayBeInDelegate() {
    return isInDelegate;
  }

  void addId(String id, SceneObject object) {
    ids.putIfAbsent(id, object);
    anyName.add(id);
  }

  @Nullable SceneObject withId(String id) {
    return ids.get(id);
  }

  /** Ids come first, then the root's members, then the contexts around. */
  Meaning find(String name) {
    boolean possible =
        anyName.contains(name)
            || name.endsWith("Changed")
            || isInAnyQtType.computeIfAbsent(
                name, key -> anyQtType.stream().anyMatch(type -> type.hasMember(key)));
    return possible ? search(name) : FREE;
  }

  private Meaning search(String name) {
    Meaning meaning = meanings.get(name);
    if (meaning == null) {
      if (ids.containsKey(name)) {
        meaning = new Meaning(ids.get(name), true);
      } else if (root.answersTo(name)) {
        meaning = new Meaning(root, false);
      } else {
        boolean injected = mayBeDelegate && ViewNames.INJECTED.contains(name);
        meaning = injected || parent == null ? FREE : parent.search(name);
      }
      meanings.put(name, meaning);
    }
    return meaning;
  }
}
