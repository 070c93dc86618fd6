package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;

class SolutionsTest {
  private static final String PAGE = "exercises/" + TestCourse.SQL;
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  private Guest.Reply ask() {
    return guest.post("solution", "exercise", TestCourse.SQL);
  }

  @Test
  void beforeSolvingALearnerIsAskedAndNothingIsShownOrRecorded() {
    guest.post("hint", "exercise", TestCourse.SQL);
    assertThat(ask().html().text())
        .contains("Give up?", "one hint is left")
        .doesNotContain("height > 100", "SECRET");
    assertThat(guest.get(PAGE).html().select(".gave-up")).isEmpty();
  }

  @Test
  void givingUpShowsTheSolutionAndWhyAndStaysOnRecordAfterSolving() {
    Guest.Reply shown = guest.post("solution", "exercise", TestCourse.SQL, "give-up", "yes");
    assertThat(shown.html().select(".solution pre").text()).contains("height > 100");
    assertThat(shown.html().select(".why").text()).contains("SECRET");
    assertThat(ask().html().select(".solution")).hasSize(1);
    guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    ask();
    assertThat(guest.get(PAGE).html().select(".card.solved.gave-up")).hasSize(1);
  }

  @Test
  void afterSolvingTheSolutionIsShownWithoutGivingUp() {
    guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    assertThat(ask().html().select(".solution pre").text()).contains("height > 100");
    assertThat(guest.get(PAGE).html().select(".gave-up")).isEmpty();
  }

  @Test
  void anOpenAssignmentKeepsSolutionAndReviewFromItsLearnersAndFromGuests() {
    guest.post("question", "question", "heap", "response", "soup");
    try (TaughtClass room = new TaughtClass()) {
      room.assign(
          "item",
          TaughtClass.SQL,
          "points:" + TaughtClass.SQL,
          "5",
          "item",
          "QUESTION:heap",
          "points:QUESTION:heap",
          "1");
      Guest learner = room.learner().browser();
      assertThat(learner.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).verdict())
          .isEqualTo("correct");
      for (Guest asker : List.of(learner, guest)) {
        Guest.Reply reply = asker.post("solution", "exercise", TestCourse.SQL, "give-up", "yes");
        assertThat(reply.html().text())
            .containsPattern("hidden until [-0-9]+ [:0-9]+ UTC\\.")
            .doesNotContain("height > 100", "SECRET");
      }
      assertThat(guest.get(PAGE).html().select(".gave-up")).isEmpty();
      assertThat(guest.post("recall", "question", "heap", "response", "compost").status())
          .isEqualTo(404);
    }
  }

  @Test
  void attemptsAreListedNewestFirstAsTextAndOnlyToTheirLearner() {
    guest.submit(TestCourse.SQL, "SELECT '<b>tall</b>'");
    guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    Guest.Reply attempts = guest.get("attempts/" + TestCourse.SQL);
    assertThat(attempts.texts(".pill")).containsExactly("Correct", "Not yet");
    assertThat(attempts.texts("code"))
        .containsExactly(TestCourse.RIGHT_SQL, "SELECT '<b>tall</b>'");
    assertThat(guest.get("attempts/" + TestCourse.JAVA).texts("code")).isEmpty();
    assertThat(new Guest(SharedSite.ADDRESS).get("attempts/" + TestCourse.SQL).texts("code"))
        .isEmpty();
  }

  @Test
  void anExercisesOwnPageLeadsToItsLesson() {
    assertThat(guest.get(PAGE).html().select(".origin a").attr("href"))
        .isEqualTo("/learn/lessons/plants#exercise:garden/tall-plants");
  }
}
