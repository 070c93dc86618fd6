package org.lectern.web.teach.insight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.teach.assignment.TaskCatalogue;

/**
 * A learner who has not solved a task after three answers, or has no attempts left. Answers that
 * did not run cost no attempt, but count among the three.
 */
public record StuckLearner(
    Member learner,
    Assignment assignment,
    int place,
    TaskCatalogue.Entry entry,
    int answers,
    boolean outOfAttempts,
    Instant lastTried) {
  private static final int ANSWERS = 3;

  /** The most recent first. A task whose points the instructor has set is left out. */
  static List<StuckLearner> in(Gradebook book, TaskCatalogue catalogue) {
    List<StuckLearner> stuck = new ArrayList<>();
    for (Gradebook.Row row : book.rows()) {
      for (AssignmentResult result : row.results()) {
        for (int place = 0; place < result.scores().size(); place++) {
          AssignmentTerms terms = result.termsAt(place);
          Score score = result.scores().get(place);
          List<Attempt> tries = score.sinceOpening();
          boolean out = terms.limited() && score.used() >= terms.attempts();
          if ((out || tries.size() >= ANSWERS)
              && !score.overridden()
              && tries.stream().noneMatch(Attempt::done)) {
            stuck.add(
                new StuckLearner(
                    row.learner(),
                    result.assignment(),
                    place + 1,
                    catalogue.of(result.assignment().tasks().get(place).item()),
                    tries.size(),
                    out,
                    tries.get(tries.size() - 1).receivedAt()));
          }
        }
      }
    }
    stuck.sort(Comparator.comparing(StuckLearner::lastTried).reversed());
    return stuck;
  }
}
