package org.lectern.grader.kind.jsp;

import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;

/** Exercises of {@code kind: jsp}. */
public final class JspKind implements Kind {
  @Override
  public Judge prepare(Exercise exercise) {
    for (String option : exercise.options().keySet()) {
      if (!option.equals("keep")) {
        throw new BrokenExerciseException(
            "exercise.md: a JSP exercise has no option \""
                + option
                + "\". Its only option is keep.");
      }
    }
    return new JspJudge(exercise);
  }
}
