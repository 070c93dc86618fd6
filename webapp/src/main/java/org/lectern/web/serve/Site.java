package org.lectern.web.serve;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Variants;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.grading.GradingService;
import org.lectern.web.grading.broker.Broker;
import org.lectern.web.grading.broker.RemoteWorkers;
import org.lectern.web.learn.sample.SampleViews;
import org.lectern.web.lti.service.LmsWorker;
import org.lectern.web.serve.monitor.MonitorServer;
import org.lectern.web.serve.monitor.SiteMetrics;
import org.lectern.web.serve.settings.NodeOptions;
import org.lectern.web.store.Store;
import org.lectern.web.store.database.StoreLocation;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.regrade.Regrader;

/**
 * The parts of a running site, apart from HTTP.
 *
 * @param warming warms up the workers. It uses every core, so start it once pages are served.
 */
public record Site(
    Workshop workshop,
    Store store,
    GradingService grading,
    Regrader regrader,
    LmsWorker lms,
    SampleViews samples,
    Thread warming,
    @Nullable MonitorServer monitor)
    implements AutoCloseable {

  /**
   * Opens all that the settings name. A fault in any is thrown with its message.
   *
   * @param ownWorkers opens the course on this machine's workers, and is not asked with a broker
   */
  public static Site open(
      Path course, Supplier<Workshop> ownWorkers, StoreLocation store, NodeOptions node) {
    MonitorServer monitor = node.metrics().map(MonitorServer::new).orElse(null);
    try {
      Workshop workshop =
          node.broker()
              .map(url -> Workshop.open(course, new RemoteWorkers(new Broker(url))))
              .orElseGet(ownWorkers);
      return open(workshop, store, GradingLimits.STANDARD, monitor);
    } catch (RuntimeException e) {
      if (monitor != null) {
        monitor.close();
      }
      throw e;
    }
  }

  /** Takes over the workshop. */
  public static Site open(
      Workshop opened,
      StoreLocation location,
      GradingLimits limits,
      @Nullable MonitorServer monitor) {
    Workshop workshop = opened.forLearners();
    Store store = null;
    GradingService grading;
    try {
      workshop.course();
      store = Store.open(location, Clock.systemUTC());
      store.upgradeResponses(workshop.course());
      store.useVariants(variantsIn(workshop));
      grading = new GradingService(workshop, store, limits);
    } catch (RuntimeException e) {
      workshop.close();
      if (store != null) {
        store.close();
      }
      throw e;
    }
    Thread warming = new Thread(workshop::warmUp, "lectern-warm-up");
    warming.setDaemon(true);
    Regrader regrader = new Regrader(store, grading);
    Site site =
        new Site(
            workshop,
            store,
            grading,
            regrader,
            new LmsWorker(store).start(),
            new SampleViews(workshop),
            warming,
            monitor);
    if (monitor != null) {
      monitor.watch(SiteMetrics.ofWebNode(store, grading, workshop.workers()), site::ready);
    }
    return site;
  }

  /** Whether it can store an answer. That needs no broker, since answers wait in the store. */
  boolean ready() {
    return warming.getState() == Thread.State.TERMINATED
        && !grading.stopping()
        && store.reachable();
  }

  @Override
  public void close() {
    lms.close();
    regrader.close();
    grading.close();
    workshop.close();
    store.close();
    if (monitor != null) {
      monitor.close();
    }
  }

  private static Function<Item, Variants> variantsIn(Workshop workshop) {
    return item -> item.variantsIn(workshop.course());
  }
}
