package org.lectern.web.lti.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lectern.web.store.Identity;
import org.lectern.web.store.lti.Platform;

/** The one way out to an LMS: only to the given origins, with no redirect, and within limits. */
public record LmsHttp(List<String> origins, Duration timeout) {
  public static final int MAX_MEGABYTES = 4;

  /** Its threads start only when a site first talks to an LMS. */
  private static final class LazyClient {
    static final HttpClient CLIENT =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  }

  /** {@code links} are the values of the header Link. */
  public record LmsReply(int status, String body, List<String> links) {
    /** This reply, if it reports success. */
    public LmsReply ok() throws LmsException {
      if (status / 100 == 2) {
        return this;
      }
      String said = Identity.tidy(body.substring(0, Math.min(body.length(), 200)));
      throw new LmsException(
          ("The LMS replied with status " + status + ". " + (said.startsWith("<") ? "" : said))
              .strip(),
          status > 500 || status == 429 || status / 100 == 3);
    }

    public LmsJson json() throws LmsException {
      return LmsJson.parse(ok().body);
    }
  }

  public LmsHttp(List<String> origins) {
    this(origins, Duration.ofSeconds(10));
  }

  /** {@code token} may be empty. */
  public LmsReply get(String url, String token, String type) throws LmsException {
    return send(request(url, token).header("Accept", type));
  }

  public LmsReply post(String url, String token, String type, String body) throws LmsException {
    return send(
        request(url, token)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  /** The fields as a form's body, or as a query. */
  public static String form(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  private HttpRequest.Builder request(String url, String token) throws LmsException {
    if (Platform.origin(url).filter(origins::contains).isEmpty()) {
      throw new LmsException(
          Identity.tidy(Platform.origin(url).orElse(url))
              + " is not one of the LMS's registered addresses, so Lectern sends nothing there. The site's owner can add it.",
          false);
    }
    if (!token.matches("[!-~]*")) {
      throw new LmsException("The LMS's token has characters that a token cannot have.", true);
    }
    // Canvas refuses a request that does not name its sender.
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url)).header("User-Agent", "Lectern");
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private LmsReply send(HttpRequest.Builder request) throws LmsException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<Boolean> tooLarge = new CompletableFuture<>();
    Consumer<byte[]> keep =
        bytes -> {
          if (body.size() + bytes.length > MAX_MEGABYTES << 20) {
            tooLarge.complete(true);
          } else {
            body.writeBytes(bytes);
          }
        };
    CompletableFuture<HttpResponse<Void>> coming =
        LazyClient.CLIENT.sendAsync(
            request.build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(keep)));
    try {
      // The client's own time-out would not cover the body.
      CompletableFuture.anyOf(coming, tooLarge).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      if (tooLarge.isDone()) {
        throw new LmsException("The LMS's reply is larger than " + MAX_MEGABYTES + " MB.", true);
      }
      HttpResponse<Void> reply = coming.get();
      return new LmsReply(
          reply.statusCode(), body.toString(UTF_8), reply.headers().allValues("Link"));
    } catch (TimeoutException e) {
      throw new LmsException("The LMS did not reply in time.", true);
    } catch (ExecutionException e) {
      throw new LmsException("Lectern cannot reach the LMS (" + e.getCause() + ").", true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LmsException("Lectern is stopping.", true);
    } finally {
      coming.cancel(true);
    }
  }
}
