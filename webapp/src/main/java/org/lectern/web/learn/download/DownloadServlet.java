package org.lectern.web.learn.download;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.workshop.EarlierSteps;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.result.PostedAnswer;

/**
 * {@code POST /download}: the {@code code} of an {@code exercise} or {@code example}, as a zipped
 * project.
 */
public final class DownloadServlet extends HttpServlet {
  private static final String NO_SAMPLE =
      "The database's tables are left out, because they answer an assigned exercise. Download again when its solution is shown.";

  private final Workshop workshop;
  private final ExerciseGate gate;
  private final GradingService grading;
  private final OwnSteps steps;

  /** What is downloaded. */
  private record Subject(Exercise setting, String title, String task, boolean withChecks) {}

  public DownloadServlet(
      Workshop workshop, ExerciseGate gate, GradingService grading, OwnSteps steps) {
    this.workshop = workshop;
    this.gate = gate;
    this.grading = grading;
    this.steps = steps;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    PostedForm form = PostedForm.of(request);
    AnswerFiles code = PostedAnswer.in(form);
    code.files().values().forEach(HttpException::checkSize);
    long learner = Visitor.of(request).enrol();
    Subject subject = subject(form, learner);
    SolutionMask mask = gate.mask(Optional.of(learner));
    EarlierSteps earlier = steps.toKeep(learner, subject.setting(), code.joined());
    List<String> notes = new ArrayList<>(earlier.notes());
    if (mask.hidesSampleOf(subject.setting())) {
      notes.add(NO_SAMPLE);
    }
    ExportedProject project =
        export(
            learner,
            earlier.setting(),
            new ExportOrder(
                subject.title(), mask.code(subject.task()), code, subject.withChecks(), notes));
    if (project.failure() != null) {
      throw new HttpException(422, "Nothing to download", project.failure().message());
    }
    response.setContentType("application/zip");
    response.setHeader(
        "Content-Disposition",
        "attachment; filename=\"" + ExportedProject.nameFor(subject.setting().id()) + ".zip\"");
    project.zipTo(response.getOutputStream());
  }

  private Subject subject(PostedForm form, long learner) {
    Course course = workshop.course();
    if (form.optional("example").isPresent()) {
      String id = form.required("example");
      Example example = course.example(id).orElseThrow(() -> HttpException.unknown("example", id));
      Exercise its = example.setting();
      return new Subject(
          new Exercise(
              id, its.format(), its.options(), "", its.files(), List.of(), its.javaLevel()),
          course.lessons().stream()
              .filter(lesson -> lesson.blocks().contains(example))
              .findFirst()
              .orElseThrow()
              .title(),
          "",
          false);
    }
    ExerciseEntry entry = gate.open(Optional.of(learner), form.required("exercise"));
    // A test often spells out the answer, so tests wait for the solution.
    return new Subject(
        entry.exercise(), entry.title(), entry.task(), !steps.isWithheld(learner, entry.id()));
  }

  private ExportedProject export(long learner, Exercise setting, ExportOrder order) {
    try {
      return grading.run(learner, () -> workshop.export(setting, order)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
