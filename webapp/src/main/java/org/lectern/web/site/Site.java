package org.lectern.web.site;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.Grader;
import org.lectern.web.broker.Broker;
import org.lectern.web.broker.WorkerNodes;
import org.lectern.web.classes.regrade.Regrader;
import org.lectern.web.grading.Grading;
import org.lectern.web.grading.Limits;
import org.lectern.web.monitor.Meters;
import org.lectern.web.monitor.Monitor;
import org.lectern.web.sample.Samples;
import org.lectern.web.settings.NodeOptions;
import org.lectern.web.store.Location;
import org.lectern.web.store.NumberedChoices;
import org.lectern.web.store.Store;

/**
 * All that a running Lectern is made of, apart from HTTP.
 *
 * @param warming for the container to start once pages are served, since it takes every core
 */
public record Site(
    Grader grader,
    Store store,
    Grading grading,
    Regrader regrader,
    Samples samples,
    Thread warming,
    @Nullable Monitor monitor)
    implements AutoCloseable {

  /**
   * Opens all that the settings name. A fault in any is thrown with its message.
   *
   * @param ownWorkers opens the course on this machine's workers, and is not asked with a broker
   */
  public static Site open(
      Path course, Supplier<Grader> ownWorkers, Location store, NodeOptions node) {
    Monitor monitor = node.metrics().map(Monitor::new).orElse(null);
    try {
      Grader grader =
          node.broker()
              .map(url -> Grader.open(course, new WorkerNodes(new Broker(url))))
              .orElseGet(ownWorkers);
      return open(grader, store, Limits.STANDARD, monitor);
    } catch (RuntimeException e) {
      if (monitor != null) {
        monitor.close();
      }
      throw e;
    }
  }

  /** Takes over the grader. */
  public static Site open(
      Grader opened, Location location, Limits limits, @Nullable Monitor monitor) {
    Grader grader = opened.forLearners();
    Store store = null;
    Grading grading;
    try {
      grader.course();
      store = Store.open(location, Clock.systemUTC());
      NumberedChoices.migrate(store, grader.course());
      grading = new Grading(grader, store, limits);
    } catch (RuntimeException e) {
      grader.close();
      if (store != null) {
        store.close();
      }
      throw e;
    }
    Thread warming = new Thread(grader::warmUp, "lectern-warm-up");
    warming.setDaemon(true);
    Regrader regrader = new Regrader(store, grading);
    Site site = new Site(grader, store, grading, regrader, new Samples(grader), warming, monitor);
    if (monitor != null) {
      monitor.watch(Meters.ofWebNode(store, grading, grader.pool()), site::ready);
    }
    return site;
  }

  /** Whether it can keep an answer. That needs no broker, since an answer waits in the store. */
  boolean ready() {
    return warming.getState() == Thread.State.TERMINATED
        && !grading.stopping()
        && store.reachable();
  }

  @Override
  public void close() {
    regrader.close();
    grading.close();
    grader.close();
    store.close();
    if (monitor != null) {
      monitor.close();
    }
  }
}
