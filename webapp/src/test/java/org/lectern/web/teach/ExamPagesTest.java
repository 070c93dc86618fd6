package org.lectern.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.Patience;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.Store;

/** Looks on every page, and in the API, for what an exam must keep back. */
@Tag("slow")
class ExamPagesTest {
  private static final String PRIVATE = "garden/greet";
  private static final String PRIVATE_TITLE = "Greet the gardener";

  private final Store store = SharedSite.SITE.store();
  @AutoClose private final TaughtClass room = new TaughtClass();
  private final SignedIn learner = room.learner();
  private final Guest zoe = learner.browser();
  private final String token = store.tokens().create(learner.id(), "Exam");

  @Test
  void withoutFeedbackNothingTellsAVerdictOrShowsEarlierWorkUntilTheRelease() throws Exception {
    String earlier =
        zoe.graded(zoe.submit(TestCourse.SQL, TestCourse.RIGHT_SQL + " -- earlier_work"))
            .answerId();
    String hint = zoe.post("hint", "exercise", TestCourse.SQL).texts(".hint p").get(0);
    String homework = room.assign("item", TaughtClass.SQL, "item", "EXERCISE:" + PRIVATE);
    String exam = exam("examFeedback", "NOTHING");
    assertThat(everything(exam, homework, "answers/" + earlier))
        .doesNotContain(PRIVATE_TITLE, "earlier_work", hint);
    assertThat(zoe.get("exercises/" + PRIVATE).status()).isEqualTo(404);

    TaughtClass.next(zoe.post(exam + "/start"));
    assertThat(zoe.get(exam).html().text()).contains(PRIVATE_TITLE);
    Guest.Reply right = zoe.submit(TestCourse.JAVA, TestCourse.RIGHT_JAVA);
    Guest.Reply wrong = zoe.post("question", "question", "heap", "response", "soup");
    assertThat(List.of(right.verdict(), wrong.verdict())).containsOnly("withheld");
    assertThat(right.html().text()).isEqualTo(wrong.html().text());
    awaitVerdicts();
    room.browser.post(
        exam + "/learners/" + learner.id() + "/marks",
        "comment:" + TaughtClass.JAVA,
        "SECRET comment");

    String[] pages = {
      exam,
      homework,
      "answers/" + earlier,
      "answers/" + right.answerId(),
      "api/v1/answers/" + right.answerId(),
      "api/v1/answers/" + earlier
    };
    String[] kept = {
      "earlier_work",
      hint,
      "SECRET",
      "\"correct\"",
      "\"incorrect\"",
      "Correct",
      "tests passed",
      "card solved"
    };
    assertThat(everything(pages)).contains("return 2 * n").doesNotContain(kept);
    assertThat(zoe.get(exam).texts(".assigned b"))
        .containsExactlyInAnyOrder("5 points", "5 points", "5 points", "1 point");
    assertThat(zoe.get(exam + "/total").status()).isEqualTo(404);
    assertThat(points()).isEqualTo("5");
    assertThat(zoe.get("review").texts(".question")).isEmpty();
    assertThat(zoe.post("recall", "question", "heap", "response", "compost").status())
        .isEqualTo(404);
    assertThat(zoe.post("solution", "exercise", TestCourse.SQL, "give-up", "yes").html().text())
        .contains("hidden until");
    Guest guest = new Guest(SharedSite.ADDRESS);
    assertThat(
            List.of(
                zoe.post("hint", "exercise", TestCourse.SQL),
                guest.post("hint", "exercise", TestCourse.SQL),
                guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL),
                room.browser.post(exam + "/release")))
        .map(Guest.Reply::status)
        .containsOnly(409);

    TaughtClass.next(zoe.post(exam + "/finish"));
    assertThat(everything(pages))
        .doesNotContain(kept)
        .doesNotContain(PRIVATE_TITLE, "return 2 * n");
    assertThat(zoe.post("run", "exercise", PRIVATE, "code", "1").status()).isEqualTo(404);
    assertThat(zoe.submit(PRIVATE, "1").html().text()).contains("The exam is over");

    TaughtClass.next(room.browser.post(exam + "/release"));
    assertThat(everything(pages))
        .contains(
            kept[0],
            hint,
            "SECRET comment",
            "\"correct\"",
            "\"incorrect\"",
            "tests passed",
            "card solved",
            PRIVATE_TITLE);
    assertThat(points()).isEqualTo("10");
  }

  @Test
  void rightOrWrongTellsNoCounterexampleTestOrPartOfTheScore() throws Exception {
    String exam = exam("examFeedback", "RIGHT_OR_WRONG");
    TaughtClass.next(zoe.post(exam + "/start"));

    for (Guest.Reply reply :
        List.of(
            zoe.submit(TestCourse.JAVA, TestCourse.HALF_RIGHT_JAVA),
            zoe.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL))) {
      assertThat(zoe.graded(reply).html().text()).isEqualTo("Not yet This answer is not right.");
      assertThat(api("v1/answers/" + reply.answerId()).response().body())
          .contains("\"score\":0.0", "\"counterexample\":null");
    }
    assertThat(zoe.graded(zoe.submit(TestCourse.SQL, "SELECT nothing FROM plants")).html().text())
        .contains("nothing");
    assertThat(points()).isEqualTo("0");
    assertThat(zoe.graded(zoe.submit(TestCourse.SQL, TestCourse.RIGHT_SQL)).verdict())
        .isEqualTo("correct");
    assertThat(points()).isEqualTo("5");
  }

  @Test
  void aPrivateTaskThatWasNotDrawnTakesNoAnswer() {
    String exam = exam("draw", "1", "points:QUESTION:heap", "5");
    Guest without =
        Stream.generate(() -> room.learner().browser())
            .peek(one -> TaughtClass.next(one.post(exam + "/start")))
            .filter(one -> !one.get(exam).html().text().contains(PRIVATE_TITLE))
            .findFirst()
            .orElseThrow();

    assertThat(without.submit(PRIVATE, "1").status()).isEqualTo(404);
  }

  @Test
  void theAccessCodeAllowsFiveTriesAtATime() {
    String exam = exam("examCode", "Blue Fern");
    assertThat(zoe.get(exam).response().body()).doesNotContain("Fern");
    for (int tries = 0; tries < 5; tries++) {
      assertThat(zoe.post(exam + "/start", "code", "guess").status()).isEqualTo(422);
    }
    assertThat(zoe.post(exam + "/start", "code", "Blue Fern").status()).isEqualTo(429);
    assertThat(zoe.post(exam + "/draft", "exercise", PRIVATE, "code", "1").status()).isEqualTo(409);

    TaughtClass.next(room.learner().browser().post(exam + "/start", "code", " bluefern"));
    assertThat(room.browser.get(exam + "/live").texts("[data-live] h2"))
        .containsExactly("1 writing, 0 finished, 1 not started");
    assertThat(room.assignment(exam + "/edit", "exam", "").html().text()).contains("stays an exam");
  }

  @Test
  void networksHoldAtTheStartAndForAsLongAsTheExamRuns() {
    assertThat(
            room.assignment(
                    room.path + "/assignments/new",
                    "exam",
                    "on",
                    "item",
                    TaughtClass.SQL,
                    "examNetworks",
                    "192.0.2")
                .html()
                .text())
        .contains("\"192.0.2\" is no network");
    String exam = exam("examNetworks", "192.0.2.0/24");
    String start = "csrf=" + zoe.csrf();
    assertThat(zoe.post(exam + "/start").status()).isEqualTo(403);
    assertThat(
            zoe.send(
                    zoe.form(exam + "/start", start)
                        .header("X-Forwarded-For", "192.0.2.1, 203.0.113.9"))
                .status())
        .isEqualTo(403);
    TaughtClass.next(
        zoe.send(zoe.form(exam + "/start", start).header("X-Forwarded-For", "192.0.2.1")));

    assertThat(zoe.send(zoe.request(exam).header("X-Forwarded-For", "192.0.2.2")).html().text())
        .contains(PRIVATE_TITLE);
    assertThat(
            List.of(
                zoe.get(exam),
                zoe.get("exercises/" + PRIVATE),
                zoe.get("account/export"),
                zoe.submit(PRIVATE, "1"),
                api("v1/me")))
        .map(Guest.Reply::status)
        .containsOnly(403);
  }

  private String exam(String... fields) {
    return room.assign(
        Stream.concat(
                Stream.of(fields),
                Stream.of(
                    "title",
                    "Final",
                    "exam",
                    "on",
                    "examMinutes",
                    "60",
                    "item",
                    TaughtClass.SQL,
                    "item",
                    TaughtClass.JAVA,
                    "item",
                    "EXERCISE:" + PRIVATE,
                    "item",
                    "QUESTION:heap"))
            .toArray(String[]::new));
  }

  /** All that the learner can read, on these pages and on those that every learner has. */
  private String everything(String... pages) {
    return Stream.concat(
            Stream.of(pages),
            Stream.of(
                "",
                room.path,
                "lessons/plants",
                "lessons/quiz",
                "exercises/" + TestCourse.JAVA,
                "attempts/" + TestCourse.SQL,
                "attempts/" + TestCourse.JAVA,
                "search?q=gardener",
                "review?early",
                "account/export",
                "api/v1/" + room.path + "/grades"))
        .map(page -> page.startsWith("api/") ? api(page.substring(4)) : zoe.get(page))
        .peek(
            reply ->
                assertThat(reply.status()).as(reply.response().uri().toString()).isEqualTo(200))
        .map(reply -> reply.response().body())
        .collect(Collectors.joining());
  }

  private String points() {
    return JsonParser.parseString(api("v1/" + room.path + "/grades").response().body())
        .getAsJsonObject()
        .getAsJsonArray("learners")
        .get(0)
        .getAsJsonObject()
        .get("points")
        .getAsString();
  }

  private Guest.Reply api(String path) {
    return zoe.send(zoe.request("api/" + path).header("Authorization", "Bearer " + token));
  }

  private void awaitVerdicts() throws Exception {
    Patience.until(
        "the verdicts",
        () ->
            Optional.of(store.learnerData().answers(learner.id()))
                .filter(
                    ids ->
                        ids.stream()
                            .allMatch(
                                id -> store.answers().find(id).orElseThrow().verdict() != null)));
  }
}
