package org.lectern.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One person's browser: it keeps their cookie, opens pages and posts forms. */
final class FormClient {
  private final HttpClient client;
  private final URI site;
  private volatile String cookie = "none=none";
  private volatile String csrf = "";

  FormClient(HttpClient client, URI site) {
    this.client = client;
    this.site = site;
  }

  CompletableFuture<HttpResponse<String>> get(String path) {
    return send(HttpRequest.newBuilder(site.resolve(path)));
  }

  /** {@code fields} are names and values in turn. */
  CompletableFuture<HttpResponse<String>> post(String path, String... fields) {
    StringBuilder form = new StringBuilder("csrf=" + csrf);
    for (int i = 0; i < fields.length; i += 2) {
      form.append('&')
          .append(fields[i])
          .append('=')
          .append(URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return send(
        HttpRequest.newBuilder(site.resolve(path))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form.toString())));
  }

  /** Posts a form that must be accepted, and gives the path that it leads to. */
  String submit(String path, String... fields) {
    HttpResponse<String> reply = post(path, fields).join();
    return reply
        .headers()
        .firstValue("Location")
        .orElseThrow(() -> new IllegalStateException(path + " gave status " + reply.statusCode()))
        .replaceFirst("\\?.*", "");
  }

  /** Makes an account with the form at a path, and stays logged in. */
  FormClient register(String path, String name) {
    get(path).join();
    submit(path, "name", name, "email", name + "@example.edu", "password", "a few good words");
    get("classes").join();
    return this;
  }

  private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return client
        .sendAsync(
            request.header("Cookie", cookie).timeout(Duration.ofMinutes(1)).build(),
            HttpResponse.BodyHandlers.ofString())
        .thenApply(
            reply -> {
              reply
                  .headers()
                  .firstValue("Set-Cookie")
                  .ifPresent(set -> cookie = set.replaceFirst(";.*", ""));
              Learner.CSRF
                  .matcher(reply.body())
                  .results()
                  .findFirst()
                  .ifPresent(found -> csrf = found.group(1));
              return reply;
            });
  }
}
