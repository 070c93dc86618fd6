package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.HeldAnswers;

/** Answers that came without their account's session, under an assignment's rules. */
class HeldAnswersTest {
  @TempDir static Path folder;
  @AutoClose private static Term term;

  private final HeldAnswers held = term.store.heldAnswers();
  private final Answers answers = term.store.answers();
  private long learner;

  @BeforeAll
  static void open() {
    term = new Term(folder);
  }

  @BeforeEach
  void begin() {
    term.begin();
    learner = term.learner();
  }

  private Answer latest() {
    return answers.latest(answers.progress(learner), term.item).orElseThrow();
  }

  @Test
  void aDeadlineThatPassesBeforeTheLogInCostsNothing() {
    Assignment assignment = term.assign(1);
    term.now = Term.DUE;
    held.add(learner, term.item, AnswerFiles.of("right"), null, "laptop");
    term.pass(Duration.ofDays(5));
    held.add(learner, term.item, AnswerFiles.of("right"), null, "laptop");

    assertThat(held.submit(learner)).isEmpty();

    assertThat(latest().receivedAt()).isEqualTo(Term.DUE);
    answers.record(latest().id(), Verdict.of(Status.CORRECT, "Correct."));
    assertThat(term.points(learner, assignment)).isEqualTo("10");
    assertThat(held.of(learner)).isEmpty();
  }

  @Test
  void ofSeveralGuessesOnlyTheFirstGetsTheOneAttemptEvenAfterTheKeyIsOut() {
    term.assign(1);
    held.add(learner, term.item, AnswerFiles.of("first"), null, "laptop");
    held.add(learner, term.item, AnswerFiles.of("second"), null, "phone");
    term.now = Term.SOLUTIONS;

    held.submit(learner);
    answers.record(latest().id(), Verdict.of(Status.INCORRECT, "No."));

    assertThat(held.submit(learner)).singleElement().asString().contains("your one attempt");
    assertThat(latest().body()).isEqualTo("first");
    assertThat(held.of(learner)).map(it -> it.answer().body()).containsExactly("second");
  }

  @Test
  void anAttemptThatWasUsedMeanwhileIsNotGivenBack() {
    term.assign(1);
    held.add(learner, term.item, AnswerFiles.of("in reserve"), null, "laptop");
    term.pass(Duration.ofHours(1));
    Answer used = term.answer(learner, Status.INCORRECT);

    assertThat(held.submit(learner)).hasSize(1);
    assertThat(latest().id()).isEqualTo(used.id());
  }

  @Test
  void anAccountHoldsAtMostFifty() {
    assertThat(
            IntStream.range(0, 52)
                .filter(n -> held.add(learner, term.item, AnswerFiles.of("" + n), null, "laptop")))
        .hasSize(50);
    assertThat(held.of(learner)).hasSize(50);
  }

  @Test
  void anAnswerOfSeveralFilesIsHeldOnceAndSubmittedWhole() {
    AnswerFiles files = new AnswerFiles(Map.of("a.jsp", "one", "b.jsp", "two"));
    held.add(learner, term.item, files, null, "laptop");
    held.add(learner, term.item, files, null, "laptop");

    assertThat(held.of(learner)).hasSize(1);
    held.submit(learner);
    assertThat(latest().files()).isEqualTo(files);
  }
}
