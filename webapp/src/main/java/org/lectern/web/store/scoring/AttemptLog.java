package org.lectern.web.store.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One learner's answers to one item, each with the assignment that it was meant for, if any. */
public record AttemptLog(List<Line> lines) {
  /** In the place of an assignment's id, for an answer that counts in none. It is stored. */
  public static final long PRACTICE = -1;

  /** An answer, and its assignment. With null, it counts in every assignment. */
  public record Line(Attempt attempt, @Nullable Long assignment) {}

  /**
   * The answers that count in an assignment. With a limit, it leaves out what was meant for
   * another. An exam counts only what was meant for it.
   */
  public List<Attempt> in(long assignment, AssignmentTerms terms) {
    return lines.stream()
        .filter(line -> line.assignment == null || line.assignment != PRACTICE)
        .filter(
            line ->
                line.assignment == null
                    ? terms.exam() == null
                    : line.assignment == assignment || (terms.exam() == null && !terms.limited()))
        .map(Line::attempt)
        .toList();
  }
}
