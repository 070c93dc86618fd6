package org.lectern.web.serve.monitor;

import java.util.function.BooleanSupplier;

/** The reply to a health check. It is public, so it gives no details. */
record HealthReply(int status, String text) {
  static HealthReply of(String path, BooleanSupplier ready) {
    return switch (path) {
      case "/health" -> new HealthReply(200, "alive\n");
      case "/ready" ->
          ready.getAsBoolean()
              ? new HealthReply(200, "ready\n")
              : new HealthReply(503, "not ready\n");
      default -> new HealthReply(404, "There are /metrics, /health and /ready.\n");
    };
  }
}
