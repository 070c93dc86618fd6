package org.lectern.web.store.classes;

import java.util.List;
import java.util.stream.Stream;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/** Tasks, in order, and the terms on which a class does them. */
public record Assignment(
    long id, long classId, String title, AssignmentTerms terms, List<AssignedTask> tasks) {
  /** The same for every learner, since the tasks of a pool have equal points. */
  public Points possible() {
    return Stream.concat(
            tasks.stream().filter(task -> !task.pooled()), pool().stream().limit(draw()))
        .map(AssignedTask::points)
        .reduce(Points.ZERO, Points::plus);
  }

  /** The tasks of which each learner gets only some. */
  public List<AssignedTask> pool() {
    return tasks.stream().filter(AssignedTask::pooled).toList();
  }

  /** How many tasks of the pool each learner gets. */
  public int draw() {
    return tasks.stream().mapToInt(AssignedTask::draw).max().orElse(0);
  }

  /** How many tasks each learner gets in all. */
  public int tasksEach() {
    return tasks.size() - pool().size() + draw();
  }

  Assignment withTasks(List<AssignedTask> others) {
    return new Assignment(id, classId, title, terms, others);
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
