package org.qml2cpp.headers.values;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Routine;

/**
 * A function or a lambda as one call of it sees it.
 *
 * @param outer for a lambda, the frame of the code around it
 * @param call the call that gives the parameters their values; null stands for any call
 * @param self the class or namespace that it is in
 * @param arguments the template's arguments, as far as the call says
 */
public record Frame(
    Routine routine,
    @Nullable Frame outer,
    @Nullable Term call,
    Type.Own self,
    Map<String, Type> arguments) {
  /** This frame, one around it, or that of a lambda in it. */
  Frame of(Routine other) {
    for (Frame frame = this; frame != null; frame = frame.outer) {
      if (frame.routine == other) {
        return frame;
      }
    }
    return new Frame(other, other.outer == null ? null : of(other.outer), null, self, arguments);
  }

  /** An expression of this function or of one of its lambdas. */
  public Term at(Expr expr) {
    return new Term(expr, of(routine.routineOf(expr)));
  }

  /** Whether one of the calls that lead to it is in a function. */
  boolean runs(Body body) {
    return routine.body == body || (call != null && call.frame().runs(body));
  }

  /** How many calls lead to it. */
  int depth() {
    return call != null ? 1 + call.frame().depth() : outer != null ? outer.depth() : 0;
  }
}
