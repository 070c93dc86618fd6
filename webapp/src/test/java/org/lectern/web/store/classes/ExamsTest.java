package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.TestCourse;
import org.lectern.web.store.scoring.AnswerRefusedException;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamSettings.Feedback;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** An exam of 60 minutes, in a window from 09:00 to 12:00, on a clock that the tests move. */
class ExamsTest {
  private static final Instant LAST_MINUTE = Term.OPENS.plus(Duration.ofMinutes(179));
  private static Term term;

  private long zoe;
  private Item question;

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
    zoe = term.learner();
    question = TestCourse.question(term.item.id());
  }

  @Test
  void timeRunsFromTheFirstStartAndAnAnswerInItsLastMomentCountsHoweverLateItIsGraded() {
    Assignment exam = exam(Feedback.ALL, 0, null);
    assertThatThrownBy(() -> term.submit(zoe)).hasMessageContaining("not started");
    minutes(30);
    start(zoe, exam);
    minutes(10);
    start(zoe, exam);
    term.pass(Duration.ofMinutes(50).minusMillis(1));
    Answer last = term.submit(zoe);
    term.pass(Duration.ofMillis(1));

    assertThatThrownBy(() -> term.submit(zoe))
        .hasMessageContaining("ended on Mon 1 Mar 2027, 10:30:00");
    assertThatThrownBy(() -> draft(exam, "late")).isInstanceOf(AnswerRefusedException.class);
    minutes(600);
    term.store.answers().record(last.id(), Verdict.of(Status.CORRECT, "Right."));
    assertThat(result(exam).points()).hasToString("10");
    assertThat(result(exam).late()).isFalse();
  }

  @Test
  void theWindowCutsALateStartShortAndExtraTimeRunsPastIt() {
    Assignment exam = exam(Feedback.ALL, 0, null);
    term.teaching.sittings().addTime(zoe, exam.id(), 15);
    minutes(150);
    start(zoe, exam);
    assertThat(result(exam).terms().closes()).isEqualTo("2027-03-01T12:15:00Z");
    term.teaching.sittings().addTimeForAll(exam.id(), 5);
    assertThat(result(exam).terms().closes()).isEqualTo("2027-03-01T12:20:00Z");

    term.teaching.sittings().finish(zoe, exam.id());
    term.teaching.sittings().addTimeForAll(exam.id(), 5);
    assertThatThrownBy(() -> term.submit(zoe)).hasMessageContaining("ended on");
    minutes(120);
    term.teaching.sittings().addTime(zoe, exam.id(), 10);
    assertThat(result(exam).terms().closes()).isEqualTo("2027-03-01T13:40:00Z");
    term.answer(zoe, Status.CORRECT);
    assertThat(result(exam).points()).hasToString("10");
  }

  @Test
  void theLastDraftIsSubmittedOnceWithItsOwnTimeHoweverManyNodesTry() {
    Assignment exam = exam(Feedback.NOTHING, 0, null);
    ExamDrafts.Owner owner = new ExamDrafts.Owner(zoe, exam.id());
    ExamDrafts drafts = term.teaching.drafts();
    start(zoe, exam);
    draft(exam, "first");
    minutes(59);
    Instant saved = term.now;
    draft(exam, "last");
    drafts.save(owner, term.item, AnswerFiles.of("overtaken"), saved.minusSeconds(1));
    drafts.collect(owner, term.store::variantsOf);
    assertThat(drafts.due()).doesNotContain(owner);
    assertThat(answers()).isEmpty();

    minutes(600);
    assertThat(drafts.due()).contains(owner);
    Stream.generate(
            () ->
                CompletableFuture.runAsync(
                    () -> drafts.collect(owner, term.store::variantsOf),
                    work -> new Thread(work).start()))
        .limit(4)
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(answers())
        .map(answer -> answer.body() + " " + answer.receivedAt())
        .containsExactly("last " + saved);
    assertThat(drafts.due()).doesNotContain(owner);
  }

  @Test
  void theExamsVariantIsToldAtTheStartAndGoesWithTheLastDraft() {
    Variants many =
        new Variants(
            List.of(
                IntStream.range(0, 500).mapToObj(n -> new Variant(Map.of("n", "" + n))).toList()),
            Set.of("n"));
    LearnerVariants variants = term.store.variants();
    Variant inPractice = variants.of(zoe, term.item, many);
    Assignment exam = exam(Feedback.ALL, 0, null);
    assertThat(variants.of(zoe, term.item, many)).isEqualTo(inPractice);

    start(zoe, exam);
    Variant inExam = variants.of(zoe, term.item, many);
    draft(exam, "last");
    minutes(61);
    term.teaching.drafts().collect(new ExamDrafts.Owner(zoe, exam.id()), item -> many);

    assertThat(answers()).map(Answer::variant).containsExactly(inExam);
  }

  @Test
  void aDraftThatWasSubmittedOrOvertakenByAnAnswerUsesNoAttempt() {
    Assignment exam = exam(Feedback.ALL, 3, null);
    start(zoe, exam);
    draft(exam, "older");
    minutes(1);
    term.submit(zoe);
    term.store.answers().add(zoe, question, "[]");
    minutes(1);
    term.teaching
        .drafts()
        .save(new ExamDrafts.Owner(zoe, exam.id()), question, AnswerFiles.of("[]"), term.now);
    minutes(60);
    term.teaching.drafts().collect(new ExamDrafts.Owner(zoe, exam.id()), term.store::variantsOf);

    assertThat(term.store.learnerData().answers(zoe)).hasSize(2);
  }

  @Test
  void answersCountOnlyOnTheirOwnSideOfAnExam() {
    Assignment homework = term.assign(0);
    long mo = term.learner();
    term.answer(mo, Status.CORRECT);
    Assignment exam = exam(Feedback.NOTHING, 0, null);
    start(mo, exam);
    start(zoe, exam);
    term.answer(zoe, exam, Status.CORRECT);

    assertThatThrownBy(
            () -> term.store.answers().add(zoe, term.item, AnswerFiles.of("x"), homework.id()))
        .hasMessageContaining("only on the exam's page");
    assertThat(term.teaching.gradebooks().forStaff(mo, exam).points()).hasToString("0");
    assertThat(term.points(mo, homework)).isEqualTo("10");
    assertThat(term.points(zoe, homework)).isEqualTo("0");
    assertThat(term.store.answers().latestCorrect(mo, term.item)).isEmpty();
    assertThat(term.store.answers().latestCorrect(zoe, term.item)).isEmpty();
    assertThat(result(exam).points()).hasToString("10");
  }

  @Test
  void withoutVerdictsOnlyTheLastResponseToAQuestionCounts() {
    Assignment exam = exam(Feedback.NOTHING, 1, null);
    start(zoe, exam);
    for (Status status : List.of(Status.CORRECT, Status.INCORRECT)) {
      minutes(1);
      term.answer(zoe, status);
      term.store
          .answers()
          .record(
              term.store.answers().add(zoe, question, "[\"" + status + "\"]").id(),
              Verdict.of(status, ""));
    }

    assertThat(result(exam).scores())
        .map(score -> score.points().toString())
        .containsExactly("10", "0");
  }

  @Test
  void aHeldResponseIsTakenAfterTheEndButNotAfterTheRelease() {
    Assignment exam = exam(Feedback.NOTHING, 0, null);
    long mo = term.learner();
    for (long learner : List.of(zoe, mo)) {
      start(learner, exam);
      term.store.heldAnswers().add(learner, question, AnswerFiles.of("[]"), exam.id(), "browser");
    }
    minutes(200);
    assertThat(term.store.heldAnswers().submit(mo)).isEmpty();
    term.teaching.exams().release(exam.id());

    assertThat(term.store.heldAnswers().submit(zoe))
        .singleElement()
        .asString()
        .contains("released");
    assertThat(answers()).isEmpty();
  }

  @Test
  void aDateReleasesTheResultsOnlyWhenNobodyIsWriting() {
    Assignment exam = exam(Feedback.NOTHING, 0, LAST_MINUTE);
    long mo = term.learner();
    term.teaching.sittings().addTime(mo, exam.id(), 200);
    start(mo, exam);
    start(zoe, exam);
    term.answer(zoe, Status.CORRECT);
    minutes(200);
    term.teaching.exams().releaseDue();
    assertThat(term.points(zoe, fresh(exam))).isEqualTo("0");
    assertThat(term.teaching.rules().hiddenUntil(zoe, term.item)).contains(Instant.MAX);

    minutes(60);
    term.teaching.exams().releaseDue();
    assertThat(term.points(zoe, fresh(exam))).isEqualTo("10");
    assertThat(term.teaching.rules().hiddenUntil(zoe, term.item)).isEmpty();
    term.answer(mo, Status.CORRECT);
    assertThat(term.points(mo, fresh(exam))).isEqualTo("0");
  }

  private Assignment exam(Feedback feedback, int attempts, Instant solutions) {
    AssignmentTerms terms =
        new AssignmentTerms(term.room.zone(), Term.OPENS, LAST_MINUTE, 0, 0, attempts, solutions)
            .asExam(ExamTerms.of(new ExamSettings(60, feedback, "", "")));
    return term.teaching
        .assignments()
        .add(
            term.room,
            "Final",
            terms,
            List.of(
                new AssignedTask(term.item, new Points(1000), ""),
                new AssignedTask(question, new Points(100), "")));
  }

  private static void start(long learner, Assignment exam) {
    term.teaching.sittings().start(learner, exam.id());
  }

  private static void minutes(int count) {
    term.pass(Duration.ofMinutes(count));
  }

  private void draft(Assignment exam, String text) {
    term.teaching
        .drafts()
        .save(new ExamDrafts.Owner(zoe, exam.id()), term.item, AnswerFiles.of(text), term.now);
  }

  private List<Answer> answers() {
    return term.store.learnerData().answers(zoe).stream()
        .map(id -> term.store.answers().find(id).orElseThrow())
        .toList();
  }

  private AssignmentResult result(Assignment exam) {
    return term.teaching.gradebooks().forStaff(zoe, fresh(exam));
  }

  private static Assignment fresh(Assignment exam) {
    return term.teaching.assignments().find(term.room, exam.id()).orElseThrow();
  }
}
