package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lectern.grader.verdict.Status;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.AttemptLog;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.scoring.HandMarking;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Item;

/** How an exam's scores differ from those of other assignments. */
final class ExamScores {
  private ExamScores() {}

  /** The assignment with one learner's time in its terms. */
  static Assignment satBy(StoreSql sql, long learner, Assignment assignment) {
    if (assignment.terms().exam() == null) {
      return assignment;
    }
    return assignment.with(assignment.terms().with(new Sittings(sql).of(learner, assignment.id())));
  }

  /**
   * The answers that an assignment may count. One that was given in an exam counts nowhere else.
   * Where verdicts tell nothing, a question has no limit, so only its last response can count.
   */
  static List<AttemptLog.Line> counted(
      Assignment assignment, Item item, List<AttemptLog.Line> lines, Set<Long> exams) {
    ExamTerms exam = assignment.terms().exam();
    if (exam == null) {
      return exams.isEmpty()
          ? lines
          : lines.stream()
              .filter(line -> line.assignment() == null || !exams.contains(line.assignment()))
              .toList();
    }
    if (!exam.tellsNothing() || item.type() != Item.Type.QUESTION) {
      return lines;
    }
    return lines.stream()
        .filter(line -> Objects.equals(line.assignment(), assignment.id()))
        .max(
            Comparator.comparing((AttemptLog.Line line) -> line.attempt().receivedAt())
                .thenComparing(line -> line.attempt().answer()))
        .stream()
        .toList();
  }

  /**
   * The result as its learner may see it. Before the release it has no override, comment or marks.
   */
  static AssignmentResult visible(AssignmentResult result, Instant now) {
    ExamTerms exam = result.terms().exam();
    if (exam == null || result.terms().stage(now) == ExamStage.RELEASED) {
      return result;
    }
    List<Score> scores = new ArrayList<>();
    for (int place = 0; place < result.scores().size(); place++) {
      Score score = result.scores().get(place);
      List<Attempt> told =
          score.entries().stream()
              .map(entry -> told(entry.attempt(), exam.settings().feedback()))
              .toList();
      Score automatic = Score.of(result.termsAt(place), score.possible(), told, ScoreOverride.NONE);
      scores.add(
          HandMarking.add(automatic, result.termsAt(place), score.hand().rubric(), Map.of()));
    }
    return new AssignmentResult(result.assignment(), result.extension(), scores);
  }

  private static Attempt told(Attempt attempt, ExamSettings.Feedback feedback) {
    return switch (feedback) {
      case ALL -> attempt;
      case RIGHT_OR_WRONG ->
          new Attempt(
              attempt.answer(),
              attempt.receivedAt(),
              attempt.status(),
              attempt.status() == Status.CORRECT ? 1 : 0);
      case NOTHING -> new Attempt(attempt.answer(), attempt.receivedAt(), null, 0);
    };
  }
}
