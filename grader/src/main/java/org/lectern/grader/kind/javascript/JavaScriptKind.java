package org.lectern.grader.kind.javascript;

import java.util.List;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.browser.simulated.ModuleBundler;

/** Exercises of {@code kind: javascript}. */
public final class JavaScriptKind extends Kind {
  public JavaScriptKind() {
    super("javascript", ".js", "//", "tests.js", "page.html", "replies.json");
  }

  @Override
  public ExerciseOptions readOptions(WrittenOptions written) {
    written.allowOnly(
        List.of(),
        "a JavaScript exercise has no option \"%s\". Its tests.js says how it is judged.");
    return new ExerciseOptions.None();
  }

  @Override
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    return JavaScriptExport.of(exercise, order);
  }

  @Override
  public JudgeFactory start() {
    return new JavaScriptJudgeFactory();
  }

  @Override
  public boolean runsInBrowser() {
    return true;
  }

  /** Each answer gets a new window. */
  @Override
  public boolean slowToGrade() {
    return true;
  }

  @Override
  public String frameScript() {
    return ModuleBundler.of("frame/frame.js", "startFrame") + "()";
  }
}
