package org.lectern.web.store.classes;

import java.util.List;
import org.lectern.web.store.scoring.Points;

/** A table with a row for each learner, by name, and a column for each assignment, by deadline. */
public record Gradebook(List<Assignment> assignments, List<Row> rows) {
  /** {@code results} has one for each assignment. */
  public record Row(Member learner, List<AssignmentResult> results) {
    public Points points() {
      return results.stream().map(AssignmentResult::points).reduce(Points.ZERO, Points::plus);
    }
  }

  public Points possible() {
    return assignments.stream().map(Assignment::possible).reduce(Points.ZERO, Points::plus);
  }

  /** Everyone's results for the assignment at an index. */
  public List<AssignmentResult> column(int index) {
    return rows.stream().map(row -> row.results().get(index)).toList();
  }
}
