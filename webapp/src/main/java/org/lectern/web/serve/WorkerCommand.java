package org.lectern.web.serve;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.Grader;
import org.lectern.grader.cli.CourseOption;
import org.lectern.grader.cli.Refusal;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.web.broker.Broker;
import org.lectern.web.broker.WorkerNode;
import org.lectern.web.monitor.Meters;
import org.lectern.web.monitor.Monitor;
import org.lectern.web.settings.NodeOptions;
import org.lectern.web.settings.QuietLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lectern worker}. */
@Command(
    name = "worker",
    description = {
      "Grades what web nodes send through RabbitMQ.",
      "Each answer brings its exercise along; the course is only for warming up."
    })
public final class WorkerCommand implements Runnable {
  @Mixin private CourseOption course = new CourseOption();
  @Mixin private NodeOptions options = new NodeOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    QuietLog.install();
    Broker broker =
        new Broker(
            options
                .broker()
                .orElseThrow(
                    () ->
                        new Refusal(
                            "A worker node needs RabbitMQ's URL, in --broker or LECTERN_BROKER.")));
    broker.check();
    PrintWriter out = spec.commandLine().getOut();
    try (Monitor monitor = options.metrics().map(Monitor::new).orElse(null);
        Grader grader = course.open()) {
      // A node that cannot grade would empty the queue with errors.
      if (grader.pool() instanceof WorkerPool pool && !pool.works()) {
        throw new Refusal(grader.walls());
      }
      out.println(grader.walls());
      grader.warmUp();
      WorkerNode node = new WorkerNode(broker, grader.pool());
      CompletableFuture<Void> stopped = new CompletableFuture<>();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    node.close();
                    grader.close();
                    stopped.complete(null);
                  },
                  "lectern-stop"));
      if (monitor != null) {
        monitor.watch(Meters.ofWorkerNode(node, grader.pool()), node::ready);
        out.println("Metrics are at " + monitor.address());
      }
      out.println(
          "Grading " + grader.workers() + " at a time for " + broker + " (Ctrl+C stops it)");
      stopped.join();
    }
  }
}
