package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.container.ServletContainer;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.jvm.run.FreshInstances;

/** What one test does with one new copy of the site. It can be done again, on another. */
public final class SiteTestRun {
  private static @Nullable SiteTestRun current;

  private final FreshInstances copies;
  private final SiteDeployment deployment;
  private final Map<Browser, BrowserState> tabs = new IdentityHashMap<>();
  private final List<Consumer<SiteTestRun>> steps = new ArrayList<>();
  private final Set<String> fields = new LinkedHashSet<>();
  private final List<BrowserRequest> errands = new ArrayList<>();
  private UnaryOperator<BrowserRequest> change = errand -> errand;
  private Consumer<Page> watcher = page -> {};
  private @Nullable ServletContainer site;
  private String evidence = "";
  private String advice = "";

  /** What a servlet threw, on its way through a test that need not declare it. */
  public static final class Thrown extends Error {
    private static final long serialVersionUID = 1L;

    Thrown(Throwable cause) {
      super(null, cause, false, false);
    }
  }

  public SiteTestRun(FreshInstances copies, SiteDeployment deployment) {
    this.copies = copies;
    this.deployment = deployment;
  }

  /** Sets the trip that browsers are on. */
  public static void activate(@Nullable SiteTestRun trip) {
    current = trip;
  }

  static SiteTestRun current() {
    if (current == null) {
      throw new BrokenExerciseException("tests.jsh: a browser can be used only while a test runs.");
    }
    return current;
  }

  /** The request that the test last made or looked at, in words that can open a message. */
  public String evidence() {
    return evidence;
  }

  /** The likely slip behind the response to that request, or nothing. */
  public String advice() {
    return advice;
  }

  void lookAt(String story, String slip) {
    evidence = story;
    advice = slip;
  }

  /** A trip that has not set out, on which each errand is changed and each page is watched. */
  SiteTestRun again(UnaryOperator<BrowserRequest> errandChange, Consumer<Page> pageWatcher) {
    SiteTestRun next = new SiteTestRun(copies, deployment);
    next.change = errandChange;
    next.watcher = pageWatcher;
    return next;
  }

  List<Consumer<SiteTestRun>> steps() {
    return steps;
  }

  /** The names of all the fields that were sent. */
  Set<String> fields() {
    return fields;
  }

  List<BrowserRequest> errands() {
    return errands;
  }

  void act(Consumer<SiteTestRun> step) {
    steps.add(step);
    step.accept(this);
  }

  BrowserState tab(Browser browser) {
    return tabs.computeIfAbsent(browser, each -> new BrowserState(each, this));
  }

  ServletContainer site() {
    if (site == null) {
      site = attempt(() -> new ServletContainer(copies.next(), deployment, 0));
    }
    return site;
  }

  BrowserRequest begin(BrowserRequest wanted) {
    BrowserRequest errand = change.apply(wanted);
    errand.entries().forEach(entry -> fields.add(entry.name()));
    errands.add(errand);
    lookAt("after " + errand, "");
    return errand;
  }

  void arrive(Page page) {
    watcher.accept(page);
  }

  static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (BrokenExerciseException fault) {
      throw fault;
    } catch (Exception thrown) {
      throw new Thrown(ServletContainer.causeOf(thrown));
    }
  }
}
