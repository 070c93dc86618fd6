package org.lectern.web.store.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.verdict.Status;

/**
 * The part of one learner's score that comes from a marker. A mark belongs to one answer, and is
 * added to that answer's automatic points before its late penalty.
 *
 * @param marks by the answer's id; empty for a learner until they are released
 * @param toMark the ids of the answers that a marker should read, and has not marked
 */
public record HandMarking(Rubric rubric, Map<Long, HandMark> marks, List<Long> toMark) {
  public static final HandMarking NONE = new HandMarking(Rubric.NONE, Map.of(), List.of());

  /** Adds marks to a score that has only automatic points. Other answers' marks are ignored. */
  public static Score add(
      Score automatic, AssignmentTerms terms, Rubric stored, Map<Long, HandMark> all) {
    boolean essay =
        automatic.entries().stream().anyMatch(entry -> entry.attempt().status() == Status.RECEIVED);
    Rubric rubric = essay && stored.version() == 0 ? Rubric.ESSAY : stored;
    Points possible = automatic.possible();
    Map<Long, HandMark> marks = new HashMap<>();
    List<Score.Entry> entries = new ArrayList<>();
    for (Score.Entry entry : automatic.entries()) {
      Attempt attempt = entry.attempt();
      HandMark mark = all.get(attempt.answer());
      if (mark != null) {
        marks.put(attempt.answer(), mark);
      }
      Points given = mark == null ? Points.ZERO : rubric.worth(mark, possible);
      entries.add(
          entry.counts() || (given.hundredths() > 0 && isUnjudged(entry, terms))
              ? new Score.Entry(
                  attempt,
                  Score.Standing.COUNTS,
                  terms.daysLate(attempt.receivedAt()),
                  worth(attempt, given, terms, rubric, possible))
              : entry);
    }
    int earned = entries.stream().mapToInt(entry -> entry.points().hundredths()).max().orElse(0);
    List<Long> toMark =
        candidates(automatic, terms).stream()
            .filter(attempt -> !marks.containsKey(attempt.answer()))
            .filter(
                attempt ->
                    worth(attempt, rubric.most(possible), terms, rubric, possible).hundredths()
                        >= earned)
            .map(Attempt::answer)
            .toList();
    return new Score(
        possible,
        entries,
        automatic.used(),
        automatic.mark(),
        new HandMarking(rubric, marks, toMark));
  }

  /** Whether the task has a rubric or is an essay. */
  public boolean expected() {
    return !Points.ZERO.equals(rubric.byHand()) || !rubric.items().isEmpty();
  }

  private static Points worth(
      Attempt attempt, Points given, AssignmentTerms terms, Rubric rubric, Points possible) {
    int kept = Math.max(0, 100 - terms.daysLate(attempt.receivedAt()) * terms.latePercent());
    return possible.minus(rubric.most(possible)).times(attempt.score(), given, kept);
  }

  /**
   * For each late penalty, the last answer of those with the best verdict. Marking only a late one
   * would let a second try lower the score. With no judged answer, the last one that did not run.
   */
  private static List<Attempt> candidates(Score score, AssignmentTerms terms) {
    boolean judged = score.best() != null;
    Map<Integer, Attempt> byPenalty = new TreeMap<>();
    for (Score.Entry entry : score.entries()) {
      if (judged ? entry.counts() : isUnjudged(entry, terms)) {
        byPenalty.merge(
            terms.daysLate(entry.attempt().receivedAt()) * terms.latePercent(),
            entry.attempt(),
            (earlier, later) -> later.score() >= earlier.score() ? later : earlier);
      }
    }
    return List.copyOf(byPenalty.values());
  }

  /** Code that does not compile can still earn a marker's points, if it came in time. */
  private static boolean isUnjudged(Score.Entry entry, AssignmentTerms terms) {
    return entry.standing() == Score.Standing.FREE
        && (terms.exam() != null || terms.takesAnswers(entry.attempt().receivedAt()));
  }
}
