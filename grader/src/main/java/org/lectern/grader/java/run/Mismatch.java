package org.lectern.grader.java.run;

/** The answer lacks something that the exercise asks for. The message is for the learner. */
public final class Mismatch extends Error {
  private static final long serialVersionUID = 1L;

  public Mismatch(String message) {
    super(message, null, false, false);
  }

  /** This, with more sentences. */
  public Mismatch and(String more) {
    return new Mismatch(getMessage() + " " + more);
  }
}
