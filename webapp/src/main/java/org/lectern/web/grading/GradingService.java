package org.lectern.web.grading;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.sandbox.Transport;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.broker.AnswerTicket;
import org.lectern.web.grading.broker.NoReplyException;
import org.lectern.web.grading.broker.RemoteWorkers;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Exams;
import org.lectern.web.store.database.StoreOutage;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.AnswerLeases;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Fingerprint;
import org.lectern.web.store.work.Item;

/**
 * Stores answers and has them graded. The store is the record of what is still to do: an answer
 * that found the queue full, or that a restart interrupted, is taken up from there.
 */
public final class GradingService implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(GradingService.class.getName());

  private final Workshop workshop;
  private final Answers answers;
  private final Backlog backlog;
  private final Exams exams;
  private final ExamCloser closer;
  private final Clock clock;
  private final GradingLimits limits;
  private final RateLimit answerRate;
  private final RateLimit runRate;
  private final FairQueue queue;
  private final Map<Long, CompletableFuture<Verdict>> queued = new HashMap<>();
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-backlog"));
  private volatile BiConsumer<Status, Duration> observer = (status, time) -> {};
  private volatile boolean closing;
  private Instant nextOutageLog = Instant.MIN;

  /**
   * What became of an answer while its request waited.
   *
   * @param busy whether the queue had no room for it
   */
  public record Receipt(Answer answer, boolean busy) {}

  public GradingService(Workshop workshop, Store store, GradingLimits limits) {
    this.workshop = workshop;
    this.limits = limits;
    answers = store.answers();
    clock = store.clock();
    AnswerLeases leases = store.leases(clock);
    backlog =
        store.shared()
            ? new SharedBacklog(leases, answers, item -> Fingerprint.of(workshop.course(), item))
            : new Backlog.Sole(answers);
    answerRate = new RateLimit(limits.answersPerMinute(), "answers", System::nanoTime);
    runRate = new RateLimit(limits.runsPerMinute(), "runs and Try it requests", System::nanoTime);
    queue = new FairQueue(workshop.workerCount(), limits);
    if (workshop.workers() instanceof RemoteWorkers nodes) {
      nodes.collectVerdicts(
          (ticket, verdict) -> {
            if (leases.isWaiting(ticket.answer(), ticket.receivedAt())) {
              answers.record(ticket.answer(), verdict);
            }
          });
    }
    exams = store.teaching().exams();
    closer = new ExamCloser(store.teaching(), store::variantsOf);
    sweeper.scheduleWithFixedDelay(this::takeUpBacklog, 0, 1, TimeUnit.SECONDS);
  }

  /** Submits an answer that is one text. */
  public CompletableFuture<Receipt> submit(
      long learner, Item item, String body, @Nullable Long page) {
    return submit(learner, item, AnswerFiles.of(body), page);
  }

  /** Submits an answer that arrives now. */
  public CompletableFuture<Receipt> submit(
      long learner, Item item, AnswerFiles files, @Nullable Long page) {
    return submit(learner, item, files, page, Instant.ofEpochMilli(clock.millis()));
  }

  /** Unless this throws, the answer is stored and will be graded, whatever the receipt says. */
  public CompletableFuture<Receipt> submit(
      long learner, Item item, AnswerFiles files, @Nullable Long page, Instant arrival) {
    answerRate.admit(learner);
    Answer answer = backlog.add(learner, item, files, page, arrival);
    Receipt asStored = new Receipt(answer, false);
    if (answer.verdict() != null) {
      return CompletableFuture.completedFuture(asStored);
    }
    // Where an exam withholds the verdict, the time that grading takes would give it away.
    if (!exams.disclosure(answer).showsVerdict()) {
      enqueue(answer);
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
   * future fails if Lectern stops first or the broker is away, and may be cancelled.
   */
  public CompletableFuture<Verdict> regrade(Answer answer) {
    return queue.whenIdle(() -> gradeUnlessStopping(answer, nodes -> nodes::callForRegrade));
  }

  /** How many regrades to keep under way so that no worker is idle. */
  public int regradesAtOnce() {
    return workshop.workers() instanceof RemoteWorkers
        ? workshop.workerCount() / 10
        : 2 * workshop.workerCount();
  }

  /** Runs code without judging or keeping it. It waits its turn as an answer does. */
  public <T> CompletableFuture<T> run(long learner, Supplier<T> code) {
    runRate.admit(learner);
    // It would wait behind the learner's answers, which may wait long.
    if (workshop.workers() instanceof RemoteWorkers nodes && nodes.count() == 0) {
      throw new BusyException(
          true, "No worker is there to run this just now. Try again in a moment.");
    }
    return queue
        .offerRun(learner, code)
        .orElseThrow(
            () ->
                new BusyException(
                    true, "Lectern has no room to run this just now. Try again in a moment."));
  }

  /** How many answers and runs are waiting or running. */
  public int queued() {
    return queue.size();
  }

  /** Tells of each verdict's status, and how long after its answer's arrival it was stored. */
  public void onVerdict(BiConsumer<Status, Duration> observer) {
    this.observer = observer;
  }

  public boolean stopping() {
    return closing;
  }

  private synchronized Optional<CompletableFuture<Verdict>> enqueue(Answer answer) {
    if (queued.containsKey(answer.id())) {
      return Optional.of(queued.get(answer.id()));
    }
    Duration delay = QueuePriority.givesWay(workshop.course(), answer.item());
    Optional<CompletableFuture<Verdict>> verdict =
        queue.offerAnswer(answer.learner(), delay, () -> gradeAndRecord(answer));
    verdict.ifPresent(coming -> queued.put(answer.id(), coming));
    return verdict;
  }

  private synchronized Set<Long> inProgress() {
    return Set.copyOf(queued.keySet());
  }

  private synchronized void forget(long answer) {
    queued.remove(answer);
  }

  private Verdict gradeAndRecord(Answer answer) {
    AnswerTicket ticket = new AnswerTicket(answer.id(), answer.receivedAt().toEpochMilli());
    try {
      Verdict verdict = gradeUnlessStopping(answer, nodes -> nodes.forAnswer(ticket));
      answers.record(answer.id(), verdict);
      observer.accept(verdict.status(), Duration.between(answer.receivedAt(), clock.instant()));
      return verdict;
    } catch (NoReplyException e) {
      throw e;
    } catch (RuntimeException e) {
      logOutage("Cannot store the verdict on answer " + answer.id(), e);
      throw e;
    } finally {
      forget(answer.id());
    }
  }

  /** {@code transport} is used only if grading is on worker nodes. */
  private Verdict gradeUnlessStopping(Answer answer, Function<RemoteWorkers, Transport> transport) {
    Verdict verdict =
        grade(
            answer,
            workshop.workers() instanceof RemoteWorkers nodes
                ? workshop.through(transport.apply(nodes))
                : workshop);
    // Ctrl+C reaches the workers too. Such an answer stays waiting, and the next start grades it.
    if (closing && verdict.status() == Status.ERROR) {
      throw BusyException.stopping();
    }
    return verdict;
  }

  private Verdict grade(Answer answer, Workshop by) {
    try {
      return switch (answer.item().type()) {
        case EXERCISE -> by.in(answer.variant()).grade(answer.item().id(), answer.files());
        case QUESTION ->
            by.in(answer.variant()).gradeQuestion(answer.item().id(), answer.response());
      };
    } catch (NoReplyException e) {
      throw e;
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
      Set<Long> inProgress = inProgress();
      for (long id : backlog.due(inProgress)) {
        if (queue.hasRoom() && !inProgress.contains(id) && backlog.take(id)) {
          answers.find(id).filter(answer -> answer.verdict() == null).ifPresent(this::enqueue);
        }
      }
    } catch (RuntimeException e) {
      logOutage("Cannot read the waiting answers", e);
    }
  }

  /** Logs at most once in ten seconds, since an outage fails each answer every second. */
  private synchronized void logOutage(String what, RuntimeException failure) {
    if (!closing && !clock.instant().isBefore(nextOutageLog)) {
      nextOutageLog = clock.instant().plusSeconds(10);
      LOG.log(System.Logger.Level.ERROR, what + ": " + StoreOutage.cause(failure));
    }
  }

  @Override
  public void close() {
    closing = true;
    // No interrupt: Derby closes the connection of a thread that gets one.
    sweeper.shutdown();
    closer.close();
    queue.close();
  }
}
