package org.lectern.grader.runtime.jvm.run;

/** The answer lacks something that the exercise asks for. The message is for the learner. */
public final class MissingMemberException extends Error {
  public MissingMemberException(String message) {
    super(message, null, false, false);
  }

  /** Returns an exception with {@code more} added to the message. */
  public MissingMemberException and(String more) {
    return new MissingMemberException(getMessage() + " " + more);
  }
}
