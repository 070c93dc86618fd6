package org.lectern.grader.kind;

import org.lectern.grader.course.Exercise;

/** Makes the judges of one kind. A worker has one instance, and calls it from one thread. */
@FunctionalInterface
public interface JudgeFactory {
  /**
   * Does the work that all answers to an exercise share. The worker keeps the result. An example's
   * setting is an exercise with an empty solution, on which only {@link Judge#run} is called.
   *
   * @throws org.lectern.grader.course.BrokenExerciseException if the exercise cannot be used
   */
  Judge prepare(Exercise exercise);
}
