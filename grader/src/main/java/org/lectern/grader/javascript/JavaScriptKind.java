package org.lectern.grader.javascript;

import org.graalvm.polyglot.Source;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.javascript.browser.Browser;
import org.lectern.grader.javascript.browser.Bundle;
import org.lectern.grader.javascript.browser.Realms;
import org.lectern.grader.javascript.browser.SimulatedBrowser;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;

/** Exercises of {@code kind: javascript}. */
public final class JavaScriptKind implements Kind {
  private final Realms realms = new Realms();
  private final Source runner = Realms.source("runner.js", Bundle.of("tests/runner.js", "start"));
  private final Browser browser;

  public JavaScriptKind() {
    browser = new SimulatedBrowser(realms);
  }

  /** Runs answers in another browser. The tests still run in GraalJS. */
  public JavaScriptKind(Browser browser) {
    this.browser = browser;
  }

  @Override
  public Judge prepare(Exercise exercise) {
    if (!exercise.options().isEmpty()) {
      String option = exercise.options().keySet().iterator().next();
      throw new ExerciseFault(
          "exercise.md: a JavaScript exercise has no option \""
              + option
              + "\". Its tests.js says how it is judged.");
    }
    Judge judge = new JavaScriptJudge(exercise, new Setting(realms, runner, browser, exercise));
    // The engine's first start takes seconds, which must not count against an answer's time.
    judge.run("0", null);
    return judge;
  }
}
