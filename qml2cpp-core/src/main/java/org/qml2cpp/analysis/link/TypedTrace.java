package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** What the linker found of objects whose classes are known, and what speaks for doubt. */
public final class TypedTrace {
  /** A member that a file tests for, or whose handler it lets pass if there is no such signal. */
  public record Guard(Value.Tracked subject, String member, SourceFile file) {}

  /** A value that is bound, whole, to a property of the QML's. */
  public record Binding(Operand value, String property, DataType wanted, Position position) {}

  public final Map<Value.Typed, Trace.Facts> facts = new LinkedHashMap<>();
  public final Set<Guard> guards = new HashSet<>();
  public final Set<Binding> bindings = new LinkedHashSet<>();

  /** The uses whose receiver may also be something else, which may have the member. */
  public final Set<Position> doubtful = new HashSet<>();

  /** The uses that continue the chain that gives their receiver, as "b" does in {@code a.b}. */
  public final Set<Position> chained = new HashSet<>();

  /** The views whose model may also be one of the QML's own, or a proxy that may add roles. */
  public final Set<SceneObject> mixedViews = new HashSet<>();

  /** The names that an item sees because its Loader declares them. */
  public final Set<String> loaderProperties = new HashSet<>();

  /** For each scene, the context names with a type that it uses. */
  public final Map<Scene, Set<String>> contextNames = new HashMap<>();

  /** The views of lists of each class's objects. */
  public final Map<Value.Typed, Set<Trace.Shown>> listed = new HashMap<>();

  /** Every scene that the linker entered. */
  public final List<Scene> scenes = new ArrayList<>();

  private final Set<String> ids = new HashSet<>();
  private final Map<ObjectType, Set<String>> added = new HashMap<>();

  /** For each file, where each member starts, and whether that is a binding with a value. */
  private final Map<SourceFile, NavigableMap<Integer, Boolean>> members = new HashMap<>();

  /** Whether a place is in a binding, as opposed to a handler or a function. */
  public boolean isInBinding(Position position) {
    index();
    Map.Entry<Integer, Boolean> around =
        members.getOrDefault(position.file(), new TreeMap<>()).floorEntry(position.offset());
    return around != null && around.getValue() && around.getKey() < position.offset();
  }

  /** Whether some object has an id, so that a file which is loaded into its scope may mean that. */
  public boolean isId(String name) {
    index();
    return ids.contains(name);
  }

  /**
   * Whether QML adds a member to some object of a class, which a pointer to that class may hold.
   */
  private boolean isAddedByQml(ObjectType type, String member) {
    index();
    return added.getOrDefault(type, Set.of()).contains(member);
  }

  /** Whether a use that its class refuses may work all the same. */
  public boolean isInDoubt(Trace.Touch use) {
    return doubtful.contains(use.position())
        || guards.contains(new Guard(use.subject(), use.member(), use.position().file()))
        || (use.subject() instanceof Value.Typed typed && isAddedByQml(typed.type(), use.member()));
  }

  private void index() {
    if (members.isEmpty()) {
      scenes.stream().flatMap(scene -> scene.files().stream()).distinct().forEach(this::addMembers);
    }
  }

  private void addMembers(QmlFile file) {
    for (DeclaredType object : file.objects()) {
      ids.add(object.object().id());
      for (ObjectType base = object.providedBase();
          base != null && base.isProvided();
          base = base.base()) {
        Set<String> names = added.computeIfAbsent(base, key -> new HashSet<>());
        object.object().members().stream()
            .map(Member::name)
            .filter(name -> object.declaration(name) != null)
            .forEach(name -> names.addAll(List.of(name, name + "Changed")));
      }
    }
    NavigableMap<Integer, Boolean> starts =
        members.computeIfAbsent(file.document().source(), key -> new TreeMap<>());
    file.objects().stream()
        .flatMap(object -> object.object().members().stream())
        .forEach(
            member ->
                starts.merge(
                    member.offset(),
                    member instanceof Member.Binding
                        && !ScriptScanner.isHandler(member.name())
                        && Handlers.functionOf(member) == null,
                    Boolean::logicalOr));
  }
}
