package org.qml2cpp.headers.idioms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.values.Found;
import org.qml2cpp.headers.values.Frame;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Values;

/**
 * Reads a call in a helper function once for each of the helper's callers, so that each name keeps
 * its own class.
 */
final class Helpers {
  private static final int MAX_LEVELS = 4;
  private static final int MAX_CALLS = 2_000;

  private Helpers() {}

  /** Takes a test for whether a call says all that is needed. */
  static List<Term> expand(Term call, Predicate<Term> isSettled, Values values) {
    List<Term> done = new ArrayList<>();
    List<Term> waiting = List.of(call);
    for (int level = 0; !waiting.isEmpty(); level++) {
      List<Term> next = new ArrayList<>();
      for (Term each : waiting) {
        List<Frame> callers =
            level == MAX_LEVELS || next.size() > MAX_CALLS || isSettled.test(each)
                ? List.of()
                : values.usages.widened(each.frame());
        callers.forEach(frame -> next.add(new Term(call.expr(), frame)));
        done.addAll(callers.isEmpty() ? List.of(each) : List.of());
      }
      waiting = next;
    }
    return done;
  }

  /** Whether the call is in a function that nothing in the project or outside it can call. */
  static boolean isUnreachable(Term call, Values values) {
    Frame frame = call.frame();
    if (frame.call() != null
        || frame.outer() != null
        || frame.routine().parameters.isEmpty()
        || frame.routine().body.name.is("main")) {
      return false;
    }
    Found calls = values.usages.callsOf(frame);
    return calls.isWhole() && calls.terms().isEmpty() && frame.self().type().isNamespace;
  }

  /** Whether the call is in a helper that may have callers which cannot be seen. */
  static boolean hasUnseenCallers(Term call, Values values) {
    return !values.usages.callsOf(call.frame()).isWhole();
  }

  /** Where the outermost call that leads to this one is, since that is what gives it its values. */
  static Position positionOf(Term call) {
    Term caller = call.frame().call();
    return caller == null ? call.position() : positionOf(caller);
  }
}
