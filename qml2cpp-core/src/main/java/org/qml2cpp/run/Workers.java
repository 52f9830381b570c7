package org.qml2cpp.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.qml2cpp.syntax.DocumentParser;

/** The threads of one run. Each has a stack that the deepest allowed QML fits on. */
public final class Workers implements AutoCloseable {
  private static final int BATCH = 16;

  private final int helpers = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
  private final ExecutorService pool = Executors.newFixedThreadPool(helpers, Workers::newThread);

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "qml2cpp", DocumentParser.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs a task on a deep stack, and waits for it. */
  public void runDeep(Runnable task) {
    FutureTask<Boolean> future = new FutureTask<>(task, true);
    newThread(future).start();
    await(future);
  }

  /** Starts a task. Whoever first needs its result does the work, if no helper has begun it. */
  <T> FutureTask<T> start(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    pool.execute(future);
    return future;
  }

  /** Starts a task that nobody waits for. */
  void startInBackground(Runnable task) {
    pool.execute(new FutureTask<>(task, true));
  }

  /**
   * The results of started tasks. This thread takes on those that are still waiting, last first.
   */
  static <T> List<T> join(List<FutureTask<T>> futures) {
    for (int i = futures.size() - 1; i >= 0; i--) {
      futures.get(i).run();
    }
    List<T> results = new ArrayList<>();
    for (FutureTask<T> future : futures) {
      results.add(await(future));
    }
    return results;
  }

  /** Applies a function to each of some things, on all threads. */
  <T, R> List<R> map(Collection<T> things, Function<T, R> function) {
    List<T> all = List.copyOf(things);
    List<FutureTask<List<R>>> futures = new ArrayList<>();
    int size = Math.max(1, Math.min(BATCH, all.size() / BATCH));
    for (int first = 0; first < all.size(); first += size) {
      List<T> batch = all.subList(first, Math.min(first + size, all.size()));
      futures.add(start(() -> batch.stream().map(function).toList()));
    }
    return join(futures).stream().flatMap(List::stream).toList();
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("qml2cpp was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new IllegalStateException(
          "qml2cpp failed, which is a fault of its own: " + e.getCause(), e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
