package org.lectern.grader.kind.jsp;

import java.util.List;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;

/** Exercises of {@code kind: jsp}. */
public final class JspKind implements Kind {
  @Override
  public String name() {
    return "jsp";
  }

  @Override
  public String extension() {
    return ".jsp";
  }

  @Override
  public String comment() {
    return "<%--";
  }

  @Override
  public List<String> files() {
    return List.of("model.json", "includes/");
  }

  @Override
  public JudgeFactory start() {
    return JspKind::prepare;
  }

  @Override
  public RunInput runInput(Exercise exercise) {
    return RunInput.DATA;
  }

  @Override
  public String startAddress(Exercise exercise) {
    return "/";
  }

  private static Judge prepare(Exercise exercise) {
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
