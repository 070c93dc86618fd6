package org.lectern.web.http;

import org.lectern.grader.text.AnswerSize;
import org.lectern.web.store.Outage;

/** A request that will not be served, and what to tell the person who made it. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String WAITING = "Waiting";

  private final int status;
  private final String heading;

  /** What the page says. */
  public record Notice(int status, String heading, String message) {
    /** Whether the same request is worth making again in a moment. */
    public boolean passing() {
      return heading.equals(WAITING);
    }
  }

  public Rejection(int status, String heading, String message) {
    super(message, null, false, false);
    this.status = status;
    this.heading = heading;
  }

  public static Rejection notFound(String message) {
    return new Rejection(404, "Not found", message);
  }

  /** No such lesson, exercise, example or question. */
  public static Rejection unknown(String what, String id) {
    return notFound(
        "This course has no " + what + " called \"" + id + "\". It may have been removed.");
  }

  public static Rejection malformed(String message) {
    return new Rejection(400, "Lectern cannot read this request", message);
  }

  /** Throws if an answer is too large, before it can be stored or wait in the queue. */
  public static void checkSize(String answer) {
    if (AnswerSize.pastLimit(answer)) {
      throw new Rejection(
          413, "Too large", AnswerSize.TOO_LARGE + " It was not stored, and cost no attempt.");
    }
  }

  static Rejection during(Outage outage) {
    return switch (outage) {
      case DISK_FULL ->
          new Rejection(
              507,
              "The server's disk is full",
              "Lectern cannot save anything until its operator makes room. What was saved before is safe.");
      case UNREACHABLE ->
          new Rejection(
              503,
              WAITING,
              "Lectern cannot reach its database just now. What was saved before is safe.");
    };
  }

  static Rejection ownFault() {
    return new Rejection(
        500,
        "Something went wrong",
        "The fault is Lectern's, and the server's log has the cause. Try again in a moment.");
  }

  public int status() {
    return status;
  }

  /** A whole page for a browser that navigated here, or a fragment for a script. */
  View view(boolean wholePage) {
    return new View(
        status,
        wholePage ? "error/page" : "error/notice",
        new Notice(status, heading, String.valueOf(getMessage())));
  }
}
