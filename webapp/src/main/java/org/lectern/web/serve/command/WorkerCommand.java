package org.lectern.web.serve.command;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.cli.CourseOption;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.broker.Broker;
import org.lectern.web.grading.broker.WorkerNode;
import org.lectern.web.serve.monitor.MonitorServer;
import org.lectern.web.serve.monitor.SiteMetrics;
import org.lectern.web.serve.settings.NodeOptions;
import org.lectern.web.serve.settings.QuietLog;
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
                        new UserFacingException(
                            "A worker node needs RabbitMQ's URL, in --broker or LECTERN_BROKER.")));
    broker.check();
    PrintWriter out = spec.commandLine().getOut();
    try (MonitorServer monitor = options.metrics().map(MonitorServer::new).orElse(null);
        Workshop workshop = course.open()) {
      // A node that cannot grade would empty the queue with errors.
      if (workshop.workers() instanceof WorkerPool pool && !pool.works()) {
        throw new UserFacingException(workshop.workers().describeSandbox());
      }
      out.println(workshop.workers().describeSandbox());
      workshop.warmUp();
      WorkerNode node = new WorkerNode(broker, workshop.workers());
      CompletableFuture<Void> stopped = new CompletableFuture<>();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    node.close();
                    workshop.close();
                    stopped.complete(null);
                  },
                  "lectern-stop"));
      if (monitor != null) {
        monitor.watch(SiteMetrics.ofWorkerNode(node, workshop.workers()), node::ready);
        out.println("Metrics are at " + monitor.address());
      }
      out.println(
          "Grading " + workshop.workerCount() + " at a time for " + broker + " (Ctrl+C stops it)");
      stopped.join();
    }
  }
}
