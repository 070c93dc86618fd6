package org.lectern.grader.workshop;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Keeps every worker busy with a list of tasks. */
public final class ParallelTasks {
  /** How far the workers may run ahead of one slow task. */
  private static final int WINDOW = 1024;

  private ParallelTasks() {}

  /** Does the task for each item. The calling thread hands over the results, in order. */
  public static <I, R> void run(
      Workshop workshop, List<I> items, Function<I, R> task, BiConsumer<I, R> receiver) {
    ExecutorService threads = Executors.newFixedThreadPool(workshop.workerCount());
    try {
      Queue<Runnable> pending = new ArrayDeque<>();
      for (I item : items) {
        CompletableFuture<R> result =
            CompletableFuture.supplyAsync(() -> task.apply(item), threads);
        pending.add(() -> receiver.accept(item, result.join()));
        if (pending.size() == WINDOW) {
          pending.remove().run();
        }
      }
      pending.forEach(Runnable::run);
    } finally {
      threads.shutdownNow();
    }
  }
}
