package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.verdict.Status.CORRECT;
import static org.lectern.grader.verdict.Status.INCORRECT;
import static org.lectern.grader.verdict.Status.INVALID;
import static org.lectern.grader.verdict.Status.RECEIVED;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Answer;

/** A task of 10 points, 4 of them by hand, with 25% off for each late day. */
@Tag("slow")
class HandMarksTest {
  private static Term term;
  private Assignment assignment;
  private long learner;

  @BeforeAll
  static void open(@TempDir Path folder) {
    term = new Term(folder);
  }

  @AfterAll
  static void close() {
    term.close();
  }

  @BeforeEach
  void begin() {
    term.begin();
    assignment = term.assign(0);
    learner = term.learner();
  }

  private boolean apply(MarkChange change) {
    return term.teaching.handMarks().apply(assignment, term.instructor, change);
  }

  private void addRubric() {
    List<Rubric.Criterion> items =
        List.of(
            new Rubric.Criterion(1, "Names", new Points(250)),
            new Rubric.Criterion(2, "Noise", new Points(-100)));
    assertThat(
            apply(
                new MarkChange.SetRubric(
                    term.item, "Task", new Rubric(new Points(400), false, items, 0))))
        .isTrue();
  }

  private boolean mark(Answer answer, int seen, int adjustment, Integer... ticks) {
    HandMark mark = new HandMark(List.of(ticks), new Points(adjustment), "", List.of());
    return apply(
        new MarkChange.MarkAnswers(
            term.item, "Task", List.of(new MarkChange.Edit(answer.id(), seen, mark))));
  }

  private Score score() {
    return term.teaching.gradebooks().forStaff(learner, assignment).scores().get(0);
  }

  @Test
  void aMarkStaysWithinItsPointsAndWithItsAnswer() {
    addRubric();
    Answer first = term.answer(learner, CORRECT);
    mark(first, 0, 0, 2);
    assertThat(score().points()).hasToString("6");
    mark(first, 1, 900, 1);
    assertThat(score().points()).hasToString("10");
    mark(first, 2, 0, 1, 2);
    term.answer(learner, INCORRECT);
    assertThat(score().unmarked()).isFalse();

    Answer again = term.answer(learner, CORRECT);
    assertThat(score().hand().toMark()).containsExactly(again.id());
    assertThat(score().points()).hasToString("7.5");
    mark(again, 0, 0, 1);
    assertThat(score().points()).hasToString("8.5");

    term.now = Term.DUE.plusSeconds(60);
    term.answer(learner, CORRECT);
    assertThat(score().unmarked()).as("7.5 at most cannot beat 8.5").isFalse();
  }

  @Test
  void aLateEssayDoesNotHideTheOneThatWasOnTime() {
    term.answer(learner, RECEIVED);
    Answer onTime = term.answer(learner, RECEIVED);
    term.now = Term.DUE.plusSeconds(60);
    Answer late = term.answer(learner, RECEIVED);
    assertThat(score().hand().toMark()).containsExactly(onTime.id(), late.id());
    mark(onTime, 0, 500);
    mark(late, 0, 900);
    assertThat(score().points()).hasToString("6.75");
    assertThat(score().daysLate()).isOne();
    term.teaching
        .assignments()
        .mark(assignment, learner, term.item, new ScoreOverride(new Points(100), ""));
    assertThat(score().points()).hasToString("1");
  }

  @Test
  void codeThatDoesNotCompileCanEarnPointsByHand() {
    addRubric();
    Answer broken = term.answer(learner, INVALID);
    assertThat(score().unmarked()).isTrue();
    mark(broken, 0, 0, 1);
    assertThat(score().points()).hasToString("2.5");
    assertThat(score().used()).isZero();
  }

  @Test
  void aRegradeKeepsTheMarkAndDoesNotGiveItAway() {
    addRubric();
    Answer answer = term.answer(learner, INCORRECT);
    mark(answer, 0, 0, 1);
    Regrades regrades = term.teaching.regrades();
    long id = regrades.start(term.room.id(), Map.of(term.item, "as changed"));
    regrades.record(regrades.lease(1).get(0), answer, Verdict.of(CORRECT, "Now right."));
    regrades.apply(term.room.id(), id);
    assertThat(regrades.moves(regrades.find(term.room.id(), id).orElseThrow()))
        .extracting(move -> move.before() + " to " + move.after())
        .containsExactly("2.5 to 8.5");
    assertThat(term.points(learner, assignment)).isEqualTo("6");
    assertThat(term.store.learnerData().export(learner).getAsJsonArray("regrade_moves")).isEmpty();
    apply(new MarkChange.Release(true));
    assertThat(term.points(learner, assignment)).isEqualTo("8.5");
    assertThat(term.store.learnerData().export(learner).getAsJsonArray("regrade_moves")).hasSize(1);
  }

  @Test
  void ofMarkersWhoSaveAtOnceOneWins() {
    Answer essay = term.answer(learner, RECEIVED);
    List<CompletableFuture<Boolean>> saves =
        IntStream.rangeClosed(1, 6)
            .mapToObj(
                points ->
                    CompletableFuture.supplyAsync(
                        () -> mark(essay, 0, 100 * points), work -> new Thread(work).start()))
            .toList();
    List<Boolean> won = saves.stream().map(CompletableFuture::join).toList();
    assertThat(won).containsOnlyOnce(true);
    assertThat(term.teaching.gradeLog().of(term.room.id(), learner, 0, 10))
        .extracting(GradeChange::learner)
        .containsExactly(learner);
    assertThat(score().points()).hasToString("" + (won.indexOf(true) + 1));
  }

  @Test
  void eachClassKeepsItsMarksWhenAnAccountIsDeletedAndRestored() {
    Answer essay = term.answer(learner, RECEIVED);
    mark(essay, 0, 300);
    Classroom first = term.room;
    term.room = term.teaching.classes().add("Another", first.zone(), term.instructor);
    term.teaching.members().join(term.room.id(), learner);
    assignment = term.assign(0);
    mark(essay, 0, 700);
    term.store.learnerData().delete(learner);
    long back = term.account(Role.LEARNER);
    List<Classroom> rooms = List.of(first, term.room);
    for (Classroom room : rooms) {
      long record = term.teaching.gradebooks().of(room).rows().get(0).learner().id();
      assertThat(term.teaching.records().give(record, back)).isTrue();
    }
    assertThat(rooms)
        .extracting(room -> term.teaching.gradebooks().of(room).rows().get(0).points().toString())
        .containsExactly("3", "7");
  }
}
