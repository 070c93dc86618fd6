package org.lectern.web.teach.assignment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PageLink;
import org.lectern.web.learn.exercise.ExerciseCard;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.question.QuestionCard;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.TaskPools;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Progress;
import org.lectern.web.teach.route.ClassRequest;

/** A class as its learner sees it: their assignments, and each as a page of cards to work on. */
public record HomeworkPages(
    TaskCatalogue catalogue, Answers answers, ExerciseCards exercises, QuestionCards questions) {

  /** The list. The sums are over the assignments that have opened. */
  public record HomeworkList(
      List<AssignmentResult> results, Points points, Points possible, Instant now) {}

  /** One assignment. */
  public record HomeworkView(AssignmentResult result, List<HomeworkTask> parts, Instant now) {}

  /**
   * A task's card. Both cards are null if the task has left the course, or an exam keeps it closed.
   */
  public record HomeworkTask(
      TaskCatalogue.Entry entry, @Nullable ExerciseCard exercise, @Nullable QuestionCard question) {
    /** The question's lesson, since the question may refer to text there. */
    public PageLink lesson() {
      return new PageLink(entry.path(), entry.lesson());
    }
  }

  public JspView list(ClassRequest request) {
    List<AssignmentResult> results =
        request
            .teaching()
            .gradebooks()
            .of(request.account().id(), request.teaching().assignments().of(request.room()));
    List<AssignmentResult> opened =
        results.stream()
            .filter(result -> result.terms().phase(request.now()) != AssignmentTerms.Phase.NOT_OPEN)
            .filter(result -> !result.withheld(request.now()))
            .toList();
    return new JspView(
        "teach/assignment/homework-list",
        new HomeworkList(
            results,
            opened.stream().map(AssignmentResult::points).reduce(Points.ZERO, Points::plus),
            opened.stream()
                .map(result -> result.assignment().possible())
                .reduce(Points.ZERO, Points::plus),
            request.now()));
  }

  public JspView work(ClassRequest request) {
    Assignment assignment = request.assignment();
    long learner = request.account().id();
    Progress progress = answers.progress(learner);
    TaskPools pools = request.teaching().assignments().pools();
    if (!assignment.pool().isEmpty()) {
      pools.keep(assignment.id(), learner);
    }
    List<HomeworkTask> parts =
        pools.dealtTo(learner, assignment).tasks().stream()
            .filter(task -> !task.leftOut())
            .map(task -> part(catalogue.of(task.item()), Optional.of(learner), progress))
            .toList();
    return new JspView(
        "teach/assignment/homework",
        new HomeworkView(
            request.teaching().gradebooks().of(learner, assignment), parts, request.now()));
  }

  /** The learner's page, for staff. It scores their own answers, which are in no gradebook. */
  public JspView preview(ClassRequest request) {
    TaskStatuses.preview(request);
    return work(request);
  }

  /** The page's total by itself, which it asks for after each verdict. */
  public JspView total(ClassRequest request) {
    AssignmentResult result =
        request.teaching().gradebooks().of(request.account().id(), request.assignment());
    if (result.withheld(request.now())) {
      throw HttpException.notFound("This exam's results are not released yet.");
    }
    return new JspView("teach/assignment/total", result);
  }

  private HomeworkTask part(TaskCatalogue.Entry entry, Optional<Long> learner, Progress progress) {
    String id = entry.item().id();
    if (entry.removed() || (!entry.question() && exercises.gate().isClosed(learner, id))) {
      return new HomeworkTask(entry, null, null);
    }
    return entry.question()
        ? new HomeworkTask(
            entry,
            null,
            questions.card(catalogue.course().question(id).orElseThrow(), learner, progress))
        : new HomeworkTask(entry, exercises.card(id, learner, progress), null);
  }
}
