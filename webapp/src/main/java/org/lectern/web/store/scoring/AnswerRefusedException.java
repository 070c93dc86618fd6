package org.lectern.web.store.scoring;

/** An assignment's rules refuse an answer, so it is not stored. The message is for the learner. */
public final class AnswerRefusedException extends RuntimeException {
  private final String heading;

  AnswerRefusedException(String heading, String message) {
    super(message, null, false, false);
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
