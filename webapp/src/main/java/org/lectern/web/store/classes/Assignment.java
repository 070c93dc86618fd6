package org.lectern.web.store.classes;

import java.util.List;
import org.lectern.web.scoring.Points;
import org.lectern.web.scoring.Terms;

/** Tasks, in order, and the terms on which a class does them. */
public record Assignment(long id, long classId, String title, Terms terms, List<Task> tasks) {
  public Points possible() {
    return tasks.stream().map(Task::points).reduce(Points.ZERO, Points::plus);
  }

  public String path() {
    return "/classes/" + classId + "/assignments/" + id;
  }
}
