package org.lectern.web.learn.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.web.learn.result.SolutionWithholding;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.RecallStrength;

/** The questions that each learner has missed in a lesson, and how their reviews have gone. */
public final class Reviews {
  private final Course course;
  private final Set<String> questions;
  private final Store store;
  private final SolutionWithholding embargo;

  public Reviews(Course course, Store store, SolutionWithholding embargo) {
    questions =
        course.blocks(Question.class).stream().map(Question::id).collect(Collectors.toSet());
    this.course = course;
    this.store = store;
    this.embargo = embargo;
  }

  /** How many questions wait for the learner now. */
  public int due(long learner) {
    Instant now = now();
    return (int) of(learner).stream().filter(memory -> memory.isDue(now)).count();
  }

  Instant now() {
    return Instant.ofEpochMilli(store.clock().millis());
  }

  /**
   * The soonest due first. A question whose key is withheld is left out: a review would tell it.
   */
  List<RecallStrength> of(long learner) {
    return store.recallStrengths().of(learner, course.key()).values().stream()
        .filter(memory -> questions.contains(memory.question()))
        .filter(
            memory -> embargo.until(learner, Item.question(course, memory.question())).isEmpty())
        .sorted(Comparator.comparing(RecallStrength::due).thenComparing(RecallStrength::question))
        .toList();
  }

  Optional<RecallStrength> record(long learner, String question, boolean right) {
    return store.recallStrengths().record(learner, Item.question(course, question), right);
  }
}
