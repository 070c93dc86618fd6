package org.lectern.grader.runtime.http;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;

/**
 * One HTTP request to a learner's site, which answers at the root of {@code http://localhost}. The
 * caller keeps the cookies and follows the redirects.
 *
 * @param state what the previous visit left, from which any worker can rebuild the learner's
 *     database and sessions; empty at first
 * @param target the path and query, percent-encoded, such as {@code /search?q=a+b}
 */
public record SiteVisit(String state, String method, String target, Message request) {
  public static final int MAX_REQUEST_KILOBYTES = 256;
  public static final int MAX_RESPONSE_KILOBYTES = 512;
  public static final int MAX_STATE_KILOBYTES = 1024;

  /** Roughly the size of the request, in bytes. */
  public int requestSize() {
    return method.length() + target.length() + request.size();
  }

  /** One line of a message's head. */
  public record Header(String name, String value) {}

  /** The headers and body of a request or response. Bytes cross to a worker as Base64. */
  public record Message(List<Header> headers, String base64Body) {
    public static Message of(List<Header> headers, byte[] body) {
      return new Message(List.copyOf(headers), Base64.getEncoder().encodeToString(body));
    }

    public byte[] body() {
      return Base64.getDecoder().decode(base64Body);
    }

    /** The values of the headers of one name, in any case. */
    public List<String> values(String name) {
      List<String> values = new ArrayList<>();
      for (Header header : headers) {
        if (header.name().equalsIgnoreCase(name)) {
          values.add(header.value());
        }
      }
      return values;
    }

    /** Roughly the size of the message, in bytes. */
    public int size() {
      return base64Body.length() / 4 * 3
          + headers.stream().mapToInt(line -> line.name().length() + line.value().length()).sum();
    }
  }

  /** What the site answered. */
  public record Response(int status, Message message) {}

  /**
   * The result of a visit. Code that throws may give both a response and a failure.
   *
   * @param response null if the code could not answer at all
   * @param state for the next visit; without a response, the caller keeps the state that it had
   */
  public record Result(
      @Nullable Response response, String state, String printed, @Nullable Failure failure) {
    public static Result failed(Failure failure) {
      return new Result(null, "", "", failure);
    }
  }
}
