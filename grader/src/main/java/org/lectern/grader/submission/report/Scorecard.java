package org.lectern.grader.submission.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/**
 * The verdicts on one learner's folder.
 *
 * @param notes a sentence on each file that looks like an answer but was not graded
 */
public record Scorecard(List<Entry> entries, List<String> notes) {
  /**
   * One exercise, worth one point.
   *
   * @param missing whether it scores zero because no file answers it
   */
  public record Entry(String exercise, String title, Verdict verdict, boolean missing) {
    boolean passed() {
      return verdict.status() == Status.CORRECT;
    }

    /** False where a person has to decide, because Lectern could not. */
    public boolean judged() {
      return verdict.status() != Status.ERROR && verdict.status() != Status.UNSUPPORTED;
    }

    BigDecimal score() {
      return BigDecimal.valueOf(verdict.score())
          .setScale(4, RoundingMode.HALF_UP)
          .stripTrailingZeros();
    }
  }

  List<Entry> missing() {
    return entries.stream().filter(Entry::missing).toList();
  }

  List<Entry> answered() {
    return entries.stream().filter(entry -> !entry.missing()).toList();
  }

  BigDecimal score() {
    return entries.stream().map(Entry::score).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
