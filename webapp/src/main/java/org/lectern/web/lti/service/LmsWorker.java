package org.lectern.web.lti.service;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.lectern.web.lti.message.ToolKey;
import org.lectern.web.store.Store;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsCourses;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;

/**
 * Takes the connected classes in turn, and brings each in step with its LMS. Every web node runs
 * one. A lease in the store gives a class to one node at a time.
 */
public final class LmsWorker implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(LmsWorker.class.getName());
  private static final Duration SHORTEST_REST = Duration.ofSeconds(2);
  private static final Duration LONGEST_REST = Duration.ofMinutes(15);
  private static final long REST_MILLIS_A_LEARNER = 100;
  private static final Duration LONGEST_TURN = Duration.ofSeconds(20);

  /** After this long without a launch or a change, the LMS is no longer asked for its lists. */
  private static final Duration DORMANT = Duration.ofDays(30);

  private final Store store;
  private final LtiStore lti;
  private final Map<Platform, LmsClient> clients = new HashMap<>();
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-lms"));

  public LmsWorker(Store store) {
    this.store = store;
    lti = store.lti();
  }

  public LmsWorker start() {
    thread.scheduleWithFixedDelay(() -> logged(this::runDue), 1, 1, TimeUnit.SECONDS);
    thread.scheduleWithFixedDelay(
        () -> logged(lti.tickets()::deleteExpired), 1, 1, TimeUnit.MINUTES);
    return this;
  }

  /** Gives a turn to each class that is due. */
  public void runDue() {
    for (long classId : lti.courses().due()) {
      if (!thread.isShutdown()) {
        lti.courses().lease(classId).ifPresent(lease -> logged(() -> hold(lease)));
      }
    }
  }

  private void hold(LmsCourses.Lease lease) {
    Duration rest = Duration.ofSeconds(30);
    try {
      rest = lti.courses().of(lease.classId()).map(course -> turn(course, lease)).orElse(rest);
    } finally {
      lti.courses().release(lease, rest);
    }
  }

  /** Returns how long the class may rest. */
  private Duration turn(LmsCourse course, LmsCourses.Lease lease) {
    LmsClient client =
        clients.computeIfAbsent(
            lti.platforms().find(course.id().platform()).orElseThrow(),
            platform -> new LmsClient(platform, new ToolKey(store), store.clock()));
    Duration idle = Duration.between(course.active(), store.clock().instant());
    if (idle.compareTo(DORMANT) < 0) {
      readLists(course, client);
    }
    GradeSync grades =
        new GradeSync(store, course, store.teaching().assignments().of(course.room()));
    if (!lti.courses().renew(lease)) {
      return SHORTEST_REST;
    }
    if (grades.storeChanges()) {
      lti.courses().changed(lease.classId());
      idle = Duration.ZERO;
    }
    long end = System.nanoTime() + LONGEST_TURN.toNanos();
    boolean done =
        grades.send(
            client,
            () ->
                !thread.isShutdown() && System.nanoTime() - end < 0 && lti.courses().renew(lease));
    // A class rests longer the more there is to read, and the longer nothing has happened.
    long rest =
        done ? Math.max(grades.learners() * REST_MILLIS_A_LEARNER, idle.toMillis() / 500) : 0;
    return Duration.ofMillis(
        Math.min(LONGEST_REST.toMillis(), Math.max(SHORTEST_REST.toMillis(), rest)));
  }

  private void readLists(LmsCourse course, LmsClient client) {
    Instant now = store.clock().instant();
    if (!course.services().rosterUrl().isEmpty() && !course.rosterDue().isAfter(now)) {
      new RosterSync(lti, client).run(course);
    }
    if (!course.services().columnsUrl().isEmpty() && !course.columnsDue().isAfter(now)) {
      new ColumnSync(lti, client, store.clock())
          .run(course, store.teaching().assignments().of(course.room()));
    }
  }

  private void logged(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (!thread.isShutdown()) {
        LOG.log(System.Logger.Level.ERROR, "Work for an LMS is held up: " + e);
      }
    }
  }

  @Override
  public void close() {
    // No interrupt: Derby closes the connection of a thread that gets one.
    thread.shutdown();
  }
}
