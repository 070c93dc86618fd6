package org.lectern.web.learn.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.web.learn.result.SolutionWithholding;
import org.lectern.web.store.Item;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Store;

/** The questions that each learner has missed in a lesson, and how their reviews have gone. */
public final class Reviews {
  private final Set<String> questions;
  private final Store store;
  private final SolutionWithholding embargo;

  public Reviews(Course course, Store store, SolutionWithholding embargo) {
    questions =
        course.blocks(Question.class).stream().map(Question::id).collect(Collectors.toSet());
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
    return store.jdbi().withHandle(handle -> read(handle, learner)).values().stream()
        .filter(memory -> questions.contains(memory.question()))
        .filter(memory -> embargo.until(learner, Item.question(memory.question())).isEmpty())
        .sorted(Comparator.comparing(RecallStrength::due).thenComparing(RecallStrength::question))
        .toList();
  }

  /** Notes a response, if the learner has ever missed the question. */
  Optional<RecallStrength> record(long learner, String question, boolean right) {
    Instant now = now();
    return store
        .jdbi()
        .inTransaction(
            handle -> {
              Learners.touch(handle, learner, now.toEpochMilli());
              Optional<RecallStrength> after =
                  Optional.ofNullable(read(handle, learner).get(question))
                      .map(before -> before.after(right, now));
              after.ifPresent(memory -> write(handle, learner, memory));
              return after;
            });
  }

  /** A miss in the lesson starts a question afresh, unless it has been reviewed since. */
  private static Map<String, RecallStrength> read(Handle handle, long learner) {
    Map<String, RecallStrength> memories = new HashMap<>();
    for (String query :
        List.of(
            """
            SELECT item_id, MAX(received_at), 0 FROM answers
            WHERE learner_id = ? AND item_type = 'QUESTION' AND status = 'incorrect'
            GROUP BY item_id""",
            "SELECT question_id, reviewed_at, streak FROM reviews WHERE learner_id = ?")) {
      handle
          .select(query, learner)
          .map(
              (row, context) ->
                  new RecallStrength(
                      row.getString(1), Instant.ofEpochMilli(row.getLong(2)), row.getInt(3)))
          .forEach(
              found ->
                  memories.merge(
                      found.question(),
                      found,
                      (miss, review) -> miss.since().isAfter(review.since()) ? miss : review));
    }
    return memories;
  }

  private static void write(Handle handle, long learner, RecallStrength memory) {
    handle.execute(
        "DELETE FROM reviews WHERE learner_id = ? AND question_id = ?", learner, memory.question());
    handle.execute(
        "INSERT INTO reviews (learner_id, question_id, reviewed_at, streak) VALUES (?, ?, ?, ?)",
        learner,
        memory.question(),
        memory.since().toEpochMilli(),
        memory.streak());
  }
}
