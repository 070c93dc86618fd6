package org.lectern.web.grading;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.AnswerLeases;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/**
 * The backlog of a node among several. It takes up what another left, but only if both have the
 * same version of the exercise or question.
 */
record SharedBacklog(AnswerLeases leases, Answers answers, Function<Item, String> versions)
    implements Backlog {
  /** After this long, Lectern assumes that no node has the answer's version any more. */
  static final Duration GIVE_UP_AFTER = Duration.ofMinutes(5);

  private static final Verdict OUTDATED =
      Verdict.of(
          Status.ERROR,
          "This task changed while your answer was waiting, so the answer was not graded."
              + " It does not count as an attempt. Reload the page, and submit it again.");

  @Override
  public Answer add(
      long learner, Item item, AnswerFiles files, @Nullable Long page, Instant arrival) {
    return leases.add(learner, item, files, page, arrival, versions.apply(item));
  }

  @Override
  public List<Long> due(Set<Long> inProgress) {
    leases.renew(inProgress);
    List<Long> due = new ArrayList<>();
    for (AnswerLeases.Lapsed lapsed : leases.lapsed()) {
      if (lapsed.version() == null || lapsed.version().equals(versions.apply(lapsed.item()))) {
        due.add(lapsed.answer());
      } else if (lapsed.since().compareTo(GIVE_UP_AFTER) > 0) {
        answers.record(lapsed.answer(), OUTDATED);
      }
    }
    return due;
  }

  @Override
  public boolean take(long answer) {
    return leases.take(answer);
  }
}
