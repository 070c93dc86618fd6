package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.junit.TestEnvironment;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.FreshInstances;

/** Gives each test a new copy of the answer's site for its browsers. */
public final class BrowserEnvironment implements TestEnvironment {
  /** The imports with which {@code tests.jsh} can use a browser. */
  public static final String IMPORTS =
      "import org.lectern.grader.runtime.browser.headless.Browser;"
          + "import org.lectern.grader.runtime.browser.headless.Page;"
          + "import static org.lectern.grader.runtime.browser.headless.SiteTestHelpers.*;"
          + "import org.jsoup.nodes.Element;import java.time.Duration;";

  private final FreshInstances copies;
  private final SiteDeployment deployment;
  private final List<SiteTestRun> runs = new ArrayList<>();
  private @Nullable SiteTestRun running;

  public BrowserEnvironment(CompiledProgram answer, SiteDeployment deployment) {
    this.copies = new FreshInstances(answer);
    this.deployment = deployment;
  }

  /** What the browsers did in each test. */
  public List<SiteTestRun> runs() {
    return runs;
  }

  @Override
  public void beforeEach() {
    running = new SiteTestRun(copies, deployment, Jsoup::parse);
    runs.add(running);
    SiteTestRun.activate(running);
  }

  @Override
  public void afterAll() {
    SiteTestRun.activate(null);
  }

  @Override
  public String evidence() {
    return running == null ? "" : running.evidence();
  }

  @Override
  public String advice() {
    return running == null ? "" : running.advice();
  }
}
