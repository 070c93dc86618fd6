package org.lectern.web.teach.assignment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PageLink;
import org.lectern.web.learn.exercise.ExerciseCard;
import org.lectern.web.learn.exercise.ExerciseCards;
import org.lectern.web.learn.question.QuestionCard;
import org.lectern.web.learn.question.QuestionCards;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Progress;
import org.lectern.web.teach.route.ClassRequest;

/** A class as its learner sees it: their assignments, and each as a page of cards to work on. */
public record HomeworkPages(
    TaskCatalogue catalogue, Answers answers, ExerciseCards exercises, QuestionCards questions) {

  /** The list. The sums are over the assignments that have opened. */
  public record Overview(
      List<AssignmentResult> results, Points points, Points possible, Instant now) {}

  /** One assignment. */
  public record Work(AssignmentResult result, List<Part> parts, Instant now) {}

  /** A task's card. It has neither kind if it has left the course. */
  public record Part(
      TaskCatalogue.Entry entry, @Nullable ExerciseCard exercise, @Nullable QuestionCard question) {
    /** A question may speak of what stands above it there. */
    public PageLink lesson() {
      return new PageLink(entry.path(), entry.lesson());
    }
  }

  public JspView list(ClassRequest call) {
    List<AssignmentResult> results =
        call.teaching()
            .gradebooks()
            .of(call.account().id(), call.teaching().assignments().of(call.room()));
    List<AssignmentResult> opened =
        results.stream()
            .filter(result -> result.terms().phase(call.now()) != AssignmentTerms.Phase.NOT_OPEN)
            .toList();
    return new JspView(
        "teach/assignment/homework-list",
        new Overview(
            results,
            opened.stream().map(AssignmentResult::points).reduce(Points.ZERO, Points::plus),
            opened.stream()
                .map(result -> result.assignment().possible())
                .reduce(Points.ZERO, Points::plus),
            call.now()));
  }

  public JspView work(ClassRequest call) {
    Assignment assignment = call.assignment();
    long learner = call.account().id();
    Progress progress = answers.progress(learner);
    List<Part> parts =
        assignment.tasks().stream()
            .map(task -> part(catalogue.of(task.item()), learner, progress))
            .toList();
    return new JspView(
        "teach/assignment/homework",
        new Work(call.teaching().gradebooks().of(learner, assignment), parts, call.now()));
  }

  /** The page's total by itself, which it asks for after each verdict. */
  public JspView total(ClassRequest call) {
    return new JspView(
        "teach/assignment/total",
        call.teaching().gradebooks().of(call.account().id(), call.assignment()));
  }

  private Part part(TaskCatalogue.Entry entry, long learner, Progress progress) {
    String id = entry.item().id();
    if (entry.removed()) {
      return new Part(entry, null, null);
    }
    return entry.question()
        ? new Part(
            entry, null, questions.card(catalogue.course().question(id).orElseThrow(), progress))
        : new Part(entry, exercises.card(id, Optional.of(learner), progress), null);
  }
}
