package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.TryItSites;

/** Two courses that use the same ids share none of a learner's work. */
class SeveralCoursesTest {
  @TempDir static Path folder;
  @AutoClose private static Term term;

  @BeforeAll
  static void open() {
    term = new Term(folder);
  }

  @Test
  void assignmentsMarksAndRegradesGoByTheCourse() {
    term.begin();
    long learner = term.learner();
    Item first = term.item;
    Item second = new Item("other", first.type(), first.id());
    Assignment homework = term.assign(1);
    term.answer(learner, Status.INCORRECT);

    // The first course's only attempt is used, and this answer is accepted all the same.
    term.item = second;
    long right = term.answer(learner, Status.CORRECT).id();
    term.teaching
        .assignments()
        .mark(homework, learner, second, new ScoreOverride(new Points(1), ""));

    assertThat(term.points(learner, homework)).isEqualTo("0");
    assertThat(term.store.answers().progress(learner).solved()).containsExactly(second);
    assertThat(term.store.answers().newestFirst(learner, second)).containsExactly(right);
    assertThat(term.teaching.rules().hiddenUntil(learner, first)).isPresent();
    assertThat(term.teaching.rules().hiddenUntil(learner, second)).isEmpty();
    assertThat(term.teaching.rules().openedExercises(learner, "other")).isEmpty();
    term.teaching.regrades().start(term.room.id(), Map.of(second, "changed"));
    assertThat(term.teaching.regrades().lease(9)).map(Regrades.Job::answer).containsExactly(right);

    term.store.learnerData().delete(learner);
    assertThat(term.store.answers().find(right)).as("never assigned, so not kept").isEmpty();
  }

  @Test
  void aGuestsWorkInOneCourseJoinsTheAccountsWorkInTheOther() {
    Store store = term.store;
    long account = term.account(Role.LEARNER);
    long guest = store.learners().addGuest("guest");
    work(account, "a", 1);
    work(guest, "b", 2);

    store.learnerData().move(guest, account);

    Map.of("a", 1, "b", 2)
        .forEach(
            (course, times) -> {
              Item exercise = new Item(course, Item.Type.EXERCISE, "same");
              assertThat(store.hints().shown(account, exercise)).isEqualTo(times);
              assertThat(store.solutionsShown().givenUp(account)).contains(exercise);
              assertThat(store.recallStrengths().of(account, course).get("same").streak())
                  .isEqualTo(times);
              assertThat(store.learners().lastLesson(account, course)).contains(course);
              assertThat(store.tryItSites().find(account, course, "same").orElseThrow().state())
                  .isEqualTo(course);
            });
  }

  private static void work(long learner, String course, int times) {
    Store store = term.store;
    Item exercise = new Item(course, Item.Type.EXERCISE, "same");
    Item question = new Item(course, Item.Type.QUESTION, "same");
    long miss = store.answers().add(learner, question, "[]").id();
    store.answers().record(miss, Verdict.of(Status.INCORRECT, ""));
    for (int i = 0; i < times; i++) {
      term.pass(Duration.ofDays(7));
      store.recallStrengths().record(learner, question, true);
      store.hints().showNext(learner, exercise, 3);
    }
    store.solutionsShown().record(learner, exercise, true);
    store.learners().bookmark(learner, course, course);
    store.tryItSites().save(learner, course, "same", new TryItSites.Saved(course, "", ""));
  }
}
