package org.lectern.web.lti.message;

/** A request to an LMS failed. The message is for an instructor or an owner to read. */
public final class LmsException extends Exception {
  private static final int LONGEST = 500;

  private final boolean outage;

  /** {@code outage} says whether other requests to this LMS would fail now too. */
  public LmsException(String message, boolean outage) {
    super(message.substring(0, Math.min(message.length(), LONGEST)), null, false, false);
    this.outage = outage;
  }

  public boolean outage() {
    return outage;
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
