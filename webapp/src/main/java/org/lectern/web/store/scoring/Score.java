package org.lectern.web.store.scoring;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;

/**
 * One learner's score on one task: their best answer after any late penalty, unless overridden.
 *
 * @param entries all their answers to it, in order of arrival
 * @param used how many attempts those have used up
 */
public record Score(
    Points possible, List<Entry> entries, int used, ScoreOverride mark, HandMarking hand) {
  private static final Comparator<Attempt> ARRIVAL =
      Comparator.comparing(Attempt::receivedAt).thenComparing(Attempt::answer);

  /** Whether an answer counts, or why not. */
  public enum Standing {
    COUNTS,
    WAITING,
    BEFORE_OPENING,
    /** It was not judged, which costs no attempt. */
    FREE,
    PAST_THE_LIMIT,
    TOO_LATE
  }

  /** An answer, and what it is worth. {@code daysLate} is 0 unless it counts. */
  public record Entry(Attempt attempt, Standing standing, int daysLate, Points points) {
    public boolean counts() {
      return standing == Standing.COUNTS;
    }
  }

  public static Score of(
      AssignmentTerms terms, Points possible, List<Attempt> attempts, ScoreOverride mark) {
    List<Entry> entries = new ArrayList<>(attempts.size());
    int used = 0;
    for (Attempt attempt : attempts.stream().sorted(ARRIVAL).toList()) {
      Standing standing = standing(terms, attempt, used);
      if (standing == Standing.COUNTS) {
        int days = terms.daysLate(attempt.receivedAt());
        int kept = Math.max(0, 100 - days * terms.latePercent());
        entries.add(new Entry(attempt, standing, days, possible.times(attempt.score(), kept)));
      } else {
        entries.add(new Entry(attempt, standing, 0, Points.ZERO));
      }
      // One that is too late uses an attempt, because an extension can still make it count.
      if (standing == Standing.COUNTS || standing == Standing.TOO_LATE) {
        used++;
      }
    }
    return new Score(possible, entries, used, mark, HandMarking.NONE);
  }

  private static Standing standing(AssignmentTerms terms, Attempt attempt, int used) {
    // An exam takes an answer only in time, so no later change to its terms can make one late.
    AssignmentTerms.Phase phase =
        terms.exam() == null ? terms.phase(attempt.receivedAt()) : AssignmentTerms.Phase.OPEN;
    Status status = attempt.status();
    if (phase == AssignmentTerms.Phase.NOT_OPEN) {
      return Standing.BEFORE_OPENING;
    }
    if (status == null) {
      return Standing.WAITING;
    }
    if (!status.countsAsAttempt()) {
      return Standing.FREE;
    }
    if (terms.limited() && used >= terms.attempts()) {
      return Standing.PAST_THE_LIMIT;
    }
    return phase == AssignmentTerms.Phase.CLOSED ? Standing.TOO_LATE : Standing.COUNTS;
  }

  /** The answer that gives the score: the earliest of those that are worth most. */
  public @Nullable Entry best() {
    Entry best = null;
    for (Entry entry : entries) {
      if (entry.counts()
          && (best == null || entry.points.hundredths() > best.points.hundredths())) {
        best = entry;
      }
    }
    return best;
  }

  public Points earned() {
    return Optional.ofNullable(best()).map(Entry::points).orElse(Points.ZERO);
  }

  public Points points() {
    Points override = mark.points();
    return override == null ? earned() : override;
  }

  /** Whether an answer waits for a marker, whose mark could change the points. */
  public boolean unmarked() {
    return hand.expected() && !overridden() && !hand.toMark().isEmpty();
  }

  public boolean overridden() {
    return mark.points() != null;
  }

  /** Whether the points come from a late answer. */
  public boolean late() {
    return daysLate() > 0;
  }

  /** Of the answer that gives the points. One that earned nothing anyway is not called late. */
  public int daysLate() {
    Entry best = best();
    return overridden() || best == null || (best.attempt.score() == 0 && !hand.expected())
        ? 0
        : best.daysLate;
  }

  public List<Attempt> sinceOpening() {
    return entries.stream()
        .filter(entry -> entry.standing != Standing.BEFORE_OPENING)
        .map(Entry::attempt)
        .toList();
  }

  /** Whether there is anything to show: an answer since the opening, or an override. */
  public boolean begun() {
    return overridden() || count(Standing.BEFORE_OPENING) < entries.size();
  }

  /** Whether an answer that counts is right. */
  public boolean solved() {
    return solvedAt().isPresent();
  }

  public Optional<Instant> solvedAt() {
    return entries.stream()
        .filter(entry -> entry.counts() && entry.attempt.done())
        .map(entry -> entry.attempt.receivedAt())
        .findFirst();
  }

  public int waiting() {
    return count(Standing.WAITING);
  }

  private int count(Standing standing) {
    return (int) entries.stream().filter(entry -> entry.standing == standing).count();
  }
}
