package org.lectern.grader.course;

import java.util.Locale;

/**
 * A file of code that every answer is given.
 *
 * @param owner the id of the exercise or shared folder that it comes from; empty for its own
 * @param step the owner's place among all that the exercise builds on, from 1
 * @param path from the owner's folder, such as {@code given/Book.jsh}
 */
public record GivenSource(String owner, int step, String path, String code) {
  /** Its name in messages and in the stored fingerprint, so the form cannot change. */
  public String name() {
    return owner.isEmpty()
        ? path
        : String.format(Locale.ROOT, "earlier/%03d/%s/%s", step, owner, path);
  }

  /** Whether it is the solution of an earlier exercise, which a learner is never shown. */
  public boolean isSolution() {
    return !path.startsWith(ExerciseFiles.GIVEN);
  }
}
