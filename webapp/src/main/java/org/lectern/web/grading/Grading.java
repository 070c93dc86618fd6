package org.lectern.web.grading;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lectern.grader.Grader;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Answers;
import org.lectern.web.store.Item;

/**
 * Stores answers and has them graded. The store is the record of what is still to do: an answer
 * that found the queue full, or that a restart interrupted, is taken up from there.
 */
public final class Grading implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Grading.class.getName());

  private final Grader grader;
  private final Answers answers;
  private final Limits limits;
  private final RateLimit rate;
  private final FairQueue queue;
  private final Map<Long, CompletableFuture<Verdict>> queued = new HashMap<>();
  private final ScheduledExecutorService backlog =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-backlog"));
  private volatile boolean closing;

  /**
   * What became of an answer while its request waited.
   *
   * @param busy whether the queue had no room for it
   */
  public record Receipt(Answer answer, boolean busy) {}

  public Grading(Grader grader, Answers answers, Limits limits) {
    this.grader = grader;
    this.answers = answers;
    this.limits = limits;
    rate = new RateLimit(limits.answersPerMinute(), System::nanoTime);
    queue = new FairQueue(grader.workers(), limits);
    backlog.scheduleWithFixedDelay(this::takeUpBacklog, 0, 1, TimeUnit.SECONDS);
  }

  /** Unless this throws, the answer is safe and will be graded, whatever the receipt says. */
  public CompletableFuture<Receipt> submit(long learner, Item item, String body) {
    rate.admit(learner);
    Answer answer = answers.add(learner, item, body);
    Receipt asStored = new Receipt(answer, false);
    if (answer.verdict() != null) {
      return CompletableFuture.completedFuture(asStored);
    }
    return enqueue(answer)
        .map(
            verdict ->
                verdict
                    .handle(
                        (given, thrown) ->
                            thrown == null ? new Receipt(answer.with(given), false) : asStored)
                    .completeOnTimeout(
                        asStored, limits.patience().toMillis(), TimeUnit.MILLISECONDS))
        .orElseGet(() -> CompletableFuture.completedFuture(new Receipt(answer, true)));
  }

  /**
   * Grades an answer against today's course, behind every learner's work, and records nothing. The
   * future fails if Lectern stops first, and may be cancelled.
   */
  public CompletableFuture<Verdict> regrade(Answer answer) {
    return queue.whenIdle(() -> gradeUnlessStopping(answer));
  }

  /** How many regrades to keep under way so that no worker is idle. */
  public int regradesAtOnce() {
    return 2 * grader.workers();
  }

  /** Runs code without judging or keeping it. It waits its turn as an answer does. */
  public <T> CompletableFuture<T> run(long learner, Supplier<T> code) {
    rate.admit(learner);
    return queue
        .offer(learner, code)
        .orElseThrow(
            () ->
                new TurnedAway(
                    true, "Lectern has no room to run this just now. Try again in a moment."));
  }

  private synchronized Optional<CompletableFuture<Verdict>> enqueue(Answer answer) {
    if (queued.containsKey(answer.id())) {
      return Optional.of(queued.get(answer.id()));
    }
    Optional<CompletableFuture<Verdict>> verdict =
        queue.offer(answer.learner(), () -> gradeAndRecord(answer));
    verdict.ifPresent(coming -> queued.put(answer.id(), coming));
    return verdict;
  }

  private synchronized boolean isQueued(long answer) {
    return queued.containsKey(answer);
  }

  private synchronized void forget(long answer) {
    queued.remove(answer);
  }

  private Verdict gradeAndRecord(Answer answer) {
    try {
      Verdict verdict = gradeUnlessStopping(answer);
      answers.record(answer.id(), verdict);
      return verdict;
    } catch (RuntimeException e) {
      if (!closing) {
        LOG.log(
            System.Logger.Level.ERROR,
            "Cannot store the verdict on answer " + answer.id() + ": " + e);
      }
      throw e;
    } finally {
      forget(answer.id());
    }
  }

  private Verdict gradeUnlessStopping(Answer answer) {
    Verdict verdict = grade(answer);
    // Ctrl+C reaches the workers too. Such an answer stays waiting, and the next start grades it.
    if (closing && verdict.status() == Status.ERROR) {
      throw TurnedAway.stopping();
    }
    return verdict;
  }

  private Verdict grade(Answer answer) {
    try {
      return switch (answer.item().type()) {
        case EXERCISE -> grader.grade(answer.item().id(), answer.body());
        case QUESTION -> grader.answerQuestion(answer.item().id(), answer.response());
      };
    } catch (RuntimeException | StackOverflowError e) {
      // A verdict all the same, or the backlog would offer this answer for ever.
      if (!closing) {
        LOG.log(System.Logger.Level.ERROR, "Grading answer " + answer.id() + " failed.", e);
      }
      return Verdict.of(
          Status.ERROR,
          "Lectern failed to grade this. The fault is not yours, and the log has the cause.");
    }
  }

  private void takeUpBacklog() {
    try {
      for (long id : answers.nextWaiting()) {
        if (queue.hasRoom() && !isQueued(id)) {
          answers.find(id).filter(answer -> answer.verdict() == null).ifPresent(this::enqueue);
        }
      }
    } catch (RuntimeException e) {
      if (!closing) {
        LOG.log(System.Logger.Level.ERROR, "Cannot read the waiting answers: " + e);
      }
    }
  }

  @Override
  public void close() {
    closing = true;
    // No interrupt: Derby closes the connection of a thread that gets one.
    backlog.shutdown();
    queue.close();
  }
}
