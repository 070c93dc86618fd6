package org.lectern.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** One guest, who keeps a cookie and posts as the site's script does. */
final class Learner {
  static final Pattern CSRF = Pattern.compile("data-csrf=\"([^\"]+)\"");

  private final HttpClient client;
  private final URI site;
  private final String cookie;
  private final String csrf;

  Learner(HttpClient client, URI site) throws IOException, InterruptedException {
    this.client = client;
    this.site = site;
    HttpResponse<String> page =
        client.send(HttpRequest.newBuilder(site).build(), HttpResponse.BodyHandlers.ofString());
    cookie = page.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", "");
    csrf = CSRF.matcher(page.body()).results().findFirst().orElseThrow().group(1);
  }

  /** Whether the reply held the expected verdict. "Waiting" and "busy" are failures. */
  CompletableFuture<Boolean> submit(TimedAnswer answer) {
    String form =
        "csrf=%s&exercise=%s&code=%s"
            .formatted(
                csrf,
                URLEncoder.encode(answer.exercise().id(), UTF_8),
                URLEncoder.encode(answer.code(), UTF_8));
    HttpRequest request =
        HttpRequest.newBuilder(site.resolve("submit"))
            .timeout(Duration.ofSeconds(30))
            .header("Cookie", cookie)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build();
    return client
        .sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .thenApply(
            reply -> reply.body().contains("data-status=\"" + answer.expectedStatus() + "\""))
        .exceptionally(failure -> false);
  }
}
