package org.lectern.grader.kind.javascript;

import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.javascript.source.JavaScriptSource;
import org.lectern.grader.runtime.browser.simulated.GraalContexts;
import org.lectern.grader.runtime.browser.simulated.ReloadableScript;
import org.lectern.grader.runtime.browser.simulated.ScriptBrowser;

/** What every run of one exercise shares. */
record JavaScriptSetup(
    GraalContexts contexts,
    Source runner,
    ScriptBrowser browser,
    Source tests,
    JavaScriptSource solution,
    String page,
    String replies,
    boolean testsLeaveBuiltInsAlone) {
  private static final Pattern DOCUMENT =
      Pattern.compile("\\b(document|DOMParser|responseXML)\\b|\\bpage\\.|\\bcomparePage\\b");

  JavaScriptSetup(GraalContexts contexts, Source runner, ScriptBrowser browser, Exercise exercise) {
    this(
        contexts,
        runner,
        browser,
        GraalContexts.source("tests.js", exercise.file("tests.js")),
        new JavaScriptSource(exercise.solution()),
        exercise.file("page.html"),
        MockReplies.checked(exercise.file("replies.json")),
        ReloadableScript.leavesBuiltInsAlone(exercise.file("tests.js")));
  }

  /** Building a document takes time, so code that cannot need one gets none. */
  @Nullable String pageFor(JavaScriptSource script) {
    boolean needed =
        !page.isEmpty()
            || DOCUMENT.matcher(script.code()).find()
            || DOCUMENT.matcher(tests.getCharacters()).find();
    return needed ? page : null;
  }
}
