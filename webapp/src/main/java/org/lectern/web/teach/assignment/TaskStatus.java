package org.lectern.web.teach.assignment;

import java.time.Instant;
import java.util.List;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Score;

/** A learner's points and attempts on one task, for the footer of its card. */
public record TaskStatus(Assignment assignment, AssignmentTerms terms, Score score, Instant now) {
  public boolean opened() {
    return terms.phase(now) != AssignmentTerms.Phase.NOT_OPEN;
  }

  /** Whether an exam tells no points yet. */
  public boolean withheld() {
    return terms.exam() != null && terms.exam().tellsNothing() && terms.holdsTasks(now);
  }

  /** Empty where there is no limit, or it no longer matters. */
  public String attemptsLeft() {
    if (!terms.limited() || terms.phase(now) == AssignmentTerms.Phase.CLOSED) {
      return "";
    }
    int left = terms.attempts() - score.used();
    return left == 0 ? "No attempts left" : left == 1 ? "1 attempt left" : left + " attempts left";
  }

  /** A sentence that explains the points, or an empty string if they need none. */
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
    if (score.solved() || terms.exam() != null) {
      return "";
    }
    if (terms.phase(now) == AssignmentTerms.Phase.CLOSED) {
      return "It closed on " + terms.show(terms.lastMinute()) + ". Later answers earn no points.";
    }
    if (entries.stream().anyMatch(TaskStatus::solvedEarly)) {
      return "You solved this before the assignment opened. Submit it again to earn the points.";
    }
    return terms.phase(now) == AssignmentTerms.Phase.LATE
        ? "The deadline has passed. Late answers count until "
            + terms.show(terms.lastMinute())
            + "."
        : "";
  }

  private static boolean solvedEarly(Score.Entry entry) {
    return entry.standing() == Score.Standing.BEFORE_OPENING && entry.attempt().done();
  }

  private static String days(int count) {
    return count == 1 ? "1 day" : count + " days";
  }
}
