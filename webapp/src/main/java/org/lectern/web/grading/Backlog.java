package org.lectern.web.grading;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/** The waiting answers in the store, as far as they are this node's to grade. */
interface Backlog {
  Answer add(long learner, Item item, AnswerFiles files, @Nullable Long page);

  /** Those to take up, oldest first. It is asked every second, with those that are in hand. */
  List<Long> due(Set<Long> inHand);

  /** False if another node has taken it meanwhile. */
  boolean take(long answer);

  /** For a node that has the store to itself, so that every waiting answer is its own. */
  record Sole(Answers answers) implements Backlog {
    @Override
    public Answer add(long learner, Item item, AnswerFiles files, @Nullable Long page) {
      return answers.add(learner, item, files, page);
    }

    @Override
    public List<Long> due(Set<Long> inHand) {
      return answers.nextWaiting();
    }

    @Override
    public boolean take(long answer) {
      return true;
    }
  }
}
