package org.lectern.grader.javascript;

import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.javascript.browser.Browser;
import org.lectern.grader.javascript.browser.Realms;
import org.lectern.grader.javascript.source.Script;

/** What every run of one exercise shares. */
record Setting(
    Realms realms,
    Source runner,
    Browser browser,
    Source tests,
    Script solution,
    String page,
    String replies) {
  private static final Pattern DOCUMENT =
      Pattern.compile("\\b(document|DOMParser|responseXML)\\b|\\bpage\\.");

  Setting(Realms realms, Source runner, Browser browser, Exercise exercise) {
    this(
        realms,
        runner,
        browser,
        Realms.source("tests.js", exercise.file("tests.js")),
        new Script(exercise.solution()),
        exercise.file("page.html"),
        Replies.checked(exercise.file("replies.json")));
  }

  /** Building a document takes time, so code that cannot need one gets none. */
  @Nullable String pageFor(Script script) {
    boolean needed =
        !page.isEmpty()
            || DOCUMENT.matcher(script.code()).find()
            || DOCUMENT.matcher(tests.getCharacters()).find();
    return needed ? page : null;
  }
}
