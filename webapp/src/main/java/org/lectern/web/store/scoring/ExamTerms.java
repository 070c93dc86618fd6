package org.lectern.web.store.scoring;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The part of an assignment's terms that makes it an exam.
 *
 * @param extraForAll the minutes that were added for everyone
 * @param released when the results were released, or null until then
 * @param sitting a learner's own, or {@link Sitting#NONE} in the terms of the whole class
 */
public record ExamTerms(
    ExamSettings settings, int extraForAll, @Nullable Instant released, Sitting sitting) {
  /** An exam that nobody has touched yet. */
  public static ExamTerms of(ExamSettings settings) {
    return new ExamTerms(settings, 0, null, Sitting.NONE);
  }

  public boolean started() {
    return sitting.started() != null;
  }

  public int extraMinutes() {
    return extraForAll + sitting.extraMinutes();
  }

  public boolean tellsNothing() {
    return settings.feedback() == ExamSettings.Feedback.NOTHING;
  }

  /** The first moment after the learner's time. Extra time also runs past the window's end. */
  Instant end(Instant windowEnd) {
    if (sitting.finished() != null) {
      return sitting.finished();
    }
    Instant end = windowEnd;
    if (sitting.started() != null && settings.minutes() > 0) {
      Instant own = sitting.started().plus(Duration.ofMinutes(settings.minutes()));
      end = own.isBefore(end) ? own : end;
    }
    end = end.plus(Duration.ofMinutes(extraMinutes()));
    Instant reopened = sitting.reopenedUntil();
    return reopened != null && reopened.isAfter(end) ? reopened : end;
  }
}
