package org.lectern.web.live;

import java.util.stream.Collectors;
import org.lectern.grader.http.Content;
import org.lectern.grader.http.Statuses;
import org.lectern.grader.kind.Visit;

/**
 * One request and its response, as the list beneath the page shows them.
 *
 * @param status such as {@code 404 Not Found}
 * @param tone {@code good}, {@code plain} or {@code bad}
 */
public record Exchange(
    String method,
    String target,
    String status,
    String tone,
    String request,
    String response,
    String printed) {
  private static final int MAX_SHOWN = 6000;

  static Exchange of(Visit visit, Visit.Result result) {
    String request = text(visit.method() + " " + visit.target() + " HTTP/1.1", visit.request());
    String printed = shortened(result.printed());
    Visit.Response response = result.response();
    if (response == null) {
      return new Exchange(
          visit.method(), visit.target(), "No response", "bad", request, "", printed);
    }
    String status = Statuses.line(response.status());
    String tone = response.status() >= 400 ? "bad" : response.status() >= 300 ? "plain" : "good";
    return new Exchange(
        visit.method(),
        visit.target(),
        status,
        tone,
        request,
        text("HTTP/1.1 " + status, response.message()),
        printed);
  }

  private static String text(String firstLine, Visit.Message message) {
    String headers =
        message.headers().stream()
            .map(header -> header.name() + ": " + header.value() + "\n")
            .collect(Collectors.joining());
    return shortened(
        (firstLine + "\n" + headers + "\n" + body(new Content(message))).stripTrailing());
  }

  private static String body(Content content) {
    if (content.type().startsWith("multipart/")) {
      // The fields and file names are worth reading; a file's bytes are not.
      return content.text().replaceAll("[\\p{Cntrl}\\uFFFD&&[^\\r\\n\\t]]", "·");
    }
    return content.isText() ? content.text() : "(" + content.message().body().length + " bytes)";
  }

  private static String shortened(String text) {
    return text.length() <= MAX_SHOWN
        ? text
        : text.substring(0, MAX_SHOWN)
            + "\n(and "
            + (text.length() - MAX_SHOWN)
            + " more characters)";
  }
}
