package org.lectern.grader.runtime.junit;

import org.junit.platform.engine.support.descriptor.MethodSource;

/** What the tests of a snippet and those of a project do differently around each test. */
interface TestScope {
  /** Prepares for a test, or for a class or method that holds tests. */
  void enter(boolean outermostClass);

  /** The seed of the random numbers, for the next test or the work before it. */
  long nextSeed();

  /** Says why a test failed. */
  TestOutcome explain(String test, Throwable thrown);

  /** Whether a test may be marked {@code Disabled}. */
  boolean allowsDisabled();

  /**
   * Where a test stands in the report. Tests of the same rank stay in the order in which they ran.
   */
  default int rank(MethodSource test) {
    return 0;
  }
}
