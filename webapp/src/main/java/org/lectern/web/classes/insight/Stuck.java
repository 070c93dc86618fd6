package org.lectern.web.classes.insight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.grader.verdict.Status;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.scoring.Attempt;
import org.lectern.web.scoring.Score;
import org.lectern.web.scoring.Terms;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Result;

/**
 * A learner who has not solved a task after three answers, or has no attempts left. Answers that
 * did not run are among the three: they cost nothing, but are as sure a sign.
 */
public record Stuck(
    Member learner,
    Assignment assignment,
    int place,
    Catalogue.Entry entry,
    int answers,
    boolean outOfAttempts,
    Instant lastTried) {
  private static final int ANSWERS = 3;

  /** The most recent first. An override settles a task. */
  static List<Stuck> in(Gradebook book, Catalogue catalogue) {
    List<Stuck> stuck = new ArrayList<>();
    for (Gradebook.Row row : book.rows()) {
      for (Result result : row.results()) {
        for (int place = 0; place < result.scores().size(); place++) {
          Terms terms = result.termsAt(place);
          Score score = result.scores().get(place);
          List<Attempt> tries = score.sinceOpening();
          boolean out = terms.limited() && score.used() >= terms.attempts();
          if ((out || tries.size() >= ANSWERS)
              && !score.overridden()
              && tries.stream().noneMatch(one -> one.status() == Status.CORRECT)) {
            stuck.add(
                new Stuck(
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
    stuck.sort(Comparator.comparing(Stuck::lastTried).reversed());
    return stuck;
  }
}
