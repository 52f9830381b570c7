package org.qml2cpp.headers.values;

import java.util.function.Supplier;

/** The steps that one question, and all questions about a project, may take. */
final class Budget {
  private static final long MAX_STEPS = 500_000;
  private static final int STEPS_PER_QUESTION = 10_000;
  private static final int MAX_DEPTH = 120;

  private long steps;
  private long limit;
  private int depth;

  /**
   * Does some work if there are steps left for it. Work that is not inside other work is a
   * question.
   */
  <T> T within(Supplier<T> work, Supplier<T> otherwise) {
    limit = depth == 0 ? Math.min(steps + STEPS_PER_QUESTION, MAX_STEPS) : limit;
    if (!hasStepsLeft()) {
      return otherwise.get();
    }
    steps++;
    depth++;
    T result = work.get();
    depth--;
    return result;
  }

  /** Does work whose result is kept, and so must not depend on which question came first. */
  <T> T apart(Supplier<T> work) {
    long left = limit - steps;
    limit = Math.min(steps + STEPS_PER_QUESTION, MAX_STEPS);
    T result = work.get();
    limit = Math.min(steps + left, MAX_STEPS);
    return result;
  }

  boolean hasStepsLeft() {
    return steps < limit && depth < MAX_DEPTH;
  }

  long steps() {
    return steps;
  }
}
