package org.lectern.grader.kind.jsp;

import java.util.List;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;

/** Exercises of {@code kind: jsp}. */
public final class JspKind extends Kind {
  public JspKind() {
    super("jsp", ".jsp", "<%--", "model.json", "includes/");
  }

  @Override
  public ExerciseOptions readOptions(WrittenOptions written) {
    written.allowOnly(
        List.of("keep"), "a JSP exercise has no option \"%s\". Its only option is keep.");
    return new JspOptions(written.all("keep"));
  }

  @Override
  public JudgeFactory start() {
    return JspJudge::new;
  }

  @Override
  public RunInput runInput(Exercise exercise) {
    return RunInput.DATA;
  }

  @Override
  public String startAddress(Exercise exercise) {
    return "/";
  }
}
