package org.lectern.web.monitor;

import java.util.function.BooleanSupplier;

/** The reply to a load balancer or a service manager. It tells a stranger nothing more. */
record Probe(int status, String text) {
  static Probe of(String path, BooleanSupplier ready) {
    return switch (path) {
      case "/health" -> new Probe(200, "alive\n");
      case "/ready" ->
          ready.getAsBoolean() ? new Probe(200, "ready\n") : new Probe(503, "not ready\n");
      default -> new Probe(404, "There are /metrics, /health and /ready.\n");
    };
  }
}
