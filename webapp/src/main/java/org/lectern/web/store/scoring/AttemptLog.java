package org.lectern.web.store.scoring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One learner's answers to one item, each with the assignment that it was meant for, if any. */
public final class AttemptLog {
  private final List<Line> lines = new ArrayList<>();

  private record Line(Attempt attempt, @Nullable Long assignment) {}

  public void add(Attempt attempt, @Nullable Long assignment) {
    lines.add(new Line(attempt, assignment));
  }

  /**
   * The answers that count in an assignment. With a limit, it leaves out what was meant for
   * another.
   */
  public List<Attempt> in(long assignment, AssignmentTerms terms) {
    return lines.stream()
        .filter(
            line -> !terms.limited() || line.assignment == null || line.assignment == assignment)
        .map(Line::attempt)
        .toList();
  }
}
