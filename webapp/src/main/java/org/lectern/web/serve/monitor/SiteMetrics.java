package org.lectern.web.serve.monitor;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.verdict.Status;
import org.lectern.web.grading.GradingService;
import org.lectern.web.grading.broker.RemoteWorkers;
import org.lectern.web.grading.broker.WorkerNode;
import org.lectern.web.store.Store;

/** Lectern's own metrics. Operators' alerts depend on the names, so they cannot change. */
public final class SiteMetrics {
  private static final Duration[] BUCKETS =
      LongStream.of(25, 50, 100, 250, 500, 1000, 2500, 5000, 15_000, 60_000, 300_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private SiteMetrics() {}

  public static MeterBinder ofWebNode(Store store, GradingService grading, Workers workers) {
    return registry -> {
      gauge(
          registry,
          "answers.waiting",
          "Answers without a verdict, on all nodes",
          store.leases(store.clock())::waiting);
      gauge(
          registry, "queue.depth", "Answers and runs that this node has in hand", grading::queued);
      Map<Status, Timer> timers = new EnumMap<>(Status.class);
      for (Status status : Status.values()) {
        timers.put(
            status,
            Timer.builder("lectern.verdict")
                .description("From an answer's arrival to its stored verdict")
                .tag("status", status.word())
                .serviceLevelObjectives(BUCKETS)
                .register(registry));
      }
      grading.onVerdict((status, time) -> Objects.requireNonNull(timers.get(status)).record(time));
      if (workers instanceof RemoteWorkers nodes) {
        gauge(
            registry,
            "broker.connected",
            "1 while the broker answers",
            () -> nodes.connected() ? 1 : 0);
        gauge(
            registry,
            "broker.alarm",
            "1 while the broker is too low on memory or disk to take work",
            () -> nodes.alarm().isPresent() ? 1 : 0);
        gauge(registry, "broker.queue.depth", "Work that no worker node has taken", nodes::queued);
        gauge(registry, "broker.worker.nodes", "Worker nodes that take work", nodes::count);
      }
      restarts(registry, workers);
    };
  }

  public static MeterBinder ofWorkerNode(WorkerNode node, Workers workers) {
    return registry -> {
      restarts(registry, workers);
      counter(registry, "work.done", "Answers, runs and regrades", node, WorkerNode::done);
      counter(
          registry, "work.set.aside", "Work that kept killing nodes", node, WorkerNode::setAside);
    };
  }

  private static void restarts(MeterRegistry registry, Workers workers) {
    if (workers instanceof WorkerPool pool) {
      counter(
          registry,
          "worker.restarts",
          "Workers that died or were killed",
          pool,
          WorkerPool::restarts);
    }
  }

  private static void gauge(
      MeterRegistry registry, String name, String meaning, Supplier<Number> value) {
    Gauge.builder("lectern." + name, value).description(meaning).register(registry);
  }

  private static <T> void counter(
      MeterRegistry registry, String name, String meaning, T source, ToDoubleFunction<T> count) {
    FunctionCounter.builder("lectern." + name, source, count)
        .description(meaning)
        .register(registry);
  }
}
