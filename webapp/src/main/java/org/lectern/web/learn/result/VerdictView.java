package org.lectern.web.learn.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/**
 * An answer's verdict as a page shows it.
 *
 * @param verdict null while the answer waits; the page then asks again by {@code answerId}
 * @param explanationHtml the author's words, rendered; never the learner's
 */
public record VerdictView(
    long answerId,
    Headline headline,
    List<TextPassage> summary,
    @Nullable Verdict verdict,
    @Nullable CounterexampleView evidence,
    List<TextPassage> advice,
    String explanationHtml) {

  static final String WITHHELD = "withheld";

  static VerdictView pending(long answerId, String headline, String message) {
    return new VerdictView(
        answerId,
        new Headline(headline, "wait"),
        TextPassage.split(message),
        null,
        null,
        List.of(),
        "");
  }

  /** Stands for a verdict that an exam keeps back, whether or not it has been given yet. */
  static VerdictView withheld(long answerId) {
    return new VerdictView(
        answerId,
        new Headline("Handed in", WITHHELD),
        TextPassage.split(
            "Your answer is kept. You will see its verdict when the exam's results are released."),
        null,
        null,
        List.of(),
        "");
  }

  /** The word that tells the page's script whether to ask again. */
  public String status() {
    return verdict != null
        ? verdict.status().word()
        : headline.tone().equals(WITHHELD) ? WITHHELD : "waiting";
  }

  /** The score in per cent if it is partial credit, and otherwise zero. */
  public int partialCredit() {
    return verdict == null || verdict.score() >= 1
        ? 0
        : (int) Math.min(99, Math.round(verdict.score() * 100));
  }

  public long testsPassed() {
    return verdict == null ? 0 : verdict.tests().stream().filter(TestResult::passed).count();
  }
}
