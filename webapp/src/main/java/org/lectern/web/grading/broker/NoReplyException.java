package org.lectern.web.grading.broker;

/** The broker is away or full, or no worker node replied in time. The work can be sent again. */
public final class NoReplyException extends RuntimeException {
  NoReplyException() {
    super("No worker node replied.", null, false, false);
  }
}
