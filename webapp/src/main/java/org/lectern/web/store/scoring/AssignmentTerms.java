package org.lectern.web.store.scoring;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An assignment's dates and limits.
 *
 * @param due the last minute that is on time, all of it: 23:59 includes 23:59:59
 * @param lateDays for how many days after that a late answer still earns points
 * @param latePercent what each day that has begun takes off an answer's points
 * @param attempts how many each exercise allows, or 0 for no limit
 * @param questionAttempts the same for each question, which is scored {@link #forQuestion}
 * @param solutions the instructor's date for showing solutions, or null for as early as is safe
 */
public record AssignmentTerms(
    ZoneId zone,
    Instant opens,
    Instant due,
    int lateDays,
    int latePercent,
    int attempts,
    int questionAttempts,
    @Nullable Instant solutions) {

  /** The state of an assignment at some moment. */
  public enum Phase {
    NOT_OPEN,
    OPEN,
    LATE,
    CLOSED
  }

  /** With one limit for exercises and questions alike. */
  public AssignmentTerms(
      ZoneId zone,
      Instant opens,
      Instant due,
      int lateDays,
      int latePercent,
      int attempts,
      @Nullable Instant solutions) {
    this(zone, opens, due, lateDays, latePercent, attempts, attempts, solutions);
  }

  /** These terms, with the limit for questions as their {@link #attempts}. */
  public AssignmentTerms forQuestion() {
    return new AssignmentTerms(
        zone, opens, due, lateDays, latePercent, questionAttempts, solutions);
  }

  /** One learner's terms. An extension never brings a deadline forward. */
  public AssignmentTerms with(Extension extension) {
    Instant granted = extension.due();
    return new AssignmentTerms(
        zone,
        opens,
        granted != null && granted.isAfter(due) ? granted : due,
        lateDays,
        latePercent,
        limited() ? attempts + extension.extraAttempts() : 0,
        questionAttempts > 0 ? questionAttempts + extension.extraAttempts() : 0,
        solutions);
  }

  public boolean limited() {
    return attempts > 0;
  }

  public Phase phase(Instant moment) {
    if (moment.isBefore(opens)) {
      return Phase.NOT_OPEN;
    }
    int days = daysLate(moment);
    return days == 0 ? Phase.OPEN : days <= lateDays ? Phase.LATE : Phase.CLOSED;
  }

  /** The last minute in which an answer can earn points. */
  public Instant lastMinute() {
    return lastMinute(lateDays);
  }

  /** The first moment at which no answer can earn points any more. */
  public Instant closes() {
    return lastMinute().plusSeconds(60);
  }

  public boolean takesAnswers(Instant moment) {
    return !moment.isBefore(opens) && moment.isBefore(closes());
  }

  /** Never while an answer can still earn points, whatever the instructor's date. */
  public Instant solutionsAt() {
    Instant closed = closes();
    return solutions != null && solutions.isAfter(closed) ? solutions : closed;
  }

  /** The days that have begun since the deadline, or one more than are allowed. */
  int daysLate(Instant moment) {
    int days = 0;
    while (days <= lateDays && !moment.isBefore(lastMinute(days).plusSeconds(60))) {
      days++;
    }
    return days;
  }

  /** A day ends at the deadline's time on the class's clocks, so it may have 23 hours or 25. */
  private Instant lastMinute(int days) {
    if (days == 0) {
      return due;
    }
    ZonedDateTime local = due.atZone(zone);
    return local.plusDays(days).withLaterOffsetAtOverlap().toInstant();
  }

  public String show(Instant moment) {
    return ClassTime.show(moment, zone);
  }
}
