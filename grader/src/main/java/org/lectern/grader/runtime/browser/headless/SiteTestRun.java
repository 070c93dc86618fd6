package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.container.ServletContainer;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.junit.TestEnvironment.AnswerThrew;
import org.lectern.grader.runtime.jvm.run.FreshInstances;

/** What one test does with one new copy of the site. It can be replayed on another copy. */
public final class SiteTestRun {
  private static @Nullable SiteTestRun current;

  private final FreshInstances copies;
  private final SiteDeployment deployment;
  private final Function<String, Document> parser;
  private final Map<Browser, BrowserState> states = new IdentityHashMap<>();
  private final List<Consumer<SiteTestRun>> steps = new ArrayList<>();
  private final List<Browser> visitors = new ArrayList<>();
  private final RecordedTest recorded = new RecordedTest();
  private final List<BrowserRequest> requests = new ArrayList<>();
  private UnaryOperator<BrowserRequest> change = request -> request;
  private @Nullable Consumer<Page> watcher;
  private @Nullable ServletContainer site;
  private String evidence = "";
  private String advice = "";

  SiteTestRun(FreshInstances copies, SiteDeployment deployment, Function<String, Document> parser) {
    this.parser = parser;
    this.copies = copies;
    this.deployment = deployment;
  }

  /** Sets the run that browsers act on. */
  static void activate(@Nullable SiteTestRun run) {
    current = run;
  }

  static SiteTestRun current() {
    if (current == null) {
      throw new BrokenExerciseException("tests.jsh: a browser can be used only while a test runs.");
    }
    return current;
  }

  /** The request that the test last made or looked at, in words that can open a message. */
  String evidence() {
    return evidence;
  }

  /** The likely mistake behind the response to that request, or nothing. */
  String advice() {
    return advice;
  }

  void noteEvidence(String description, String mistake) {
    evidence = description;
    advice = mistake;
  }

  /**
   * A new run on which to replay the {@link #steps} of this one.
   *
   * @param text is sent in that field of each request to that endpoint, in place of what the test
   *     sent
   * @param htmlWatcher sees each HTML page that a browser receives
   */
  public SiteTestRun withField(
      String endpoint, String field, String text, ParsedPages pages, Consumer<Page> htmlWatcher) {
    SiteTestRun next = new SiteTestRun(copies, deployment, pages::parse);
    next.change =
        request -> request.endpoint().equals(endpoint) ? request.with(field, text) : request;
    next.watcher = htmlWatcher;
    return next;
  }

  public List<Consumer<SiteTestRun>> steps() {
    return steps;
  }

  public RecordedTest recorded() {
    return recorded;
  }

  Function<String, Document> parser() {
    return parser;
  }

  int numberOf(Browser browser) {
    if (!visitors.contains(browser)) {
      visitors.add(browser);
    }
    return visitors.indexOf(browser);
  }

  /** A value that another browser holds is a copy, since on another site it would be another. */
  SiteStep cookieStep(Browser browser, String name, String value) {
    int visitor = numberOf(browser);
    for (Browser owner : visitors) {
      if (Objects.equals(value, stateOf(owner).cookies().value(name))) {
        return new SiteStep.CopyCookie(visitor, name, numberOf(owner), Damage.NONE);
      }
    }
    return new SiteStep.SetCookie(visitor, name, value);
  }

  /** Describes the last request that had the field, and each request after it. */
  public List<String> requestsSince(String field) {
    int from = requests.size() - 1;
    while (from > 0
        && requests.get(from).entries().noneMatch(entry -> entry.name().equals(field))) {
      from--;
    }
    return requests.subList(from, requests.size()).stream().map(BrowserRequest::toString).toList();
  }

  void act(Consumer<SiteTestRun> step) {
    steps.add(step);
    step.accept(this);
  }

  BrowserState stateOf(Browser browser) {
    return states.computeIfAbsent(browser, each -> new BrowserState(each, this));
  }

  ServletContainer site() {
    if (site == null) {
      site = attempt(() -> new ServletContainer(copies.next(), deployment, 0));
    }
    return site;
  }

  BrowserRequest begin(BrowserRequest wanted) {
    BrowserRequest request = change.apply(wanted);
    requests.add(request);
    noteEvidence("after " + request, "");
    return request;
  }

  void arrive(Page page) {
    if (watcher != null && page.content().type().equals("text/html")) {
      watcher.accept(page);
    }
  }

  static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (BrokenExerciseException fault) {
      throw fault;
    } catch (Exception thrown) {
      throw new AnswerThrew(ServletContainer.causeOf(thrown));
    }
  }
}
