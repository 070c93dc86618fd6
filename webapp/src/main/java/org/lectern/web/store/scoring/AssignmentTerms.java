package org.lectern.web.store.scoring;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Objects;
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
 * @param exam null unless the assignment is an exam, which has no late days
 */
public record AssignmentTerms(
    ZoneId zone,
    Instant opens,
    Instant due,
    int lateDays,
    int latePercent,
    int attempts,
    int questionAttempts,
    @Nullable Instant solutions,
    @Nullable ExamTerms exam) {

  /** The state of an assignment at some moment. */
  public enum Phase {
    NOT_OPEN,
    OPEN,
    LATE,
    CLOSED
  }

  /** For an assignment that is no exam. */
  public AssignmentTerms(
      ZoneId zone,
      Instant opens,
      Instant due,
      int lateDays,
      int latePercent,
      int attempts,
      int questionAttempts,
      @Nullable Instant solutions) {
    this(zone, opens, due, lateDays, latePercent, attempts, questionAttempts, solutions, null);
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
        zone,
        opens,
        due,
        lateDays,
        latePercent,
        questionAttempts,
        questionAttempts,
        solutions,
        exam);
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
        solutions,
        exam);
  }

  /** One learner's terms in an exam. Other assignments stay as they are. */
  public AssignmentTerms with(Sitting sitting) {
    return exam == null
        ? this
        : asExam(new ExamTerms(exam.settings(), exam.extraForAll(), exam.released(), sitting));
  }

  /** These terms as an exam's. If its verdicts tell nothing, attempts need no limit. */
  public AssignmentTerms asExam(ExamTerms given) {
    boolean free = given.tellsNothing();
    return new AssignmentTerms(
        zone,
        opens,
        due,
        0,
        latePercent,
        free ? 0 : attempts,
        free ? 0 : questionAttempts,
        solutions,
        given);
  }

  /** Only for an exam. */
  public ExamStage stage(Instant moment) {
    Instant started = Objects.requireNonNull(exam).sitting().started();
    if (moment.isBefore(opens)) {
      return started == null ? ExamStage.NOT_OPEN : ExamStage.OVER;
    }
    if (moment.isBefore(closes())) {
      return started == null || moment.isBefore(started) ? ExamStage.READY : ExamStage.RUNNING;
    }
    return moment.isBefore(solutionsAt()) ? ExamStage.OVER : ExamStage.RELEASED;
  }

  /** Whether this is an exam that has opened, and whose results are not yet released. */
  public boolean holdsTasks(Instant moment) {
    return exam != null && stage(moment).holdsTasks();
  }

  public boolean limited() {
    return attempts > 0;
  }

  public Phase phase(Instant moment) {
    if (moment.isBefore(opens)) {
      return Phase.NOT_OPEN;
    }
    if (exam != null) {
      return moment.isBefore(closes()) ? Phase.OPEN : Phase.CLOSED;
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
    Instant end = lastMinute().plusSeconds(60);
    return exam == null ? end : exam.end(end);
  }

  public boolean takesAnswers(Instant moment) {
    return !moment.isBefore(opens) && moment.isBefore(closes());
  }

  /**
   * Never while an answer can still earn points, whatever the instructor's date. An exam gives
   * {@link Instant#MAX} until its results are released.
   */
  public Instant solutionsAt() {
    Instant closed = closes();
    Instant shown =
        exam == null ? solutions : Objects.requireNonNullElse(exam.released(), Instant.MAX);
    return shown != null && shown.isAfter(closed) ? shown : closed;
  }

  /** The days that have begun since the deadline, or one more than are allowed. */
  int daysLate(Instant moment) {
    int days = 0;
    while (exam == null && days <= lateDays && !moment.isBefore(lastMinute(days).plusSeconds(60))) {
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
    return moment.equals(Instant.MAX) ? "the release of the results" : ClassTime.show(moment, zone);
  }
}
