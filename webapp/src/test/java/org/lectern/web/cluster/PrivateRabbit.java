package org.lectern.web.cluster;

import org.jspecify.annotations.Nullable;

/** A RabbitMQ broker of the tests' own. */
public final class PrivateRabbit extends PrivateServer {
  private static @Nullable PrivateRabbit shared;

  private PrivateRabbit() throws Exception {
    super("private-rabbitmq", 3, "Server startup complete", "TERM");
  }

  public static synchronized PrivateRabbit shared() throws Exception {
    if (shared == null) {
      shared = new PrivateRabbit();
    }
    return shared;
  }

  public String url() {
    return "amqp://lectern:" + PASSWORD + "@127.0.0.1:" + port();
  }
}
