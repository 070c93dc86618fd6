package org.lectern.web.grading;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/** The waiting answers in the store that this node should grade. */
interface Backlog {
  Answer add(long learner, Item item, AnswerFiles files, @Nullable Long page, Instant arrival);

  /** The answers to queue next, oldest first. It is called every second. */
  List<Long> due(Set<Long> inProgress);

  /** False if another node has taken it meanwhile. */
  boolean take(long answer);

  /** For a node that has the store to itself, so that every waiting answer is its own. */
  record Sole(Answers answers) implements Backlog {
    @Override
    public Answer add(
        long learner, Item item, AnswerFiles files, @Nullable Long page, Instant arrival) {
      return answers.add(learner, item, files, page, arrival);
    }

    @Override
    public List<Long> due(Set<Long> inProgress) {
      return answers.nextWaiting();
    }

    @Override
    public boolean take(long answer) {
      return true;
    }
  }
}
