package org.lectern.web.serve.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.database.StoreOutage;

/** Serves {@code /metrics}, {@code /health} and {@code /ready} on a port of their own. */
public final class MonitorServer implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?([0-9]{1,5})");

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(4, work -> new Thread(work, "lectern-monitor"));
  private final HttpServer server;
  private final String host;
  private volatile BooleanSupplier ready = () -> false;

  /** Listens on {@code [HOST:]PORT}. Without a host, it listens on loopback. */
  public MonitorServer(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
      throw new UserFacingException(
          "The address for metrics must be PORT or HOST:PORT, not " + address + ".");
    }
    host = parts.group(1) == null ? "127.0.0.1" : parts.group(1);
    try {
      server = HttpServer.create(new InetSocketAddress(host, Integer.parseInt(parts.group(2))), 0);
    } catch (IOException e) {
      throw new UserFacingException(
          "Cannot serve metrics on " + address + ": " + StoreOutage.cause(e), e);
    }
    new JvmMemoryMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    server.createContext("/", this::reply);
    server.setExecutor(threads);
    server.start();
  }

  /** Until this is called, the node is alive and not ready. */
  public void watch(MeterBinder meters, BooleanSupplier isReady) {
    meters.bindTo(registry);
    ready = isReady;
  }

  public String address() {
    return "http://" + host + ":" + server.getAddress().getPort() + "/metrics";
  }

  private void reply(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      HealthReply reply =
          path.equals("/metrics")
              ? new HealthReply(200, registry.scrape())
              : HealthReply.of(path, ready);
      byte[] body = reply.text().getBytes(UTF_8);
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
      exchange.sendResponseHeaders(reply.status(), head ? -1 : body.length);
      if (!head) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
    registry.close();
  }
}
