package org.lectern.grader.kind;

import org.lectern.grader.course.Exercise;

/** One kind of answer. A worker makes one instance, and calls it from one thread. */
public interface Kind {
  /**
   * Does the work that all answers to an exercise share. The worker keeps the result. An example's
   * setting is an exercise with an empty solution, on which only {@link Judge#run} is called.
   *
   * @throws org.lectern.grader.course.BrokenExerciseException if the exercise cannot be used
   */
  Judge prepare(Exercise exercise);
}
