package org.lectern.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.next;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.Patience;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;

/**
 * Assistants, sections, the grade log and the preview. RouteWalkTest tries each route as an
 * assistant.
 */
class StaffTest {
  private static final String POINTS = "points:" + TaughtClass.SQL;

  private static SignedIn assistant(TaughtClass taught, String section) {
    SignedIn assistant = SignedIn.as(Role.LEARNER);
    next(
        taught.browser.post(
            taught.path + "/assistants",
            "assistant",
            assistant.account().email(),
            "section",
            section));
    return assistant;
  }

  private static List<String> log(TaughtClass taught) {
    return taught.browser.get(taught.path + "/log").texts("tbody tr");
  }

  @Test
  void anAssistantMarksButGivesNoExtensionAndEachChangeIsLogged() {
    try (TaughtClass taught = new TaughtClass()) {
      SignedIn learner = taught.learner();
      SignedIn assistant = assistant(taught, "");
      String assignment = taught.assign("item", TaughtClass.SQL, POINTS, "5");
      String sheet = assignment + "/learners/" + learner.id();

      next(assistant.browser().post(sheet + "/marks", POINTS, "3.5", "due", TaughtClass.in(99)));
      next(assistant.browser().post(sheet + "/marks", POINTS, "3.5"));
      assertThat(log(taught))
          .singleElement()
          .asString()
          .contains(assistant.account().email(), learner.account().name())
          .endsWith("Override – 3.5");
      assertThat(taught.browser.get(sheet).html().select("[name=due]").val()).isEmpty();

      next(taught.browser.post(sheet + "/extension", "extraAttempts", "2"));
      next(taught.assignment(assignment + "/edit", "item", TaughtClass.SQL, POINTS, "8"));
      next(taught.browser.post(assignment + "/delete"));
      assertThat(log(taught))
          .anyMatch(line -> line.endsWith("Extension – Extra attempts: 2"))
          .anyMatch(line -> line.endsWith("Possible points 5 8"))
          .first()
          .asString()
          .contains(taught.instructor.account().email(), "Deleted");

      next(taught.browser.post(taught.path + "/assistants/" + assistant.id() + "/remove"));
      assertThat(assistant.browser().get(taught.path).status()).isEqualTo(404);
    }
  }

  @Test
  void aRegradeIsLoggedOnceForEachScoreThatItMoves() throws Exception {
    try (TaughtClass taught = new TaughtClass()) {
      String assignment = taught.assign("item", TaughtClass.SQL, POINTS, "5");
      Answers answers = SharedSite.SITE.store().answers();
      long learner = taught.learner().id();
      // In one transaction, so that the site never sees the answer waiting.
      SharedSite.SITE
          .store()
          .jdbi()
          .useTransaction(
              handle -> {
                Answer wrong =
                    answers.add(
                        learner, TestCourse.exercise(TestCourse.SQL), TestCourse.NEARLY_RIGHT_SQL);
                answers.record(wrong.id(), Verdict.of(Status.CORRECT, "As first graded."));
              });
      String regrade = next(taught.browser.post(assignment + "/regrade", "item", TaughtClass.SQL));

      Patience.until(
          "the regrade",
          () ->
              Optional.of(taught.browser.post(regrade + "/apply"))
                  .filter(reply -> reply.status() == 303));
      next(taught.browser.post(regrade + "/apply"));

      assertThat(log(taught))
          .singleElement()
          .asString()
          .contains(taught.instructor.account().email())
          .endsWith("Regrade 5 0");
    }
  }

  @Test
  void sectionsComeFromTheRosterOrByHandAndSurviveConfirmingAndAnotherImport() {
    try (TaughtClass taught = new TaughtClass()) {
      SignedIn ana = taught.learner();
      SignedIn ben = taught.learner();
      String row = "\nAna," + ana.account().email();
      taught.importRoster(
          taught.upload(
              ("Student,Email,ID,SIS User ID,Section" + row + ",7,0042,Lab 1").getBytes(UTF_8)));
      next(taught.browser.post(taught.path + "/roster/confirm", "learners", "" + ana.id()));
      taught.importRoster(taught.upload(("Name,Email" + row).getBytes(UTF_8)));
      next(
          taught.browser.post(
              taught.path + "/learners/" + ben.id(), "section", "Lab 2", "studentId", "9"));
      taught.assign("item", TaughtClass.SQL);

      assertThat(taught.browser.get(taught.path + "/learners").texts("tbody tr").get(0))
          .contains("0042", "Lab 1");
      assertThat(
              assistant(taught, "Lab 2")
                  .browser()
                  .get(taught.path + "/gradebook.csv")
                  .response()
                  .body())
          .contains(ben.account().email())
          .doesNotContain(ana.account().email());
    }
  }

  @Test
  void anotherInstructorCannotResetAnAssistantsPassword() {
    try (TaughtClass taught = new TaughtClass();
        TaughtClass other = new TaughtClass()) {
      String assistant = "" + other.join(assistant(taught, "")).id();

      assertThat(other.browser.post("reset-link", "learner", assistant).status()).isEqualTo(404);
      assertThat(taught.browser.post("reset-link", "learner", assistant).status()).isEqualTo(404);
    }
  }

  @Test
  void thePreviewHasTheLearnersCardsAndTerms() {
    try (TaughtClass taught = new TaughtClass()) {
      String assignment = taught.assign("item", TaughtClass.SQL, "attempts", "2");
      String shown = "h1, .terms, .total, .card-title, .assigned";

      assertThat(taught.browser.get(assignment + "/preview").texts(shown))
          .anyMatch(text -> text.contains("2 attempts left"))
          .isEqualTo(taught.learner().browser().get(assignment).texts(shown));
    }
  }

  @Test
  void aCopyKeepsLocalTimesAcrossDaylightSavingAndHasNoLearners() {
    try (TaughtClass taught = new TaughtClass()) {
      taught.learner();
      next(taught.browser.post(taught.path + "/settings", "zone", "Europe/Berlin"));
      String old =
          taught.assign(
              "item",
              TaughtClass.SQL,
              POINTS,
              "7",
              "opens",
              "2021-01-11T09:00",
              "due",
              "2021-01-25T23:59");
      next(
          taught.browser.post(
              old + "/marking/1/rubric",
              "version",
              "0",
              "byHand",
              "4",
              "row",
              "1",
              "label:1",
              "Clear names",
              "points:1",
              "2"));

      String copy =
          next(taught.browser.post(taught.path + "/copy", "name", "Spring", "start", "2021-03-22"));

      String assignment =
          taught.browser.get(copy).html().select("tbody a").attr("href").replace("/learn/", "");
      assertThat(taught.browser.get(assignment).html().text())
          .contains(
              "Mon 22 Mar 2021, 09:00 CET", "Mon 5 Apr 2021, 23:59 CEST", "Nobody has joined");
      assertThat(taught.browser.get(copy).texts("tbody td").toString()).contains("of 7");
      assertThat(taught.browser.get(assignment + "/marking/1/rubric").response().body())
          .contains("Clear names");
      next(taught.browser.post(copy + "/delete", "confirm", "Spring"));
    }
  }
}
