package org.lectern.grader.runtime.container.jsp;

import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Why a page was refused, or stopped. */
public final class JspPageException extends RuntimeException {
  private final Status status;
  private final int line;
  private final String reason;

  /** The line is 0 while it is unknown. */
  JspPageException(Status status, int line, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.line = line;
    this.reason = reason;
  }

  static JspPageException invalid(int line, String reason) {
    return new JspPageException(Status.INVALID, line, reason);
  }

  /** An error that would end the page on a real server too. */
  static JspPageException error(String reason) {
    return new JspPageException(Status.INCORRECT, 0, reason);
  }

  static JspPageException limit(String reason) {
    return new JspPageException(Status.LIMIT, 0, reason);
  }

  JspPageException at(int knownLine) {
    return line > 0 ? this : new JspPageException(status, knownLine, reason);
  }

  /** The fault of an included file, as seen from the line that includes it. */
  JspPageException within(String file, int includingLine) {
    return new JspPageException(
        status,
        includingLine,
        status == Status.LIMIT ? reason : "in " + file + ", line " + line + ": " + reason);
  }

  public Failure failure() {
    return line > 0
        ? new Failure(status, "Line " + line + ": " + reason, new Position(line, 1))
        : new Failure(status, Character.toUpperCase(reason.charAt(0)) + reason.substring(1), null);
  }
}
