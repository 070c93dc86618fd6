package org.lectern.web.grading;

import java.time.Duration;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.store.work.Item;

/**
 * Which answers give way in a queue. A servlet gets a new site for each test, and a script a new
 * window, so several other verdicts fit into the time of one of theirs.
 */
final class QueuePriority {
  private static final Duration SLOW_GIVES_WAY = Duration.ofSeconds(3);

  private QueuePriority() {}

  /** For how long an answer to the item lets later ones pass. */
  static Duration givesWay(Course course, Item item) {
    ExerciseEntry entry =
        item.type() == Item.Type.EXERCISE ? course.exercises().get(item.id()) : null;
    return entry != null && isSlow(entry.exercise()) ? SLOW_GIVES_WAY : Duration.ZERO;
  }

  private static boolean isSlow(Exercise exercise) {
    return exercise.kind().equals("javascript") || exercise.option("servlet") != null;
  }
}
