package org.lectern.web.classes.assignment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.exercise.ExerciseCard;
import org.lectern.web.exercise.ExerciseCards;
import org.lectern.web.http.Link;
import org.lectern.web.question.QuestionCard;
import org.lectern.web.question.QuestionCards;
import org.lectern.web.scoring.Points;
import org.lectern.web.scoring.Terms;
import org.lectern.web.store.Answers;
import org.lectern.web.store.Progress;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Result;

/** A class as its learner sees it: their assignments, and each as a page of cards to work on. */
public final class Homework {
  private final Catalogue catalogue;
  private final Answers answers;
  private final ExerciseCards exercises;
  private final QuestionCards questions;

  /** The list. The sums are over the assignments that have opened. */
  public record Overview(List<Result> results, Points points, Points possible, Instant now) {}

  /** One assignment. */
  public record Work(Result result, List<Part> parts, Instant now) {}

  /** A task's card. It has neither kind if it has left the course. */
  public record Part(
      Catalogue.Entry entry, @Nullable ExerciseCard exercise, @Nullable QuestionCard question) {
    /** A question may speak of what stands above it there. */
    public Link lesson() {
      return new Link(entry.path(), entry.lesson());
    }
  }

  public Homework(
      Catalogue catalogue, Answers answers, ExerciseCards exercises, QuestionCards questions) {
    this.catalogue = catalogue;
    this.answers = answers;
    this.exercises = exercises;
    this.questions = questions;
  }

  public Reply list(Call call) {
    List<Result> results =
        call.teaching()
            .gradebooks()
            .of(call.account().id(), call.teaching().assignments().of(call.room()));
    List<Result> opened =
        results.stream()
            .filter(result -> result.terms().phase(call.now()) != Terms.Phase.NOT_OPEN)
            .toList();
    return Reply.page(
        "homework-list",
        new Overview(
            results,
            opened.stream().map(Result::points).reduce(Points.ZERO, Points::plus),
            opened.stream()
                .map(result -> result.assignment().possible())
                .reduce(Points.ZERO, Points::plus),
            call.now()));
  }

  public Reply work(Call call) {
    Assignment assignment = call.assignment();
    long learner = call.account().id();
    Progress progress = answers.progress(learner);
    List<Part> parts =
        assignment.tasks().stream()
            .map(task -> part(catalogue.of(task.item()), learner, progress))
            .toList();
    return Reply.page(
        "homework",
        new Work(call.teaching().gradebooks().of(learner, assignment), parts, call.now()));
  }

  /** The page's total by itself, which it asks for after each verdict. */
  public Reply total(Call call) {
    return Reply.page(
        "total", call.teaching().gradebooks().of(call.account().id(), call.assignment()));
  }

  private Part part(Catalogue.Entry entry, long learner, Progress progress) {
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
