package org.lectern.web.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.learn.result.SolutionWithholding;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.RecallStrength;

class ReviewsTest {
  private static final Course COURSE = new CourseFolder(TestCourse.FOLDER, Kinds.ALL).course();
  private static Instant now = Instant.parse("2026-03-02T21:00:00Z");
  private static Store store;

  private final Reviews reviews = new Reviews(COURSE, store, SolutionWithholding.NONE);
  private final long learner = store.learners().addGuest(UUID.randomUUID().toString());

  @BeforeAll
  static void open(@TempDir Path data) {
    InstantSource time = () -> now;
    Clock clock = time.withZone(ZoneOffset.UTC);
    store = Store.open(TestStore.in(data), clock);
  }

  @AfterAll
  static void close() {
    store.close();
  }

  private void answer(String question, Status status) {
    now = now.plusSeconds(5);
    long id = store.answers().add(learner, TestCourse.question(question), "[]").id();
    store.answers().record(id, Verdict.of(status, ""));
  }

  /** Lets days pass until something is due, and counts them. */
  private int daysUntilDue() {
    int days = 0;
    for (; reviews.due(learner) == 0 && days < 999; days++) {
      now = now.plus(Duration.ofDays(1));
    }
    return days;
  }

  @Test
  void aMissedQuestionComesBackAfterGrowingIntervalsUntilItIsLearned() {
    answer("heap", Status.INCORRECT);
    answer("heap", Status.CORRECT);
    for (int interval : new int[] {1, 3, 7, 21, 60}) {
      assertThat(daysUntilDue()).isEqualTo(interval);
      reviews.record(learner, "heap", true);
    }
    assertThat(reviews.of(learner)).singleElement().matches(RecallStrength::learned);
  }

  @Test
  void missingItAgainInAReviewOrInItsLessonStartsItAfresh() {
    answer("heap", Status.INCORRECT);
    daysUntilDue();
    reviews.record(learner, "heap", true);
    reviews.record(learner, "heap", false);
    assertThat(daysUntilDue()).isEqualTo(1);
    reviews.record(learner, "heap", true);
    answer("heap", Status.INCORRECT);
    assertThat(daysUntilDue()).isEqualTo(1);
  }

  @Test
  void aRightResponseBeforeItIsDueDoesNotPutItOff() {
    answer("heap", Status.INCORRECT);
    reviews.record(learner, "heap", true);
    assertThat(daysUntilDue()).isEqualTo(1);
  }

  @Test
  void aQuestionThatWasNeverMissedOrHasLeftTheCourseIsNotReviewed() {
    answer("heap", Status.CORRECT);
    answer("frost", Status.INVALID);
    answer("removed", Status.INCORRECT);
    assertThat(reviews.record(learner, "heap", false)).isEmpty();
    assertThat(reviews.of(learner)).isEmpty();
  }

  @Test
  void aQuestionWhoseKeyIsWithheldIsLeftOut() {
    answer("heap", Status.INCORRECT);
    answer("frost", Status.INCORRECT);
    SolutionWithholding onHeap =
        (who, item) -> Optional.of(Instant.MAX).filter(no -> item.id().equals("heap"));
    assertThat(new Reviews(COURSE, store, onHeap).of(learner))
        .map(RecallStrength::question)
        .containsExactly("frost");
  }
}
