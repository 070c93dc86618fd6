package org.lectern.grader.kind.sql.generate;

import java.util.List;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;

/**
 * The clues that a series of datasets should test.
 *
 * @param clues those of the statements under test
 * @param focus the clues that earlier datasets have not tested
 * @param rules those of the schema's CHECKs and the exercise's assumptions
 */
record GenerationGoal(Set<Clue> clues, Set<Clue> focus, Set<Clue> rules) {
  /** The clues of one kind; only those in focus if there are any. */
  <T extends Clue> List<T> focused(Class<T> kind) {
    List<T> focused = only(kind, focus);
    return focused.isEmpty() ? all(kind) : focused;
  }

  <T extends Clue> List<T> all(Class<T> kind) {
    return only(kind, clues);
  }

  static <T extends Clue> List<T> only(Class<T> kind, Set<Clue> clues) {
    return clues.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
