package org.lectern.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.ScoreOverride;

/** What reaches the LMS and what comes from it, with two nodes at work. */
@Tag("slow")
class LmsSyncTest {
  private ConnectedLms site;
  private MockLms lms;
  private Guest teacher;
  private ClassStore teaching;

  @BeforeEach
  void connect() throws Exception {
    site = new ConnectedLms();
    lms = site.lms;
    teaching = site.store.teaching();
    teacher = site.enter("tess", "Instructor");
  }

  @AfterEach
  void remove() {
    site.close();
  }

  /** An assignment of 5 points, with a column in the LMS. */
  private Assignment assign(int dueInHours, String... more) throws Exception {
    Stream<String> fields =
        Stream.of(
            "title",
            "Homework",
            "opens",
            TaughtClass.in(-48),
            "due",
            TaughtClass.in(dueInHours),
            "item",
            TaughtClass.SQL);
    String path =
        TaughtClass.next(
            teacher.post(
                site.path() + "/assignments/new",
                Stream.concat(fields, Stream.of(more)).toArray(String[]::new)));
    TaughtClass.next(teacher.post(path + "/lms-column"));
    site.workUntil("a column", () -> lms.columns.size() == 1);
    return teaching.assignments().of(site.room()).get(0);
  }

  private void override(Assignment assignment, String user, int hundredths) {
    teaching
        .assignments()
        .mark(
            assignment,
            site.account(user).id(),
            assignment.tasks().get(0).item(),
            new ScoreOverride(new Points(hundredths), ""));
  }

  private void await(String user, String score) throws Exception {
    site.workUntil(user + " to have " + score, () -> lms.score(user).equals(score));
  }

  private String state() {
    return teacher.get(site.path() + "/lms").html().text();
  }

  @Test
  void theNewestScoreArrivesAfterAnOutageAndItsStateIsShown() throws Exception {
    Assignment assignment = assign(24);
    Guest ana = site.enter("ana", "Learner");
    site.enter("idle", "Learner");
    ana.graded(ana.submit(TestCourse.SQL, TestCourse.RIGHT_SQL));
    await("ana", "5.0/5.0");

    lms.down = true;
    override(assignment, "ana", 100);
    site.workUntil("a failure", () -> state().matches(".*<i>ana Homework 1 .*status 503.*"));
    lms.down = false;
    override(assignment, "ana", 250);
    await("ana", "2.5/5.0");
    site.workUntil("the state", () -> state().contains("1 sent, 0 waiting"));

    assertThat(lms.scoresByUser).containsOnlyKeys("ana");
    assertThat(lms.columns).hasSize(1);
    assertThat(ana.get("account/export").response().body()).contains("lti_grades", lms.origin);
  }

  @Test
  void missedWorkIsZeroUntilAnExtensionTakesThatBack() throws Exception {
    Assignment assignment = assign(-1);
    site.enter("ana", "Learner");
    await("ana", "0.0/5.0");

    teaching
        .assignments()
        .extend(
            assignment,
            site.account("ana").id(),
            new Extension(Instant.now().plusSeconds(3600), 0));
    await("ana", "none");
  }

  /** Each turn reads the roster first. So after a few reads, a whole turn has ended. */
  private void awaitWholeTurn() throws Exception {
    int before = lms.requests.get();
    readRoster("a whole turn", () -> lms.requests.get() >= before + 5);
  }

  @Test
  void anExamsScoreWaitsForItsRelease() throws Exception {
    String exam = assign(24, "exam", "on", "examFeedback", "NOTHING").path().substring(1);
    Guest ana = site.enter("ana", "Learner");
    TaughtClass.next(ana.post(exam + "/start"));
    ana.graded(ana.submit(TestCourse.SQL, TestCourse.RIGHT_SQL));
    TaughtClass.next(ana.post(exam + "/finish"));
    awaitWholeTurn();
    assertThat(lms.scoresByUser).isEmpty();

    TaughtClass.next(teacher.post(exam + "/release"));
    await("ana", "5.0/5.0");
  }

  @Test
  void marksWaitForTheirRelease() throws Exception {
    String marking = assign(24).path().substring(1) + "/marking";
    TaughtClass.next(
        teacher.post(
            marking + "/1/rubric",
            "version",
            "0",
            "byHand",
            "4",
            "row",
            "1",
            "label:1",
            "Clear",
            "points:1",
            "3"));
    Guest ana = site.enter("ana", "Learner");
    String answer = ana.graded(ana.submit(TestCourse.SQL, TestCourse.RIGHT_SQL)).answerId();
    TaughtClass.next(teacher.post(marking + "/1/answers/" + answer, "tick:1", "on"));
    await("ana", "1.0/5.0");
    awaitWholeTurn();
    assertThat(lms.score("ana")).isEqualTo("1.0/5.0");

    TaughtClass.next(teacher.post(marking + "/release", "shown", "true"));
    await("ana", "4.0/5.0");
  }

  @Test
  void aColumnThatWasDeletedInTheLmsIsForgotten() throws Exception {
    Assignment assignment = assign(24);
    site.enter("ana", "Learner");
    site.workUntil("the state", () -> state().contains("0 sent"));
    lms.columns.clear();
    override(assignment, "ana", 100);

    site.workUntil("the offer of a new column", () -> state().contains("Not in the LMS"));
  }

  @Test
  void deletingAnAccountGivesNoNewAttempts() throws Exception {
    Assignment assignment = assign(24, "attempts", "1");
    Guest ana = site.enter("ana", "Learner");
    ana.graded(ana.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL));
    assertThat(ana.post("account", "action", "delete").status()).isEqualTo(400);
    TaughtClass.next(
        ana.post(
            "account",
            "action",
            "delete",
            "sure",
            ana.get("account").html().select("[name=sure]").val()));

    assertThat(site.enter("ana", "Learner").submit(TestCourse.SQL, TestCourse.RIGHT_SQL).status())
        .isEqualTo(409);
    assertThat(teaching.gradebooks().of(site.room(), List.of(assignment)).rows()).hasSize(1);
  }

  private static Map<String, Object> member(String user, String role, String status) {
    return Map.of("user_id", user, "name", "<i>" + user, "roles", List.of(role), "status", status);
  }

  private List<String> learners() {
    return teaching.members().of(site.room().id(), Member.Seat.LEARNER).stream()
        .map(Member::name)
        .toList();
  }

  private void readRoster(String what, Supplier<Boolean> done) throws Exception {
    site.workUntil(
        what,
        () -> {
          teacher.post(site.path() + "/lms", "action", "roster");
          return done.get();
        });
  }

  @Test
  void everyPageOfTheRosterIsReadAndAnIncompleteOneChangesNothing() throws Exception {
    Guest colleague = site.enter("carl", "Instructor");
    lms.members.addAll(
        List.of(
            member("carl", "Instructor", "Inactive"),
            member("ana", "Learner", "Active"),
            member("gone", "Learner", "Inactive"),
            member("ben", MockLms.ROLE + "Learner", "Active")));
    readRoster("the roster", () -> learners().equals(List.of("<i>ana", "<i>ben")));
    assertThat(colleague.get(site.path() + "/gradebook").status()).isEqualTo(404);
    assertThat(teacher.get(site.path() + "/learners").texts("tbody .pill"))
        .containsExactly("Not joined yet", "Not joined yet");
    site.enter("ana", "Learner");
    assertThat(learners()).hasSize(2);

    try (MockLms elsewhere = new MockLms("")) {
      lms.lastPageLink = elsewhere.origin + "/members?page=0";
      lms.members.remove(3);
      readRoster("a refusal", () -> state().contains("sends nothing there"));
      assertThat(elsewhere.requests).hasValue(0);
    }
    assertThat(learners()).hasSize(2);
    lms.lastPageLink = "";
    readRoster("a removal", () -> learners().equals(List.of("<i>ana")));
  }
}
