package org.lectern.web.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.JAVA;
import static org.lectern.web.TaughtClass.SQL;
import static org.lectern.web.TaughtClass.in;
import static org.lectern.web.TaughtClass.next;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;

class AssignmentsTest {
  private final TaughtClass taught = new TaughtClass();
  private final Guest instructor = taught.browser;

  @AfterEach
  void end() {
    taught.close();
  }

  private static Guest.Reply answer(SignedIn learner, String exercise, String code)
      throws Exception {
    return learner.browser().graded(learner.browser().submit(exercise, code));
  }

  private static Guest.Reply respond(Guest visitor, String question, String response)
      throws Exception {
    return visitor.graded(visitor.post("question", "question", question, "response", response));
  }

  private List<String> gradebook() {
    return instructor.get(taught.path + "/gradebook").texts("td.score");
  }

  @ParameterizedTest
  @CsvSource({
    "title, ' ', cannot be empty",
    "due, 2001-01-01T00:00, before the opening",
    "due, next week, a date and a time",
    "due, 2100-03-28T02:30, the clocks go forward",
    "solutions, 2001-01-01T00:00, Choose a later time",
    "attempts, 0, from 1 to 100",
    "latePercent, 150, from 0 to 100",
    "points:" + SQL + ", -1, from 0 to 1000"
  })
  void aFormThatIsRefusedSaysWhyAndKeepsWhatWasTyped(String field, String typed, String why) {
    next(instructor.post(taught.path + "/settings", "name", "Plots <1>", "zone", "Europe/Berlin"));
    Guest.Reply form =
        taught.assignment(taught.path + "/assignments/new", field, typed, "item", SQL);
    assertThat(form.status()).isEqualTo(422);
    assertThat(form.texts(".error")).singleElement().asString().contains(why);
    assertThat(form.html().select("[aria-invalid=true]").val()).isEqualTo(typed.strip());
    assertThat(form.html().select("[name=item][checked]").val()).isEqualTo(SQL);
    assertThat(instructor.get(taught.path).texts("tbody tr")).isEmpty();
  }

  @Test
  void aLearnerSeesOnlyTheTitleOfAnAssignmentThatHasYetToOpen() {
    Guest learner = taught.learner().browser();
    String assignment = taught.assign("item", SQL, "opens", in(2));
    assertThat(learner.get(taught.path).texts(".tiles li"))
        .singleElement()
        .asString()
        .contains("Opens");
    assertThat(learner.get(assignment).status()).isEqualTo(404);
  }

  @Test
  void aLearnerPastTheLimitAndAGuestAreBothRefused() throws Exception {
    SignedIn learner = taught.learner();
    String assignment = taught.assign("item", SQL, "attempts", "1");
    assertThat(answer(learner, TestCourse.SQL, "SELEC").verdict()).isEqualTo("invalid");
    assertThat(learner.browser().get(assignment).html().text()).contains("1 attempt left");
    answer(learner, TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL);

    Guest.Reply refused = learner.browser().submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    assertThat(refused.status()).isEqualTo(409);
    assertThat(refused.texts(".headline")).containsExactly("No attempts left");
    assertThat(
            new Guest(SharedSite.ADDRESS)
                .submit(TestCourse.SQL, TestCourse.RIGHT_SQL)
                .texts(".headline"))
        .containsExactly("Reserved for a class");
    assertThat(gradebook()).containsExactly("0");
  }

  @Test
  void aQuestionHasOneAttemptUnlessTheInstructorSaysOtherwise() throws Exception {
    Guest learner = taught.learner().browser();
    assertThat(
            instructor
                .get(taught.path + "/assignments/new")
                .html()
                .select("[name=questionAttempts]")
                .val())
        .isEqualTo("1");
    String assignment = taught.assign("item", SQL, "item", "QUESTION:frost");
    assertThat(respond(learner, "frost", "1").verdict()).isEqualTo("incorrect");
    assertThat(respond(learner, "frost", "0").texts(".headline"))
        .containsExactly("No attempts left");
    learner.graded(learner.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL));
    learner.graded(learner.submit(TestCourse.SQL, TestCourse.RIGHT_SQL));
    assertThat(gradebook()).containsExactly("5");
    assertThat(learner.get(assignment).texts(".terms div"))
        .contains("Attempts at an exercise No limit; the best counts", "Attempts at a question 1");

    next(
        taught.assignment(
            assignment + "/edit", "item", SQL, "item", "QUESTION:frost", "questionAttempts", ""));
    respond(learner, "frost", "0");
    assertThat(gradebook()).containsExactly("6");
  }

  @Test
  void keysAndExplanationsAreHiddenFromLearnersAndGuestsUntilTheDate() throws Exception {
    Guest learner = taught.learner().browser();
    Guest guest = new Guest(SharedSite.ADDRESS);
    String[] items = {
      "item",
      SQL,
      "item",
      "QUESTION:seeds",
      "due",
      in(-2),
      "solutions",
      in(2),
      "questionAttempts",
      ""
    };
    String assignment = taught.assign(items);
    for (Guest visitor : List.of(learner, guest)) {
      Guest.Reply right = visitor.graded(visitor.submit(TestCourse.SQL, TestCourse.RIGHT_SQL));
      Guest.Reply wrong = respond(visitor, "seeds", "7");
      assertThat(List.of(right.verdict(), wrong.verdict())).containsExactly("correct", "incorrect");
      assertThat(
              List.of(
                  right,
                  wrong,
                  visitor.get("answers/" + wrong.answerId()),
                  visitor.post("solution", "exercise", TestCourse.SQL, "give-up", ""),
                  visitor.get("attempts/" + TestCourse.SQL),
                  visitor.get("search?q=metre"),
                  visitor.get("review"),
                  visitor.get("account/export"),
                  visitor.get("lessons/plants"),
                  visitor.get("lessons/quiz"),
                  visitor.get("exercises/" + TestCourse.SQL),
                  visitor.get(assignment)))
          .allSatisfy(
              reply ->
                  assertThat(reply.html().text())
                      .doesNotContain("SECRET", "78477", "height > 100"));
    }

    items[7] = in(-1);
    next(taught.assignment(assignment + "/edit", items));
    assertThat(learner.get(assignment).html().text()).contains("SECRET A metre", "78477");
    assertThat(guest.get("lessons/quiz").html().text()).contains("78477");
    assertThat(learner.get("account/export").html().text()).contains("78477");
    assertThat(guest.post("solution", "exercise", TestCourse.SQL).html().text())
        .contains("height > 100");
  }

  @Test
  void theInstructorIsToldOfASolutionThatWasOpenedBeforeTheTaskWasSet() throws Exception {
    SignedIn learner = taught.learner();
    learner.browser().post("solution", "exercise", TestCourse.SQL, "give-up", "");
    String sheet = taught.assign("item", SQL, "item", JAVA) + "/learners/" + learner.id();
    answer(learner, TestCourse.SQL, TestCourse.RIGHT_SQL);
    answer(learner, TestCourse.JAVA, TestCourse.RIGHT_JAVA);
    assertThat(instructor.get(sheet).html().select(".work:has(.notice)").eachAttr("id"))
        .containsExactly("task-1");
  }

  @Test
  void aLateAnswerLosesPointsUntilAnExtensionCoversIt() throws Exception {
    SignedIn learner = taught.learner();
    String assignment =
        taught.assign("item", SQL, "due", in(-30), "lateDays", "3", "latePercent", "15");
    answer(learner, TestCourse.SQL, TestCourse.RIGHT_SQL);
    assertThat(gradebook()).containsExactly("3.5 late");
    assertThat(learner.browser().get("lessons/plants").html().select(".assigned").text())
        .contains("3.5 of 5 points", "2 days late, which took off 30%");

    String extension = assignment + "/learners/" + learner.id() + "/extension";
    next(instructor.post(extension, "due", in(1)));
    assertThat(gradebook()).containsExactly("5");
    next(instructor.post(extension, "due", ""));
    assertThat(gradebook()).containsExactly("3.5 late");
  }

  @Test
  void anOverrideAndItsCommentReachTheLearnerAndTheExportAsText() throws Exception {
    String name = "=HYPERLINK(\"<b>\")";
    SignedIn learner =
        taught.join(
            SignedIn.to(
                SharedSite.SITE
                    .store()
                    .accounts()
                    .add("f@sheet.test", name, Role.LEARNER, "none")));
    String assignment = taught.assign("item", SQL, "item", JAVA, "title", "+Homework");
    answer(learner, TestCourse.JAVA, TestCourse.HALF_RIGHT_JAVA);
    String marks = assignment + "/learners/" + learner.id() + "/marks";
    next(instructor.post(marks, "points:" + SQL, "4,25", "comment:" + SQL, "<i>On paper</i>"));

    assertThat(learner.browser().get(assignment).texts(".comment"))
        .containsExactly("From your instructor: <i>On paper</i>");
    assertThat(instructor.get(taught.path + "/gradebook").texts("tbody th").get(0))
        .startsWith(name);
    assertThat(instructor.get(taught.path + "/gradebook.csv").response().body().lines())
        .containsExactly(
            "\uFEFF\"Name\",\"Email\",\"'+Homework (10)\",\"Total (10)\"",
            "\"'=HYPERLINK(\"\"<b>\"\")\",\"f@sheet.test\",6.75,6.75");
    assertThat(instructor.get(assignment + "/scores.csv").response().body())
        .endsWith(",4.25,2.5,6.75,0,\"1. Tall plants: <i>On paper</i>\"\r\n");
  }

  @Test
  void wrongAnswersAreGroupedByWhatIsWrongAndNotByTheirSpelling() throws Exception {
    List<SignedIn> learners = List.of(taught.learner(), taught.learner(), taught.learner());
    String assignment =
        taught.assign("item", SQL, "item", "QUESTION:frost", "questionAttempts", "");
    answer(learners.get(0), TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL);
    answer(learners.get(0), TestCourse.SQL, TestCourse.RIGHT_SQL);
    answer(learners.get(1), TestCourse.SQL, "select p.name from plants p where p.height>=100;");
    answer(learners.get(2), TestCourse.SQL, "SELECT id, name FROM plants WHERE height > 100");
    for (String guess : List.of("1", "2", "3")) {
      respond(learners.get(2).browser(), "frost", guess);
    }
    respond(learners.get(1).browser(), "frost", "0");

    Guest.Reply mistakes = instructor.get(assignment + "/mistakes/1");
    assertThat(mistakes.html().select(".mistake"))
        .extracting(group -> group.select(".names li").size())
        .containsExactly(2, 1);
    assertThat(mistakes.texts(".mistake pre").get(0)).isEqualTo(TestCourse.NEARLY_RIGHT_SQL);

    Guest.Reply insights = instructor.get(taught.path + "/insights");
    assertThat(insights.texts("[aria-label=Progress] td.numeric")).containsExactly("0", "3", "0");
    assertThat(insights.texts("[aria-label=The hardest tasks] tbody tr"))
        .containsExactly(
            "Tall plants Homework 0 1 2",
            "At how many degrees Celsius does water freeze? Homework 1 0 1");
    assertThat(insights.texts("[aria-label=Who is stuck] tbody th"))
        .containsExactly(learners.get(2).account().name());
    assertThat(insights.html().select("polyline").attr("points")).endsWith(",66.7");
  }
}
