package org.lectern.grader;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;

/**
 * Grades answers to a course's exercises, each in a sandboxed worker process. It is safe for many
 * threads; a call waits for a free worker. Close it to stop the workers.
 */
public final class Grader implements AutoCloseable {
  private final Workshop workshop;

  private Grader(Workshop workshop) {
    this.workshop = workshop;
  }

  /**
   * Opens the course in a folder.
   *
   * @throws IllegalArgumentException if it is no course or a setting is wrong, saying which
   */
  public static Grader open(Path course) {
    return new Grader(Workshop.open(course));
  }

  /** Judges an answer. An unknown or broken exercise gives the status {@code ERROR}. */
  public Verdict grade(String exerciseId, String answer) {
    return workshop.grade(exerciseId, answer);
  }

  /**
   * Runs code as an answer to an exercise would run, without judging it.
   *
   * @param input for SQL, statements that fill the empty schema in place of the sample, such as a
   *     counterexample's source; for Java, standard input
   */
  public Output run(String exerciseId, String code, @Nullable String input) {
    return workshop.run(exerciseId, code, input);
  }

  @Override
  public void close() {
    workshop.close();
  }
}
