package org.qml2cpp.analysis.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.types.DeclaredType;

/**
 * Where a script stands.
 *
 * @param object the object that has it; null in a JavaScript file
 * @param nearer what it sees beside that object and its context
 */
record Scope(Frame frame, @Nullable DeclaredType object, Context context, Optional<Nearer> nearer) {
  /** A source of names that depends on values. */
  sealed interface Nearer {}

  /** In a handler without a function: the signal, whose parameters it sees. */
  record Signal(Cell senders, String name) implements Nearer {}

  /** In a PropertyChanges: the target, on which the engine evaluates the script. */
  record Target(Cell objects) implements Nearer {}

  Scope with(Nearer other) {
    return new Scope(frame, object, context, Optional.of(other));
  }
}
