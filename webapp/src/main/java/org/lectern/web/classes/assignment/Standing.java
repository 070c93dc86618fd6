package org.lectern.web.classes.assignment;

import java.time.Instant;
import java.util.List;
import org.lectern.grader.verdict.Status;
import org.lectern.web.scoring.Score;
import org.lectern.web.scoring.Terms;
import org.lectern.web.store.classes.Assignment;

/** Where a learner stands on one task, for the foot of its card. */
public record Standing(Assignment assignment, Terms terms, Score score, Instant now) {
  public boolean opened() {
    return terms.phase(now) != Terms.Phase.NOT_OPEN;
  }

  /** Empty where there is no limit, or it no longer matters. */
  public String attemptsLeft() {
    if (!terms.limited() || terms.phase(now) == Terms.Phase.CLOSED) {
      return "";
    }
    int left = terms.attempts() - score.used();
    return left == 0 ? "No attempts left" : left == 1 ? "1 attempt left" : left + " attempts left";
  }

  /** What the points alone would leave the learner wondering about. */
  public String remark() {
    List<Score.Entry> entries = score.entries();
    Score.Entry best = score.best();
    if (!opened()) {
      return "It opens on " + terms.show(terms.opens()) + ", and only answers from then on count.";
    }
    if (score.overridden()) {
      return "Your instructor set these points.";
    }
    if (best != null && score.late()) {
      return "Your best answer came %s late, which took off %s%%."
          .formatted(days(best.daysLate()), Math.min(100, best.daysLate() * terms.latePercent()));
    }
    if (score.solved()) {
      return "";
    }
    if (terms.phase(now) == Terms.Phase.CLOSED) {
      return "It closed on " + terms.show(terms.lastMinute()) + ". Later answers earn no points.";
    }
    if (entries.stream().anyMatch(Standing::solvedEarly)) {
      return "You solved this before the assignment opened. Submit it again to earn the points.";
    }
    return terms.phase(now) == Terms.Phase.LATE
        ? "The deadline has passed. Late answers count until "
            + terms.show(terms.lastMinute())
            + "."
        : "";
  }

  private static boolean solvedEarly(Score.Entry entry) {
    return entry.standing() == Score.Standing.BEFORE_OPENING
        && entry.attempt().status() == Status.CORRECT;
  }

  private static String days(int count) {
    return count == 1 ? "1 day" : count + " days";
  }
}
