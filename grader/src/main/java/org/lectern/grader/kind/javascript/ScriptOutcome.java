package org.lectern.grader.kind.javascript;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one test or one free run ended, as tests/runner.js reports it.
 *
 * @param steps what was done before it failed
 * @param evidence what was expected, beside what was found
 * @param call the code whose value was wrong
 * @param printed the console's text, after a free run
 */
record ScriptOutcome(
    boolean passed,
    List<String> steps,
    @Nullable String evidence,
    @Nullable String call,
    @Nullable String advice,
    @Nullable Thrown thrown,
    @Nullable String printed) {

  /** An error that nothing caught. Its line is 0 if it did not pass through the answer. */
  record Thrown(String name, String message, int line, int column) {}

  /** Equal for two answers that fail in the same way, however they are written. */
  List<Object> behaviour() {
    return List.of(passed, steps, String.valueOf(evidence), thrown == null ? "" : thrown.name());
  }
}
