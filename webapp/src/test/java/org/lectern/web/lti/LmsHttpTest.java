package org.lectern.web.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lectern.web.lti.message.LmsHttp;
import org.lectern.web.store.lti.Platform;

/** The limits on what an LMS can make the site wait for, read or follow. */
class LmsHttpTest {
  private static HttpServer server;
  private static String origin;

  @BeforeAll
  static void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    origin = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/stalls", exchange -> exchange.sendResponseHeaders(200, 10));
    server.createContext(
        "/large",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(new byte[(LmsHttp.MAX_MEGABYTES + 1) << 20]);
        });
    server.createContext(
        "/moved",
        exchange -> {
          exchange.getResponseHeaders().set("Location", origin + "/large");
          exchange.sendResponseHeaders(302, -1);
        });
    server.start();
  }

  @AfterAll
  static void stop() {
    server.stop(0);
  }

  @Test
  void aReplyMustBeSmallQuickAndDirect() {
    LmsHttp patient = new LmsHttp(List.of(origin));
    LmsHttp hasty = new LmsHttp(List.of(origin), Duration.ofMillis(200));

    assertThatThrownBy(() -> patient.get(origin + "/moved", "", "*/*").ok())
        .hasMessageContaining("302");
    assertThatThrownBy(() -> hasty.get(origin + "/stalls", "", "*/*"))
        .hasMessageContaining("in time");
    assertThatThrownBy(() -> patient.get(origin + "/large", "", "*/*"))
        .hasMessageContaining("larger than");
  }

  @Test
  void anOriginHasOneSpellingAndNeedsTls() {
    assertThat(Platform.origin("HTTPS://LMS.example.edu:443/a?b"))
        .contains("https://lms.example.edu");
    assertThat(
            Stream.of(
                "http://lms.example.edu",
                "http://localhost.example.edu",
                "https://a@example.edu",
                "https://example.edu; x",
                "file:///a",
                ""))
        .allSatisfy(url -> assertThat(Platform.origin(url)).isEmpty());
  }
}
