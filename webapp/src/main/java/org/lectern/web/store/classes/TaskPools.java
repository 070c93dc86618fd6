package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Draws each learner's tasks from an assignment's pool. */
public record TaskPools(StoreSql sql) {
  /** The assignment as one learner has it: the same tasks, with some of the pool left out. */
  public Assignment dealtTo(long learner, Assignment assignment) {
    if (assignment.pool().isEmpty()) {
      return assignment;
    }
    Set<Item> drawn = drawn(assignment.id(), learner);
    return assignment.withTasks(
        assignment.tasks().stream()
            .map(task -> task.pooled() && !drawn.contains(task.item()) ? task.asLeftOut() : task)
            .toList());
  }

  /** Stores the learner's draw, so that a change to the pool takes none of their tasks away. */
  public void keep(long assignment, long learner) {
    if (kept(assignment, learner).containsAll(drawn(assignment, learner))) {
      return;
    }
    sql.useTransaction(
        () -> {
          Learners.lock(sql, learner);
          Set<Item> fresh = new HashSet<>(drawn(assignment, learner));
          fresh.removeAll(kept(assignment, learner));
          for (Item item : fresh) {
            sql.update(
                "INSERT INTO drawn_tasks (learner_id, assignment_id, "
                    + ItemColumns.NAMES
                    + ") VALUES (?, ?, ?, ?, ?)",
                ItemColumns.append(item, learner, assignment));
          }
        });
  }

  /** The same, for each of the learner's open assignments that has this item in its pool. */
  void keepFor(long learner, Item item, Instant now) {
    sql.list(
            Long.class,
            """
            SELECT s.id FROM tasks t JOIN assignments s ON s.id = t.assignment_id
            JOIN members m ON m.class_id = s.class_id
            WHERE m.learner_id = ? AND s.opens_at <= ? AND t.pool_draw > 0
              AND t.course_key = ? AND t.item_type = ? AND t.item_id = ?""",
            ItemColumns.append(item, learner, now.toEpochMilli()))
        .forEach(assignment -> keep(assignment, learner));
  }

  /** The learner's tasks from the pool: those that were kept, and then those that rank first. */
  Set<Item> drawn(long assignment, long learner) {
    List<Map.Entry<Item, Integer>> pool =
        sql.list(
            row -> Map.entry(ItemColumns.read(row), row.getInt("pool_draw")),
            "SELECT * FROM tasks WHERE assignment_id = ? AND pool_draw > 0",
            assignment);
    if (pool.isEmpty()) {
      return Set.of();
    }
    Set<Item> kept = kept(assignment, learner);
    String ticket = ticket(assignment, learner);
    return pool.stream()
        .map(Map.Entry::getKey)
        .map(item -> Map.entry(item, (kept.contains(item) ? "0" : "1") + rank(ticket, item, "")))
        .sorted(Map.Entry.comparingByValue())
        .limit(pool.get(0).getValue())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private Set<Item> kept(long assignment, long learner) {
    return Set.copyOf(
        sql.list(
            ItemColumns::read,
            "SELECT * FROM drawn_tasks WHERE learner_id = ? AND assignment_id = ?",
            learner,
            assignment));
  }

  /** What a learner's draws in an assignment depend on. It holds the assignment's secret. */
  String ticket(long assignment, long learner) {
    long seed =
        sql.find(Long.class, "SELECT draw_seed FROM assignments WHERE id = ?", assignment)
            .orElse(0L);
    return seed + " " + assignment + " " + learner;
  }

  /** A place in a random order. Draws are not all stored, so this must never change. */
  static String rank(String ticket, Item item, String candidate) {
    return Secret.hash("draw", String.join("\n", ticket, item.type().name(), item.id(), candidate));
  }
}
