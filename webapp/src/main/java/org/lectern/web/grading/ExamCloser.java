package org.lectern.web.grading;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.lectern.grader.course.Variants;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.ExamDrafts;
import org.lectern.web.store.database.StoreOutage;
import org.lectern.web.store.work.Item;

/**
 * Submits the drafts of learners whose exam is over, and releases results on their date. It works
 * from the store alone, so it needs no browser, and catches up after a restart.
 */
final class ExamCloser implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ExamCloser.class.getName());

  private final ClassStore teaching;
  private final Function<Item, Variants> variants;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-exams"));
  private boolean failing;

  ExamCloser(ClassStore teaching, Function<Item, Variants> variants) {
    this.variants = variants;
    this.teaching = teaching;
    thread.scheduleWithFixedDelay(() -> logged(this::sweep), 1, 1, TimeUnit.SECONDS);
  }

  private void sweep() {
    // One learner's failure must not hold up the others.
    for (ExamDrafts.Owner owner : teaching.drafts().due()) {
      if (!thread.isShutdown()) {
        logged(() -> teaching.drafts().collect(owner, variants));
      }
    }
    teaching.exams().releaseDue();
  }

  /** Logs only the first of several failures in a row, since an outage fails every second. */
  private void logged(Runnable step) {
    try {
      step.run();
      failing = false;
    } catch (RuntimeException e) {
      if (!failing && !thread.isShutdown()) {
        LOG.log(System.Logger.Level.ERROR, "Cannot close exams just now: " + StoreOutage.cause(e));
      }
      failing = true;
    }
  }

  @Override
  public void close() {
    // No interrupt: Derby closes the connection of a thread that gets one.
    thread.shutdown();
  }
}
