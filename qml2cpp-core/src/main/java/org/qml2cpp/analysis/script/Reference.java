package org.qml2cpp.analysis.script;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;

/**
 * A name in a script that JavaScript does not bind, and what is done with it.
 *
 * @param owner the binding or function that holds the script
 * @param locals the local variable behind each local name in that script
 */
public record Reference(
    Member owner,
    Script.Name head,
    List<Script.Step> steps,
    Usage usage,
    IdentityHashMap<Script.Name, Script.Variable> locals) {

  /** What becomes of a value. */
  public sealed interface Usage {}

  /** The usages that need no more said. */
  public enum Plain implements Usage {
    /** It is, whole, the value of the binding. */
    BOUND,
    DISCARDED,
    READ
  }

  /** It is assigned to; the value is null if it is changed in place. */
  public record Written(@Nullable Script value) implements Usage {}

  /** It is, whole, assigned to something else. */
  public record Stored(Script target) implements Usage {}

  /**
   * It is handed to {@code Qt.callLater} or {@code connect}, which will call it. The signal is null
   * for the first.
   */
  public record CalledLater(List<Script> arguments, @Nullable Script signal) implements Usage {}

  /** It is, whole, the result of a function with a declared type. */
  public record Returned(String type) implements Usage {}

  public String name() {
    return head.text();
  }

  /** The name that a step accesses, or an empty string if it is something else or not there. */
  public String member(int step) {
    return AccessPath.member(steps, step);
  }
}
