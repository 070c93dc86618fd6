package org.lectern.web.teach.regrade;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.grading.GradingService;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Regrades;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;

/**
 * Grades the answers of every regrade again, a few at a time and after learners' new answers. An
 * answer that fails here stays in the store, and is tried again when its lease ends.
 */
public final class Regrader implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Regrader.class.getName());

  private final Regrades regrades;
  private final Answers answers;
  private final GradingService grading;
  private final Map<Regrades.Job, CompletableFuture<Verdict>> underWay = new ConcurrentHashMap<>();
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-regrade"));

  public Regrader(Store store, GradingService grading) {
    regrades = store.teaching().regrades();
    answers = store.answers();
    this.grading = grading;
    logged(regrades::keepOlderMoves);
    thread.scheduleWithFixedDelay(() -> logged(this::topUp), 1, 1, TimeUnit.SECONDS);
  }

  private void topUp() {
    int room = grading.regradesAtOnce() - underWay.size();
    if (room > 0 && !thread.isShutdown()) {
      for (Regrades.Job job : regrades.lease(room)) {
        if (!underWay.containsKey(job)) {
          answers.find(job.answer()).ifPresent(answer -> begin(job, answer));
        }
      }
    }
  }

  private void begin(Regrades.Job job, Answer answer) {
    CompletableFuture<Verdict> coming = grading.regrade(answer);
    underWay.put(job, coming);
    coming.whenCompleteAsync(
        (verdict, thrown) ->
            logged(
                () -> {
                  underWay.remove(job);
                  if (thrown == null) {
                    regrades.record(job, answer, verdict);
                    topUp();
                  }
                }),
        thread);
  }

  private void logged(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (!thread.isShutdown()) {
        LOG.log(System.Logger.Level.ERROR, "A regrade is held up: " + e);
      }
    }
  }

  @Override
  public void close() {
    // No interrupt: Derby closes the connection of a thread that gets one.
    thread.shutdown();
    underWay.values().forEach(coming -> coming.cancel(false));
  }
}
