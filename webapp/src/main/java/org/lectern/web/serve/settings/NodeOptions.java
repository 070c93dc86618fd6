package org.lectern.web.serve.settings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that web nodes and worker nodes share. */
public final class NodeOptions {
  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      description = "RabbitMQ's AMQP URL, to grade on worker nodes. Default: LECTERN_BROKER.")
  private @Nullable String broker;

  @CommandLine.Option(
      names = "--metrics",
      paramLabel = "[H:]PORT",
      description = "Where to serve Prometheus metrics. Default: LECTERN_METRICS, or else nowhere.")
  private @Nullable String metrics;

  public Optional<String> broker() {
    return EnvironmentVariable.of(broker, "LECTERN_BROKER");
  }

  public Optional<String> metrics() {
    return EnvironmentVariable.of(metrics, "LECTERN_METRICS");
  }
}
