package org.lectern.grader.kind.javascript;

import org.graalvm.polyglot.Source;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.runtime.browser.simulated.GraalContexts;
import org.lectern.grader.runtime.browser.simulated.ModuleBundler;
import org.lectern.grader.runtime.browser.simulated.ScriptBrowser;
import org.lectern.grader.runtime.browser.simulated.SimulatedBrowser;

/** Makes the judges of JavaScript exercises, which share one GraalJS engine. */
public final class JavaScriptJudgeFactory implements JudgeFactory {
  private final GraalContexts contexts = new GraalContexts();
  private final Source runner =
      GraalContexts.source("runner.js", ModuleBundler.of("tests/runner.js", "start"));
  private final ScriptBrowser browser;

  public JavaScriptJudgeFactory() {
    browser = new SimulatedBrowser(contexts);
  }

  /** Runs answers in another browser. The tests still run in GraalJS. */
  public JavaScriptJudgeFactory(ScriptBrowser browser) {
    this.browser = browser;
  }

  @Override
  public Judge prepare(Exercise exercise) {
    exercise.checkOptions();
    Judge judge =
        new JavaScriptJudge(exercise, new JavaScriptSetup(contexts, runner, browser, exercise));
    // The engine's first start takes seconds, which must not count against an answer's time.
    judge.run("0", null);
    return judge;
  }
}
