package org.lectern.web.store.classes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.HandMarking;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;

/**
 * One learner's work on one assignment.
 *
 * @param scores one for each of its tasks, in their order
 */
public record AssignmentResult(Assignment assignment, Extension extension, List<Score> scores) {
  /** The learner's own terms. */
  public AssignmentTerms terms() {
    return assignment.terms().with(extension);
  }

  /** The learner's own terms for the task at an index. */
  public AssignmentTerms termsAt(int place) {
    return assignment.tasks().get(place).item().under(terms());
  }

  /** False for a task of the pool that the learner did not get. Its score is 0 of 0. */
  public boolean drew(int place) {
    return !assignment.tasks().get(place).leftOut();
  }

  /** The tasks that the learner got. */
  public List<AssignedTask> tasks() {
    return assignment.tasks().stream().filter(task -> !task.leftOut()).toList();
  }

  public Points points() {
    return scores.stream().map(Score::points).reduce(Points.ZERO, Points::plus);
  }

  public boolean begun() {
    return scores.stream().anyMatch(Score::begun);
  }

  public boolean late() {
    return scores.stream().anyMatch(Score::late);
  }

  public boolean overridden() {
    return scores.stream().anyMatch(Score::overridden);
  }

  public boolean unmarked() {
    return scores.stream().anyMatch(Score::unmarked);
  }

  public boolean commented() {
    return scores.stream().anyMatch(score -> !score.mark().comment().isEmpty());
  }

  public int solved() {
    return (int) scores.stream().filter(Score::solved).count();
  }

  public boolean finished() {
    return solved() == assignment.tasksEach();
  }

  /** The result that these answers would give with other verdicts. */
  public AssignmentResult supposing(UnaryOperator<Attempt> verdicts) {
    List<Score> supposed = new ArrayList<>();
    for (int place = 0; place < scores.size(); place++) {
      Score score = scores.get(place);
      List<Attempt> attempts =
          score.entries().stream().map(Score.Entry::attempt).map(verdicts).toList();
      Score automatic = Score.of(termsAt(place), score.possible(), attempts, score.mark());
      supposed.add(
          HandMarking.add(automatic, termsAt(place), score.hand().rubric(), score.hand().marks()));
    }
    return new AssignmentResult(assignment, extension, supposed);
  }

  /** Whether this is an exam that tells its learner no points yet. */
  public boolean withheld(Instant now) {
    ExamTerms exam = terms().exam();
    return exam != null && exam.tellsNothing() && terms().stage(now) != ExamStage.RELEASED;
  }
}
