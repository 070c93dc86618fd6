package org.lectern.grader.submission.report;

import org.lectern.grader.text.VisibleText;
import org.lectern.grader.verdict.Verdict;

/** Verdicts as text for a terminal, which no answer's output may control. */
public final class VerdictText {
  private VerdictText() {}

  public static String of(Verdict verdict) {
    return VisibleText.of(headline(verdict) + "\n\n" + verdict.feedback());
  }

  public static String of(Scorecard card) {
    StringBuilder text = new StringBuilder();
    // These come first, so that a long list of them does not push the feedback off the screen.
    for (Scorecard.Entry entry : card.missing()) {
      text.append(entry.exercise()).append(": ").append(entry.verdict().summary()).append('\n');
    }
    for (Scorecard.Entry entry : card.answered()) {
      text.append(entry.exercise()).append(": ").append(headline(entry.verdict())).append('\n');
      if (!entry.passed()) {
        // The bar keeps an answer's output from being read as a command by a CI runner.
        text.append(entry.verdict().feedback().replaceAll("(?m)^", "  | ")).append("\n\n");
      }
    }
    card.notes().forEach(note -> text.append("Not graded: ").append(oneLine(note)).append('\n'));
    return VisibleText.of(
        "%sScore: %s of %s"
            .formatted(
                text, card.score().stripTrailingZeros().toPlainString(), card.entries().size()));
  }

  /** For text that quotes a learner, where a line end would start something else. */
  public static String oneLine(String text) {
    return VisibleText.of(text.strip().replaceAll("\\s+", " "));
  }

  private static String headline(Verdict verdict) {
    boolean partial = verdict.score() > 0 && verdict.score() < 1;
    return verdict.status().word() + (partial ? " (" + (int) (verdict.score() * 100) + "%)" : "");
  }
}
