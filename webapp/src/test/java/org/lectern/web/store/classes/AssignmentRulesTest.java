package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.verdict.Status.CORRECT;
import static org.lectern.grader.verdict.Status.INCORRECT;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AnswerRefusedException;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.HeldAnswers;

/** What an assignment means for people outside it, and for other assignments. */
class AssignmentRulesTest {
  private static final Instant CLOSES = Instant.parse("2027-03-11T00:00:00Z");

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

  private static int used(long learner, Assignment assignment) {
    return teaching.gradebooks().of(learner, assignment).scores().get(0).used();
  }

  @Test
  void outsidersAreBlockedOnlyWhileALimitedAssignmentTakesAnswers() {
    term.assign(1);
    for (long outsider :
        List.of(term.store.learners().addGuest("a cookie"), term.account(Role.LEARNER))) {
      term.now = Term.OPENS.minusMillis(1);
      term.answer(outsider, CORRECT);
      for (Instant now : List.of(Term.OPENS, CLOSES.minusMillis(1))) {
        term.now = now;
        assertThatThrownBy(() -> term.submit(outsider))
            .isInstanceOf(AnswerRefusedException.class)
            .hasMessageContaining("until Thu 11 Mar 2027, 00:00");
      }
      term.now = CLOSES;
      term.answer(outsider, CORRECT);
    }
  }

  @Test
  void aLearnerOfAnotherClassIsNeverBlockedButSeesNoSolution() {
    term.assign(1);
    long other = term.account(Role.LEARNER);
    teaching
        .members()
        .join(teaching.classes().add("Other", ZoneOffset.UTC, term.instructor).id(), other);

    term.answer(other, INCORRECT);
    term.answer(other, CORRECT);

    assertThat(term.store.answers().progress(other).solved()).containsExactly(term.item);
    assertThat(teaching.rules().hiddenUntil(other, term.item)).contains(Term.SOLUTIONS);
  }

  @Test
  void aRemovedLearnersExtensionBindsNobodyUntilTheyReturn() {
    long learner = term.learner();
    teaching
        .assignments()
        .extend(term.assign(1), learner, new Extension(Instant.parse("2027-05-01T11:59:00Z"), 0));
    term.now = Term.SOLUTIONS;

    teaching.members().remove(term.room.id(), learner);
    assertThat(teaching.rules().hiddenUntil(AssignmentRules.NOBODY, term.item)).isEmpty();
    term.answer(term.account(Role.LEARNER), CORRECT);

    teaching.members().join(term.room.id(), learner);
    assertThat(teaching.rules().hiddenUntil(AssignmentRules.NOBODY, term.item))
        .contains(Instant.parse("2027-05-03T12:00:00Z"));
  }

  @Test
  void practiceNeitherUsesAQuizAttemptNorEarnsItsPoints() {
    Assignment homework = term.assign(0);
    Assignment quiz = term.assign(1);
    long learner = term.learner();

    term.answer(learner, INCORRECT);
    term.answer(learner, homework, CORRECT);
    assertThat(used(learner, quiz)).isZero();
    assertThat(term.points(learner, quiz)).isEqualTo("0");
    assertThat(term.points(learner, homework)).isEqualTo("10");

    term.answer(learner, quiz, CORRECT);
    assertThat(term.points(learner, quiz)).isEqualTo("10");
    term.pass(Duration.ofMinutes(1));
    assertThatThrownBy(() -> term.answer(learner, quiz, CORRECT))
        .hasMessageContaining("used your one attempt");
  }

  @Test
  void anAnswerThatWaitsForALogInStaysWithItsAssignment() {
    term.assign(0);
    Assignment quiz = term.assign(1);
    long learner = term.learner();
    HeldAnswers held = term.store.heldAnswers();

    held.add(learner, term.item, AnswerFiles.of("an answer"), quiz.id(), "laptop");
    held.submit(learner);

    assertThat(teaching.gradebooks().of(learner, quiz).scores().get(0).waiting()).isOne();
  }

  @Test
  void twoQuizzesEachKeepTheirOwnAttempts() {
    Assignment first = term.assign(1);
    Assignment second = term.assign(1);
    long learner = term.learner();
    assertThatThrownBy(() -> term.submit(learner)).hasMessageContaining("submit it there");

    term.answer(learner, first, INCORRECT);
    term.answer(learner, second, CORRECT);

    assertThat(List.of(term.points(learner, first), term.points(learner, second)))
        .containsExactly("0", "10");
  }

  @Test
  void aClosedHomeworkGivesNoFreeTriesAtAnOpenQuizAndUsesNoneOfItsAttempts() {
    Assignment homework = term.assign(0);
    AssignmentTerms later =
        new AssignmentTerms(ZoneOffset.UTC, CLOSES, Term.SOLUTIONS, 0, 0, 1, null);
    Assignment quiz =
        teaching
            .assignments()
            .add(
                term.room,
                "Quiz",
                later,
                List.of(new AssignedTask(term.item, new Points(100), "")));
    long learner = term.learner();
    term.now = CLOSES;

    assertThatThrownBy(() -> term.answer(learner, homework, CORRECT))
        .hasMessageContaining("submit it there");
    assertThat(used(learner, quiz)).isZero();

    term.answer(learner, CORRECT);
    assertThat(term.points(learner, quiz)).isEqualTo("1");
  }
}
