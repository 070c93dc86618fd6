package org.lectern.grader.runtime.browser.simulated;

import org.jspecify.annotations.Nullable;

/** Where an answer runs. Grading uses {@link SimulatedBrowser}; a test holds it to a real one. */
public interface ScriptBrowser {
  /** The name under which the learner's code appears in a stack. */
  String ANSWER_FILE = "answer.js";

  /**
   * Loads the page afresh, with the code as its last script.
   *
   * @param page null if the code needs no document
   * @param early a JSON list of the commands for driver.js to obey before the code runs
   * @throws ScriptLimitException if the code passes a limit
   */
  Tab open(String code, @Nullable String page, String early);

  /** One loaded page. */
  interface Tab extends AutoCloseable {
    /**
     * Has driver.js obey a command, and lets promises settle.
     *
     * @throws ScriptLimitException if the code passes a limit
     */
    String send(String request);

    /**
     * Loads the same page and code again, with nothing left of the last time.
     *
     * @return false if it cannot be sure of that, so that a new tab is needed
     * @throws ScriptLimitException if the code passes a limit
     */
    default boolean reload(String early) {
      return false;
    }

    /** The first feature that the code wanted, and that only a real browser has. */
    @Nullable String missingFeature();

    @Override
    void close();
  }
}
