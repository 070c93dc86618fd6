package org.lectern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** One visitor over plain HTTP, who keeps their cookie and posts as the site's script does. */
public final class Guest {
  private final CookieManager cookies = new CookieManager();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();
  private String csrf;
  private URI site;

  /** A response, with its body parsed. */
  public record Reply(HttpResponse<String> response, Document html) {
    public int status() {
      return response.statusCode();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    /** The verdict's status, as a word. */
    public String verdict() {
      return html.select(".result").attr("data-status");
    }

    public String answerId() {
      return html.select(".result").attr("data-answer");
    }

    public List<String> texts(String selector) {
      return html.select(selector).eachText();
    }
  }

  /** Opens the front page. */
  public Guest(URI site) {
    this.site = site;
    reload();
  }

  /** Opens the front page again, as a browser does after logging in or out. */
  public void reload() {
    csrf = get("").html().select("html").attr("data-csrf");
  }

  public String cookie() {
    return cookies.getCookieStore().getCookies().get(0).getValue();
  }

  /** Follows the site to another port. */
  public void moveTo(URI address) {
    site = address;
  }

  public String csrf() {
    return csrf;
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(site + path)).timeout(Duration.ofMinutes(2));
  }

  public Reply get(String path) {
    return send(request(path));
  }

  /** {@code fields} are names and values in turn. Each call is a form that was opened anew. */
  public Reply post(String path, String... fields) {
    StringBuilder body = new StringBuilder("csrf=" + csrf + "&once=" + UUID.randomUUID());
    for (int i = 0; i < fields.length; i += 2) {
      body.append('&')
          .append(fields[i])
          .append('=')
          .append(URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return send(form(path, body.toString()));
  }

  public HttpRequest.Builder form(String path, String body) {
    return request(path)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  public Reply submit(String exercise, String code) {
    return post("submit", "exercise", exercise, "code", code);
  }

  /** The verdict on a submitted answer, asking again if a slow machine has it waiting. */
  public Reply graded(Reply first) throws Exception {
    return first.verdict().equals("waiting")
        ? Patience.until(
            "a verdict",
            () ->
                Optional.of(get("answers/" + first.answerId()))
                    .filter(reply -> reply.status() != 202))
        : first;
  }

  /** The body of a reply that is not text. */
  public InputStream stream(HttpRequest.Builder request) {
    return client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
        .join()
        .body();
  }

  public Reply send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Reply(response, Jsoup.parse(response.body()));
  }
}
