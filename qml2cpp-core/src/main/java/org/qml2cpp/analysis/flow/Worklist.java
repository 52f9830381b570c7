package org.qml2cpp.analysis.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * The work that is still to do. Listeners run from here, so a long route needs no stack. Each task
 * is one step, and the budget of steps grows with the source that is taken in.
 */
public final class Worklist {
  /**
   * The commonest task. It is a class because making a lambda that captures variables calls native
   * code until the JVM's optimising compiler has run, and the launcher turns that compiler off.
   */
  private record Delivery<V>(V value, Consumer<V> listener) implements Runnable {
    @Override
    public void run() {
      listener.accept(value);
    }
  }

  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private long steps;
  private long budget;

  public void add(Runnable task) {
    tasks.add(task);
  }

  /** Adds the task of telling a listener of a value. */
  public <V> void deliver(V value, Consumer<V> listener) {
    tasks.add(new Delivery<>(value, listener));
  }

  public void run() {
    while (!tasks.isEmpty()) {
      steps++;
      tasks.poll().run();
    }
  }

  /** Counts work that was done outside a task. */
  public void count(long done) {
    steps += done;
  }

  /** Raises the budget. */
  public void allow(long more) {
    budget += more;
  }

  /** Whether the budget is spent. From then on, cells must take no new kinds of values. */
  public boolean isExhausted() {
    return steps > budget;
  }

  public long steps() {
    return steps;
  }
}
