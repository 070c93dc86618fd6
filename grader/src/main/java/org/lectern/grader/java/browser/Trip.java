package org.lectern.grader.java.browser;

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
import org.lectern.grader.java.run.Copies;
import org.lectern.grader.java.servlet.Container;
import org.lectern.grader.java.servlet.Deployment;
import org.lectern.grader.kind.ExerciseFault;

/** What one test does with one new copy of the site. It can be done again, on another. */
public final class Trip {
  private static @Nullable Trip current;

  private final Copies copies;
  private final Deployment deployment;
  private final Map<Browser, Tab> tabs = new IdentityHashMap<>();
  private final List<Consumer<Trip>> steps = new ArrayList<>();
  private final Set<String> fields = new LinkedHashSet<>();
  private final List<Errand> errands = new ArrayList<>();
  private UnaryOperator<Errand> change = errand -> errand;
  private Consumer<Page> watcher = page -> {};
  private @Nullable Container site;
  private String evidence = "";
  private String advice = "";

  /** What a servlet threw, on its way through a test that need not declare it. */
  public static final class Thrown extends Error {
    private static final long serialVersionUID = 1L;

    Thrown(Throwable cause) {
      super(null, cause, false, false);
    }
  }

  public Trip(Copies copies, Deployment deployment) {
    this.copies = copies;
    this.deployment = deployment;
  }

  /** Sets the trip that browsers are on. */
  public static void activate(@Nullable Trip trip) {
    current = trip;
  }

  static Trip current() {
    if (current == null) {
      throw new ExerciseFault("tests.jsh: a browser can be used only while a test runs.");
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
  Trip again(UnaryOperator<Errand> errandChange, Consumer<Page> pageWatcher) {
    Trip next = new Trip(copies, deployment);
    next.change = errandChange;
    next.watcher = pageWatcher;
    return next;
  }

  List<Consumer<Trip>> steps() {
    return steps;
  }

  /** The names of all the fields that were sent. */
  Set<String> fields() {
    return fields;
  }

  List<Errand> errands() {
    return errands;
  }

  void act(Consumer<Trip> step) {
    steps.add(step);
    step.accept(this);
  }

  Tab tab(Browser browser) {
    return tabs.computeIfAbsent(browser, each -> new Tab(each, this));
  }

  Container site() {
    if (site == null) {
      site = attempt(() -> new Container(copies.next(), deployment, 0));
    }
    return site;
  }

  Errand begin(Errand wanted) {
    Errand errand = change.apply(wanted);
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
    } catch (ExerciseFault fault) {
      throw fault;
    } catch (Exception thrown) {
      throw new Thrown(Container.causeOf(thrown));
    }
  }
}
