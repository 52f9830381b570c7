package org.qml2cpp.analysis.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.QmlFile;

/**
 * All that the linker found QML to do with what C++ provides, by the name that it starts from. For
 * c_store here, that is a call and a read:
 *
 * <pre>
 * function keep(store) { store.save() }
 * onClicked: if (c_store.dirty) keep(c_store)
 * </pre>
 */
public final class Trace {
  /** What a use does. */
  public enum Action {
    /** Names the provided value itself. */
    NAME,
    READ,
    WRITE,
    CALL,
    HANDLE,
    /** Names a role without its row. That is a use only if the model has such a role. */
    BARE
  }

  /**
   * One use of a member.
   *
   * @param operands the arguments of a call, a handler's parameters, or the value that is written
   * @param isUsed of a call, whether anything takes its result
   */
  public record Touch(
      Action action,
      Value.Tracked subject,
      String member,
      Position position,
      List<Operand> operands,
      boolean isUsed) {
    /** Whether it is a call whose arguments are all known. */
    public boolean isCountedCall() {
      return action == Action.CALL && !operands.contains(Operand.ANY_NUMBER);
    }
  }

  /** How a value is treated, which says something of its type. */
  public enum Treatment {
    /** It is the result of a function, and its caller takes that. */
    TAKEN,
    TESTED,
    /** Bound to {@code visible} or {@code enabled}, which is the usual way to test for truth. */
    GATES,
    COMPUTED_WITH,
    COMPARED,
    BOUND,
    SHOWN,
    SHOWN_IN_TEXT
  }

  /** A treatment, with the type of what the value is compared with or bound to. */
  public record Clue(Value.Tracked value, Treatment treatment, DataType type) {}

  /**
   * A place beyond which a value cannot be followed; the problem completes a sentence about it, and
   * the fix may be empty.
   */
  public record Escape(Value.Tracked value, Position position, String problem, String fix) {}

  /** A value that reaches the model property of an object. */
  public record Shown(Value.Tracked model, SceneObject view, Scene scene) {
    /** Where the view's model is bound, or else where the view is declared. */
    public Position position() {
      QmlObject object = view.type.object();
      return view.type
          .unit()
          .at(
              object.members().stream()
                  .filter(member -> ViewNames.isModelProperty(member.name()))
                  .map(Member::offset)
                  .findFirst()
                  .orElse(object.offset()));
    }
  }

  /** The facts about one provided name. */
  public static final class Facts {
    public final Set<Touch> touches = new LinkedHashSet<>();
    public final Set<Clue> clues = new LinkedHashSet<>();
    public final Set<Escape> escapes = new LinkedHashSet<>();
    public final Set<Shown> shown = new LinkedHashSet<>();
  }

  /**
   * Where a scene loads QML that cannot be known.
   *
   * @param isFile whether that is some file of the project's all the same
   */
  public record ComputedUrl(
      Scene scene, Position position, boolean isFile, String problem, String fix) {}

  public final Set<ComputedUrl> computedUrls = new LinkedHashSet<>();

  /** The calls that may mean a function of the QML's, or one of JavaScript's, instead. */
  public final Set<Position> doubtfulCalls = new HashSet<>();

  /** Whether files outside the wrapper's scene can get at its values, and so add to the facts. */
  public boolean isShared;

  /** For each scene, the context names with a declared type that it uses. */
  public final Map<Scene, Set<String>> typedNames = new HashMap<>();

  private final Map<SceneObject, Set<Value.Tracked>> models = new HashMap<>();
  private final Map<QmlFile, Map<String, Facts>> facts = new LinkedHashMap<>();

  public Facts of(Value.Origin origin) {
    return origin instanceof Value.Provided name
        ? namesOf(name.owner()).computeIfAbsent(name.name(), key -> new Facts())
        : new Facts(); // the uses of declared types are no wrapper's business
  }

  /** The facts about each name that the wrapper of a file would provide. */
  public Map<String, Facts> namesOf(QmlFile owner) {
    return facts.computeIfAbsent(owner, key -> new TreeMap<>());
  }

  void touch(
      Action action,
      Value.Tracked subject,
      String member,
      Position position,
      List<Operand> operands,
      boolean isUsed) {
    of(subject.origin())
        .touches
        .add(new Touch(action, subject, member, position, operands, isUsed));
  }

  void touch(Action action, Value.Tracked subject, String member, Position position) {
    touch(action, subject, member, position, List.of(), true);
  }

  void clue(Value.Tracked value, Treatment treatment, DataType type) {
    of(value.origin()).clues.add(new Clue(value, treatment, type));
  }

  /** Notes how whatever from C++ a cell may hold is treated. */
  void treat(Cell cell, Treatment treatment, DataType type) {
    cell.on(Value.Tracked.class, value -> clue(value, treatment, type));
  }

  /** What reaches the model property of an object. */
  public Set<Value.Tracked> modelsOf(SceneObject view) {
    return models.getOrDefault(view, Set.of());
  }

  void show(Value.Tracked model, SceneObject view, Scene scene) {
    of(model.origin()).shown.add(new Shown(model, view, scene));
    models.computeIfAbsent(view, key -> new LinkedHashSet<>()).add(model);
  }
}
