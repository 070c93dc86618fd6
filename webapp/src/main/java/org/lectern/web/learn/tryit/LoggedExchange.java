package org.lectern.web.learn.tryit;

import java.util.stream.Collectors;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.SiteVisit;

/**
 * One request and its response, as the list beneath the page shows them.
 *
 * @param status such as {@code 404 Not Found}
 * @param tone {@code good}, {@code plain} or {@code bad}
 */
public record LoggedExchange(
    String method,
    String target,
    String status,
    String tone,
    String request,
    String response,
    String printed) {
  private static final int MAX_SHOWN = 6000;

  static LoggedExchange of(SiteVisit visit, SiteVisit.Result result) {
    String request = text(visit.method() + " " + visit.target() + " HTTP/1.1", visit.request());
    String printed = shortened(result.printed());
    SiteVisit.Response response = result.response();
    if (response == null) {
      return new LoggedExchange(
          visit.method(), visit.target(), "No response", "bad", request, "", printed);
    }
    String status = HttpStatuses.line(response.status());
    String tone = response.status() >= 400 ? "bad" : response.status() >= 300 ? "plain" : "good";
    return new LoggedExchange(
        visit.method(),
        visit.target(),
        status,
        tone,
        request,
        text("HTTP/1.1 " + status, response.message()),
        printed);
  }

  private static String text(String firstLine, SiteVisit.Message message) {
    String headers =
        message.headers().stream()
            .map(header -> header.name() + ": " + header.value() + "\n")
            .collect(Collectors.joining());
    return shortened(
        (firstLine + "\n" + headers + "\n" + body(new MessageBody(message))).stripTrailing());
  }

  private static String body(MessageBody content) {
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
