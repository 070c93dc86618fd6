package org.lectern.web.grading;

import java.time.Duration;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.web.store.work.Item;

/** Which answers give way in a queue: several quick verdicts fit into the time of a slow one. */
final class QueuePriority {
  private static final Duration SLOW_GIVES_WAY = Duration.ofSeconds(3);

  private QueuePriority() {}

  /** For how long an answer to the item lets later ones pass. */
  static Duration givesWay(Course course, Item item) {
    ExerciseEntry entry =
        item.type() == Item.Type.EXERCISE ? course.exercises().get(item.id()) : null;
    return entry != null && Kind.of(entry.exercise()).slowToGrade()
        ? SLOW_GIVES_WAY
        : Duration.ZERO;
  }
}
