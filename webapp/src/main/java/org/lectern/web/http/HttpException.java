package org.lectern.web.http;

import java.util.Optional;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;

/** A request that will not be served, and what to tell the person who made it. */
public final class HttpException extends RuntimeException {
  /** The heading of an error that soon passes. */
  public static final String WAITING = "Waiting";

  private final int status;
  private final String heading;

  /** The model of the error page. */
  public record Notice(int status, String heading, String message) {
    /** Whether the error is temporary, so that the same request is worth sending again. */
    public boolean passing() {
      return heading.equals(WAITING);
    }
  }

  public HttpException(int status, String heading, String message) {
    super(message, null, false, false);
    this.status = status;
    this.heading = heading;
  }

  public static HttpException notFound(String message) {
    return new HttpException(404, "Not found", message);
  }

  /** A 404 for a lesson, exercise, example or question that the course does not have. */
  public static HttpException unknown(String what, String id) {
    return notFound(
        "This course has no " + what + " called \"" + id + "\". It may have been removed.");
  }

  public static HttpException malformed(String message) {
    return new HttpException(400, "Lectern cannot read this request", message);
  }

  /** Throws if an answer is too large, before it can be stored or wait in the queue. */
  public static void checkSize(String answer) {
    checkSize(AnswerFiles.of(answer));
  }

  /** The same, for an answer of any number of files. */
  public static void checkSize(AnswerFiles answer) {
    Optional<String> fault = AnswerSize.fault(answer);
    if (fault.isPresent()) {
      throw new HttpException(
          413, "Too large", fault.get() + " It was not stored, and cost no attempt.");
    }
  }

  public int status() {
    return status;
  }

  /** A whole page for a browser that navigated here, or a fragment for a script. */
  public JspView view(boolean wholePage) {
    return new JspView(
        status,
        wholePage ? "http/error-page" : "http/error-notice",
        new Notice(status, heading, String.valueOf(getMessage())));
  }
}
