package org.lectern.grader.kind.jsp;

import java.util.List;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.ProjectWriter;
import org.lectern.grader.kind.shared.export.MavenProject;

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
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    MavenProject project = new MavenProject(exercise, order);
    project.asWebsite("/");
    project.dependOn("json");
    project.support("ModelServlet");
    ProjectWriter files = project.writer();
    files.add(MavenProject.SITE + "page.jsp", order.code().joined());
    files.add(
        MavenProject.RESOURCES + "model.json",
        ViewModel.parse(exercise.file("model.json")).get(0).json());
    exercise
        .files()
        .own()
        .forEach(
            (path, text) -> {
              if (path.startsWith("includes/")) {
                files.add(MavenProject.SITE + path, text);
              }
            });
    files.explain(
        "The page",
        "Your view is `src/main/webapp/page.jsp`. `ModelServlet` hands it the values in `src/main/resources/model.json`.");
    return project.finish();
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
