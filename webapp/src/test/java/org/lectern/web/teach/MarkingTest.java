package org.lectern.web.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.next;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.work.Answers;

/** Three late answers to a task of 10 points, 4 of them by hand, with 25% off. */
@Tag("slow")
class MarkingTest {
  private final TaughtClass taught = new TaughtClass();
  private final Guest marker = taught.browser;
  private final SignedIn ann = taught.learner();
  private final String assignment =
      taught.assign(
          "item",
          TaughtClass.SQL,
          "points:" + TaughtClass.SQL,
          "10",
          "due",
          TaughtClass.in(-2),
          "lateDays",
          "2",
          "latePercent",
          "25");
  private final String task = assignment + "/marking/1";

  @AfterEach
  void close() {
    taught.close();
  }

  private Guest.Reply rubric(String version, String names) {
    return marker.post(
        task + "/rubric",
        "version",
        version,
        "byHand",
        "4",
        "row",
        "1",
        "label:1",
        "Clear <names>",
        "points:1",
        names,
        "row",
        "2",
        "label:2",
        "No repeats",
        "points:2",
        "1,5",
        "row",
        "3",
        "label:3",
        "Noise",
        "points:3",
        "-1");
  }

  private String answer(SignedIn learner, String code) throws Exception {
    return learner.browser().graded(learner.browser().submit(TestCourse.SQL, code)).answerId();
  }

  private String grades(SignedIn reader) {
    String token = SharedSite.SITE.store().tokens().create(reader.id(), "Grades");
    return marker
        .send(
            marker
                .request("api/v1/" + taught.path + "/grades")
                .header("Authorization", "Bearer " + token))
        .response()
        .body();
  }

  private void assertPoints(SignedIn learner, String points) {
    String email = learner.account().email();
    for (String page : List.of(taught.path + "/gradebook", assignment)) {
      assertThat(
              marker
                  .get(page)
                  .html()
                  .select("tr:contains(" + email + ") .score a")
                  .first()
                  .ownText())
          .isEqualTo(points);
    }
    for (String file : List.of(taught.path + "/gradebook.csv", assignment + "/scores.csv")) {
      assertThat(marker.get(file).response().body().replace("\"", ""))
          .containsPattern(email + "," + points + "," + points + "[,\r\n]");
    }
    assertThat(grades(taught.instructor)).contains(email + "\",\"points\":" + points + ",");
  }

  @Test
  void theGradebookItsFilesAndTheApiAgreeWithPointsWorkedOutByHand() throws Exception {
    SignedIn bo = taught.learner();
    SignedIn cy = taught.learner();
    next(rubric("0", "2.5"));
    String right = answer(ann, TestCourse.RIGHT_SQL);
    String wrong = answer(bo, TestCourse.NEARLY_RIGHT_SQL);
    String alike = answer(cy, TestCourse.NEARLY_RIGHT_SQL + " -- mine");
    assertPoints(ann, "4.5");
    assertThat(marker.get(taught.path + "/gradebook").texts(".score:contains(unmarked)"))
        .hasSize(3);
    assertThat(marker.get(assignment + "/scores.csv").response().body()).contains("Unmarked tasks");

    Guest.Reply page = marker.get(task + "/answers/" + wrong + "?names=hidden");
    assertThat(page.html().select(".alike input").eachAttr("name"))
        .containsExactly("also:" + alike);
    assertThat(page.response().body()).doesNotContain(bo.account().name(), cy.account().name());
    assertThat(
            next(
                marker.post(
                    task + "/answers/" + wrong,
                    "tick:1",
                    "on",
                    "tick:2",
                    "on",
                    "also:" + alike,
                    "on")))
        .endsWith("/" + right);
    next(marker.post(task + "/answers/" + right, "tick:1", "on", "tick:3", "on"));
    next(marker.post(assignment + "/learners/" + cy.id() + "/extension", "due", TaughtClass.in(5)));
    assertPoints(ann, "5.63"); // (6 + 2.5 - 1) * 0.75
    assertPoints(bo, "3"); // (2.5 + 1.5) * 0.75
    assertPoints(cy, "4");
    assertThat(marker.get(taught.path + "/gradebook").texts(".score:contains(unmarked)")).isEmpty();

    next(rubric("1", "2"));
    assertPoints(ann, "5.25");
    assertPoints(bo, "2.63");
    assertPoints(cy, "3.5");
    Guest.Reply stale = rubric("1", "3");
    assertThat(stale.status()).isEqualTo(409);
    assertThat(stale.html().select("[name=points:1]").val()).isEqualTo("3");
    assertPoints(cy, "3.5");
  }

  @Test
  void theMarkerWhoSavesSecondKeepsTheirTypingAndOverwritesNothing() throws Exception {
    next(rubric("0", "2.5"));
    String page = task + "/answers/" + answer(ann, TestCourse.RIGHT_SQL);
    next(marker.post(page, "version", "0", "tick:2", "on", "comment", "First"));
    Guest.Reply lost =
        marker.post(page, "version", "0", "tick:1", "on", "comment", "Second", "line:0:1", "Here");
    assertThat(lost.status()).isEqualTo(409);
    assertThat(lost.html().select("[role=alert]").text()).contains("First", "No repeats");
    assertThat(lost.texts("textarea")).containsExactly("Here", "Second");
    assertThat(lost.html().select("[checked]").eachAttr("name")).containsExactly("tick:1");
    assertPoints(ann, "5.63");
    next(marker.post(page, "version", lost.html().select("[name=version]").val(), "tick:1", "on"));
    assertPoints(ann, "6.38");
    assertThat(
            SharedSite.SITE
                .store()
                .teaching()
                .gradeLog()
                .of(Long.parseLong(taught.path.replace("classes/", "")), ann.id(), 0, 1))
        .extracting(
            change ->
                change.author().contains(taught.instructor.account().email())
                    + ": "
                    + change.before()
                    + " to "
                    + change.after())
        .containsExactly("true: No repeats (1.5); First to Clear <names> (2.5)");
  }

  @Test
  void aLearnerSeesNothingUntilTheReleaseAndCanThenAskForASecondLook() throws Exception {
    next(rubric("0", "2.5"));
    String id = answer(ann, TestCourse.RIGHT_SQL);
    String ask = assignment + "/marks/" + id + "/second-look";
    String before = allThatAnnSees();
    next(
        marker.post(
            task + "/answers/" + id,
            "tick:1",
            "on",
            "comment",
            "Well done",
            "line:0:1",
            "Turn it round"));
    assertThat(allThatAnnSees()).isEqualTo(before).doesNotContain("Clear <names>");
    assertThat(export()).doesNotContain("Well done");
    assertThat(ann.browser().post(ask, "reason:" + id, "Why?").status()).isEqualTo(404);

    next(marker.post(assignment + "/marking/release", "shown", "true"));
    assertThat(ann.browser().get(assignment + "/marks").html().text())
        .contains("6.38 of 10", "+2.5 Clear <names>", "Well done", "Turn it round");
    assertThat(grades(ann)).contains("6.38", "Turn it round");
    assertThat(export()).contains("Well done");
    assertThat(taught.learner().browser().post(ask, "reason:" + id, "Why?").status())
        .isEqualTo(404);
    next(ann.browser().post(ask, "reason:" + id, "Nothing repeats"));
    assertThat(ann.browser().post(ask, "reason:" + id, "Hurry").status()).isEqualTo(422);

    Guest.Reply queue = marker.get(taught.path + "/second-looks");
    assertThat(queue.html().text()).contains("Nothing repeats");
    String field = queue.html().select("main textarea").attr("name");
    String reply = taught.path + "/second-looks/" + field.replace("reply:", "");
    next(marker.post(reply, field, "It does"));
    assertThat(marker.post(reply, field, "Agreed").texts("main textarea"))
        .containsExactly("Agreed");
    assertThat(ann.browser().get(assignment + "/marks").html().text()).contains("Reply: It does");
  }

  @Test
  void aCommentStaysOnItsLineOfItsFile() {
    Answers answers = SharedSite.SITE.store().answers();
    AnswerFiles files =
        new AnswerFiles(Map.of("a/One.java", "one\r\ntwo", "b/Two.java", "three\n\n<five>"));
    long id = answers.add(ann.id(), TestCourse.exercise(TestCourse.SQL), files, null).id();
    answers.record(id, Verdict.of(Status.INCORRECT, "Not yet."));
    String page = task + "/answers/" + id;
    next(marker.post(page, "line:1:3", "Here"));
    assertThat(marker.get(page).texts("#marking h2")).startsWith("a/One.java", "b/Two.java");
    assertThat(marker.get(page).texts("li:has(textarea) code")).containsExactly("<five>");
    next(marker.post(assignment + "/marking/release", "shown", "true"));
    assertThat(ann.browser().get(assignment + "/marks").texts("li:has(.remark) code"))
        .containsExactly("<five>");
    assertThat(grades(ann)).contains("{\"file\":\"b/Two.java\",\"line\":3,\"text\":\"Here\"}");
    assertThat(export()).contains("b/Two.java");

    taught.assign("item", TaughtClass.SQL, "exam", "on", "examFeedback", "ALL");
    assertThat(ann.browser().get(assignment + "/marks").html().text())
        .as("while an exam has the task")
        .doesNotContain("<five>");
    assertThat(grades(ann) + export()).doesNotContain("b/Two.java");
  }

  private String export() {
    return SharedSite.SITE.store().learnerData().export(ann.id()).toString();
  }

  private String allThatAnnSees() {
    return grades(ann)
        + Stream.of(
                taught.path,
                assignment,
                assignment + "/total",
                assignment + "/marks",
                "lessons/plants")
            .map(page -> ann.browser().get(page).html().text())
            .toList();
  }
}
