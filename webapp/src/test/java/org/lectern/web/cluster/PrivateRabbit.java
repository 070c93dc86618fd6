package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.web.Launched;

/** A RabbitMQ broker of the tests' own. */
public final class PrivateRabbit extends PrivateServer {
  private static @Nullable PrivateRabbit shared;

  PrivateRabbit(boolean tls) throws Exception {
    super("private-rabbitmq", 3, "Server startup complete", "TERM", tls);
  }

  public static synchronized PrivateRabbit shared() throws Exception {
    if (shared == null) {
      shared = new PrivateRabbit(false);
    }
    return shared;
  }

  /** Runs {@code rabbitmqctl} on this broker, which it finds by its own port mapper and cookie. */
  void control(String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("/usr/lib/rabbitmq/bin/rabbitmqctl", "--node", "lectern@localhost");
    builder.command().addAll(List.of(arguments));
    builder.environment().put("HOME", folder().toString());
    builder.environment().put("ERL_EPMD_PORT", ports().get(2).toString());
    builder
        .environment()
        .put("ERL_FLAGS", "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}");
    try (Launched control = new Launched(builder, folder())) {
      assertThat(control.exitCode()).as(control.output()).isZero();
    }
  }

  public String url() {
    return "amqp://lectern:" + PASSWORD + "@127.0.0.1:" + port();
  }
}
