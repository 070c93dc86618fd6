package org.lectern.web.teach.assignment;

import java.util.List;
import java.util.Map;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassForm;

/** The part of an assignment's form that makes a pool: {@code draw}, and a tick for each task. */
final class PoolForm {
  private static final String DRAW = "draw";

  private PoolForm() {}

  private static String field(Item item) {
    return "pool:" + item.type() + ":" + item.id();
  }

  static void show(Assignment assignment, List<TaskCatalogue.Entry> entries, ClassForm typed) {
    typed.with(DRAW, assignment.pool().isEmpty() ? "" : assignment.draw());
    entries.forEach(entry -> typed.with(field(entry.item()), ""));
    assignment.pool().forEach(task -> typed.with(field(task.item()), "on"));
  }

  /** A browser sends nothing for a box without a tick, which would pass for "not changed". */
  static void addUnticked(Map<String, String> sent, List<TaskCatalogue.Entry> entries) {
    if (sent.containsKey(DRAW)) {
      entries.forEach(entry -> sent.putIfAbsent(field(entry.item()), ""));
    }
  }

  /** The tasks, with those of the pool marked. If none is ticked, they are all in it. */
  static List<AssignedTask> read(ClassForm typed, List<AssignedTask> tasks) {
    if (typed.text(DRAW).isEmpty() || tasks.isEmpty()) {
      return tasks;
    }
    List<AssignedTask> ticked =
        tasks.stream().filter(task -> !typed.text(field(task.item())).isEmpty()).toList();
    List<AssignedTask> pool = ticked.isEmpty() ? tasks : ticked;
    int draw = typed.wholeNumber(DRAW, 1, AssignmentForm.MOST_TASKS);
    if (draw >= pool.size()) {
      typed.refuse(
          DRAW, "The pool has " + pool.size() + ". Draw fewer than that, or put more tasks in it.");
    } else if (pool.stream().map(AssignedTask::points).distinct().count() > 1) {
      typed.refuse(
          DRAW,
          "Give every task in the pool the same points, so that each learner can earn as many.");
    }
    return tasks.stream().map(task -> pool.contains(task) ? task.inPool(draw) : task).toList();
  }
}
