package org.lectern.web.store.classes;

import java.util.List;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/** Tasks, in order, and the terms on which a class does them. */
public record Assignment(
    long id, long classId, String title, AssignmentTerms terms, List<AssignedTask> tasks) {
  public Points possible() {
    return tasks.stream().map(AssignedTask::points).reduce(Points.ZERO, Points::plus);
  }

  public boolean has(Item.Type type) {
    return tasks.stream().anyMatch(task -> task.item().type() == type);
  }

  /** Whether any task has a limit on attempts. */
  public boolean limited() {
    return tasks.stream().anyMatch(task -> task.item().under(terms).limited());
  }

  public String path() {
    return "/classes/" + classId + "/assignments/" + id;
  }

  /** This assignment under other terms. */
  Assignment with(AssignmentTerms other) {
    return new Assignment(id, classId, title, other, tasks);
  }
}
