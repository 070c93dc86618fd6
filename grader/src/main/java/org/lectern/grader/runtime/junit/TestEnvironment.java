package org.lectern.grader.runtime.junit;

/** What surrounds each test of one answer, such as a new copy of a site. */
public interface TestEnvironment {
  TestEnvironment NONE = new TestEnvironment() {};

  /** Carries an exception from the answer through a test that does not declare it. */
  final class AnswerThrew extends Error {
    public AnswerThrew(Throwable cause) {
      super(null, cause, false, false);
    }
  }

  default void beforeEach() {}

  default void afterAll() {}

  /** What the running test did last, in words that can open a message, or nothing. */
  default String evidence() {
    return "";
  }

  /** The likely mistake behind a failure of the running test, or nothing. */
  default String advice() {
    return "";
  }
}
