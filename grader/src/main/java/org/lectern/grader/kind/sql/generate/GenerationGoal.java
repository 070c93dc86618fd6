package org.lectern.grader.kind.sql.generate;

import java.util.List;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;

/**
 * What a series of databases is made for.
 *
 * @param clues those of the statements under test
 * @param focus the clues that earlier databases have not played on
 * @param rules those of the schema's CHECKs and the exercise's assumptions
 */
record GenerationGoal(Set<Clue> clues, Set<Clue> focus, Set<Clue> rules) {
  /** The clues of one sort; only those in focus if there are any. */
  <T extends Clue> List<T> pressing(Class<T> sort) {
    List<T> focused = only(sort, focus);
    return focused.isEmpty() ? all(sort) : focused;
  }

  <T extends Clue> List<T> all(Class<T> sort) {
    return only(sort, clues);
  }

  static <T extends Clue> List<T> only(Class<T> sort, Set<Clue> clues) {
    return clues.stream().filter(sort::isInstance).map(sort::cast).toList();
  }
}
