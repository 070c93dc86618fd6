package org.lectern.web.broker;

/** The broker is away or full, or no worker node replied in time. The work can be sent again. */
public final class NoReply extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoReply() {
    super("No worker node replied.", null, false, false);
  }
}
