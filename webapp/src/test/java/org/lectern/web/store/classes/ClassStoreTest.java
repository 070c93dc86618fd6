package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.verdict.Status.CORRECT;
import static org.lectern.grader.verdict.Status.ERROR;
import static org.lectern.grader.verdict.Status.INCORRECT;
import static org.lectern.grader.verdict.Status.INVALID;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AnswerRefusedException;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.work.Answer;

class ClassStoreTest {
  private static Term term;
  private static ClassStore teaching;

  @BeforeAll
  static void open(@TempDir Path folder) {
    term = new Term(folder);
    teaching = term.teaching;
  }

  @BeforeEach
  void begin() {
    term.begin();
  }

  @AfterAll
  static void close() {
    term.close();
  }

  private static void assertRefused(long learner, String heading) {
    assertThatThrownBy(() -> term.submit(learner))
        .isInstanceOfSatisfying(
            AnswerRefusedException.class,
            refused -> assertThat(refused.heading()).isEqualTo(heading));
  }

  @Test
  void ofAnswersSentAtOnceOnlyAsManyAsTheLimitAreStored() throws Exception {
    Assignment assignment = term.assign(3);
    long learner = term.learner();
    CyclicBarrier together = new CyclicBarrier(8);
    Callable<Boolean> submit =
        () -> {
          together.await();
          try {
            term.submit(learner);
            return true;
          } catch (AnswerRefusedException refused) {
            return false;
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    int accepted = 0;
    for (Future<Boolean> sent : threads.invokeAll(Collections.nCopies(8, submit))) {
      accepted += sent.get() ? 1 : 0;
    }
    threads.shutdown();
    assertThat(accepted).isEqualTo(3);
    assertThat(teaching.gradebooks().of(learner, assignment).scores().get(0).entries()).hasSize(3);
  }

  @Test
  void anAnswerHoldsAnAttemptWhileItWaitsAndGivesItBackIfItDoesNotRun() {
    Assignment assignment = term.assign(1);
    long learner = term.learner();
    Answer first = term.submit(learner);
    assertRefused(learner, "Wait for your verdict");
    term.store.answers().record(first.id(), Verdict.of(INVALID, "A syntax error."));
    term.answer(learner, INCORRECT);
    assertRefused(learner, "No attempts left");

    teaching.assignments().extend(assignment, learner, new Extension(null, 1));
    term.answer(learner, CORRECT);
    assertThat(term.points(learner, assignment)).isEqualTo("10");
  }

  @Test
  void theTimeThatCountsIsWhenTheAnswerArrived() {
    Assignment assignment = term.assign(0);
    long learner = term.learner();
    term.now = Term.DUE.plusSeconds(59);
    Answer answer = term.submit(learner);
    term.pass(Duration.ofDays(5));
    term.store.answers().record(answer.id(), Verdict.of(CORRECT, "Correct."));
    assertThat(term.points(learner, assignment)).isEqualTo("10");
  }

  @Test
  void aLimitedItemIsGradedOnlyAsAnAttemptUntilItsSolutionIsShown() {
    Assignment assignment = term.assign(1);
    long learner = term.learner();

    term.now = Term.OPENS.minusMillis(1);
    assertRefused(learner, "Not open yet");
    term.now = Term.OPENS;
    term.answer(learner, INCORRECT);
    term.answer(term.instructor, CORRECT);
    term.now = Term.SOLUTIONS.minusMillis(1);
    assertRefused(learner, "No attempts left");
    term.now = Term.SOLUTIONS;
    term.answer(learner, CORRECT);
    assertThat(term.points(learner, assignment)).isEqualTo("0");
  }

  @Test
  void anExtensionKeepsTheSolutionFromItsLearnerAndFromGuestsButNotFromClassmates() {
    Assignment assignment = term.assign(0);
    long extended = term.learner();
    long classmate = term.learner();
    AssignmentRules rules = teaching.rules();
    assertThat(rules.hiddenUntil(classmate, term.item)).contains(Term.SOLUTIONS);
    assertThat(rules.hiddenUntil(term.instructor, term.item)).isEmpty();

    teaching
        .assignments()
        .extend(assignment, extended, new Extension(Instant.parse("2027-03-25T11:59:00Z"), 0));
    term.now = Term.SOLUTIONS;
    Instant afterLateDays = Instant.parse("2027-03-27T12:00:00Z");
    assertThat(rules.hiddenUntil(classmate, term.item)).isEmpty();
    assertThat(rules.hiddenUntil(extended, term.item)).contains(afterLateDays);
    assertThat(rules.hiddenUntil(AssignmentRules.NOBODY, term.item)).contains(afterLateDays);
  }

  @Test
  void aRosterThatFailsOnItsLastRowLeavesNoMember() {
    List<RosterEntry> roster =
        List.of(
            new RosterEntry("Ines Varga", "first@example.edu"),
            new RosterEntry("x".repeat(500), "last@example.edu"));
    assertThatThrownBy(() -> teaching.rosters().enrol(term.room.id(), roster))
        .isInstanceOf(JdbiException.class);
    assertThat(teaching.members().of(term.room.id(), Member.Seat.LEARNER)).isEmpty();
  }

  private static void regradeAs(Status status, List<Regrades.Job> jobs) {
    for (Regrades.Job job : jobs) {
      Answer answer = term.store.answers().find(job.answer()).orElseThrow();
      teaching.regrades().record(job, answer, Verdict.of(status, "As graded again."));
    }
  }

  @Test
  void aRegradeChangesNothingUntilAppliedAndThenKeepsTheEarlierVerdict() {
    Assignment assignment = term.assign(0);
    long learner = term.learner();
    Answer answer = term.answer(learner, INCORRECT);
    Answer outsiders = term.answer(term.account(Role.LEARNER), INCORRECT);
    Regrades regrades = teaching.regrades();
    long id = regrades.start(term.room.id(), Map.of(term.item, "as changed"));
    regrades.apply(term.room.id(), id);
    assertThat(regrades.find(term.room.id(), id).orElseThrow().applied()).isFalse();

    regradeAs(CORRECT, regrades.lease(10));
    Regrade ready = regrades.find(term.room.id(), id).orElseThrow();
    AssignmentResult result = teaching.gradebooks().of(learner, assignment);
    assertThat(result.points()).hasToString("0");
    assertThat(regrades.moves(ready))
        .extracting(move -> move.after().toString())
        .containsExactly("10");

    regrades.apply(term.room.id(), id);
    regrades.apply(term.room.id(), id);
    assertThat(term.points(learner, assignment)).isEqualTo("10");
    assertThat(regrades.history(term.room.id(), answer.id()))
        .extracting(revision -> revision.verdict().status())
        .containsExactly(CORRECT, INCORRECT);
    assertThat(regrades.history(term.room.id(), outsiders.id())).hasSize(1);
    assertThat(teaching.assignments().of(term.room).get(0).tasks().get(0).fingerprint())
        .isEqualTo("as changed");
  }

  /** Regrades the item in a class, with one verdict for all, and applies that. */
  private static Regrade regrade(Classroom room, Status status) {
    Regrades regrades = teaching.regrades();
    long id = regrades.start(room.id(), Map.of(term.item, "as changed"));
    regradeAs(status, regrades.lease(10));
    regrades.apply(room.id(), id);
    return regrades.find(room.id(), id).orElseThrow();
  }

  @Test
  void aRegradeMovesScoresInItsOwnClassAlone() {
    Classroom first = term.room;
    Assignment inFirst = term.assign(0);
    long learner = term.learner();
    Classroom second = teaching.classes().add("Another", first.zone(), term.instructor);
    term.room = second;
    Assignment inSecond = term.assign(0);
    teaching.members().join(second.id(), learner);
    long answer = term.answer(learner, CORRECT).id();

    regrade(first, INCORRECT);
    assertThat(term.points(learner, inFirst)).isEqualTo("0");
    assertThat(term.points(learner, inSecond)).isEqualTo("10");
    assertThat(teaching.gradebooks().of(first).rows().get(0).points()).hasToString("0");
    assertThat(teaching.gradebooks().of(second).rows().get(0).points()).hasToString("10");
    assertThat(teaching.regrades().history(second.id(), answer))
        .extracting(revision -> revision.verdict().status())
        .containsExactly(CORRECT);

    Regrade same = regrade(second, INCORRECT);
    assertThat(same.changed()).isEqualTo(1);
    assertThat(teaching.regrades().moves(same))
        .extracting(move -> move.change().toString())
        .containsExactly("-10");
    regrade(first, CORRECT);
    assertThat(term.points(learner, inFirst)).isEqualTo("10");
    teaching.classes().delete(first.id());
    assertThat(term.points(learner, inSecond)).isEqualTo("0");
  }

  @Test
  void anotherClassesRegradeGivesNoAttemptBack() {
    term.assign(1);
    long learner = term.learner();
    term.answer(learner, INCORRECT);
    Classroom other = teaching.classes().add("Another", term.room.zone(), term.instructor);
    teaching.members().join(other.id(), learner);
    regrade(other, INVALID);
    assertRefused(learner, "No attempts left");
  }

  @Test
  void anAppliedRegradeKeepsWhatItMovedWhateverHappensLater() {
    Assignment assignment = term.assign(0);
    long learner = term.learner();
    term.answer(learner, CORRECT);
    Regrade applied = regrade(term.room, INCORRECT);
    List<ScoreMove> moved = teaching.regrades().moves(applied);
    assertThat(moved)
        .extracting(move -> move.before() + " to " + move.after())
        .containsExactly("10 to 0");

    term.answer(learner, CORRECT);
    assertThat(teaching.regrades().moves(applied)).isEqualTo(moved);
    teaching.members().remove(term.room.id(), learner);
    teaching.assignments().delete(assignment.id());
    assertThat(teaching.regrades().moves(applied)).isEqualTo(moved);
  }

  @Test
  void aRegradeThatWasAppliedBeforeMovesWereKeptIsKeptAsItStands() {
    term.assign(0);
    long learner = term.learner();
    term.answer(learner, CORRECT);
    Regrade applied = regrade(term.room, INCORRECT);
    term.store
        .jdbi()
        .useHandle(
            handle -> {
              handle.execute("DELETE FROM regrade_moves WHERE regrade_id = ?", applied.id());
              handle.execute("UPDATE regrades SET answers_total = NULL WHERE id = ?", applied.id());
            });

    teaching.regrades().keepOlderMoves();
    term.answer(learner, CORRECT);
    assertThat(teaching.regrades().moves(applied))
        .extracting(move -> move.change().toString())
        .containsExactly("-10");
  }

  @Test
  void anotherNodeTakesOverARegradeWhenTheLeaseEndsAndAFaultCostsNoPoints() {
    Assignment assignment = term.assign(0);
    long learner = term.learner();
    term.answer(learner, CORRECT);
    Regrades regrades = teaching.regrades();
    long id = regrades.start(term.room.id(), Map.of(term.item, "as changed"));
    List<Regrades.Job> abandoned = regrades.lease(10);
    assertThat(abandoned).hasSize(1);
    assertThat(regrades.lease(10)).isEmpty();

    term.pass(Duration.ofMinutes(1));
    assertThat(term.store.teaching().regrades().lease(10)).isEqualTo(abandoned);
    regradeAs(ERROR, abandoned);
    regrades.apply(term.room.id(), id);
    assertThat(regrades.find(term.room.id(), id).orElseThrow().failed()).isEqualTo(1);
    assertThat(term.points(learner, assignment)).isEqualTo("10");
  }
}
