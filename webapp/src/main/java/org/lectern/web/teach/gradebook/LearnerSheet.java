package org.lectern.web.teach.gradebook;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Assignments;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Regrades;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.SolutionsShown;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.EditedForm;
import org.lectern.web.teach.route.SuccessNotice;

/** One learner's work on one assignment: attempts, extension, points set by hand and comments. */
public final class LearnerSheet {
  private static final int LONGEST_COMMENT = 4000;
  private static final int MOST_EXTRA_ATTEMPTS = 100;

  private final TaskCatalogue catalogue;
  private final Answers answers;
  private final SolutionsShown solutions;

  /** The page. {@code previous} and {@code next} are the neighbours in the class's list. */
  public record SheetView(
      Member learner,
      AssignmentResult result,
      List<SheetTask> parts,
      @Nullable Member previous,
      @Nullable Member next,
      boolean solutionsShown,
      ClassForm typed) {}

  /** A task. {@code written} is the answer that gives its score, or else the last. */
  public record SheetTask(
      TaskCatalogue.Entry entry, Score score, String written, boolean sawSolution) {}

  /** One answer, with every verdict that it has had. */
  public record AttemptView(
      Member learner,
      Assignment assignment,
      TaskCatalogue.Entry entry,
      int position,
      Score score,
      int index,
      String written,
      List<Regrades.Revision> history) {}

  public LearnerSheet(TaskCatalogue catalogue, Store store) {
    this.catalogue = catalogue;
    answers = store.answers();
    solutions = store.solutionsShown();
  }

  public HttpReply show(ClassRequest request) {
    return new JspView("teach/gradebook/sheet", model(request, ClassForm.blank()));
  }

  /** Either button saves the whole page, so that none of what was typed is left behind. */
  public HttpReply save(ClassRequest request) {
    Assignment assignment = request.assignment();
    long learner = request.learner().id();
    AssignmentResult result = request.teaching().gradebooks().forStaff(learner, assignment);
    Map<String, String> sent = request.form().firstValues();
    if (!request.teaches()) {
      // An assistant gives no extension. A field that is not sent keeps its stored value.
      sent.keySet().removeAll(Set.of("due", "extraAttempts"));
    }
    ClassForm typed = EditedForm.merged(sent, stored(result));
    Extension extension = extension(typed, result);
    List<ScoreOverride> marks =
        assignment.tasks().stream()
            .map(task -> read(typed, catalogue.of(task.item()).key()))
            .toList();
    if (!typed.valid()) {
      return new JspView(422, "teach/gradebook/sheet", model(request, typed));
    }
    Assignments assignments = request.teaching().assignments();
    assignments.extend(assignment, learner, extension);
    request.log(
        GradeChange.Type.EXTENSION,
        assignment,
        learner,
        "",
        describe(result.extension(), result.terms()),
        describe(extension, result.terms()));
    for (int position = 0; position < marks.size(); position++) {
      ScoreOverride old = result.scores().get(position).mark();
      ScoreOverride mark = marks.get(position);
      if (!mark.equals(old)) {
        Item item = assignment.tasks().get(position).item();
        String task = catalogue.of(item).title();
        assignments.mark(assignment, learner, item, mark);
        request.log(
            GradeChange.Type.OVERRIDE,
            assignment,
            learner,
            task,
            Objects.toString(old.points(), ""),
            Objects.toString(mark.points(), ""));
        request.log(
            GradeChange.Type.COMMENT, assignment, learner, task, old.comment(), mark.comment());
      }
    }
    return SuccessNotice.SAVED.showAt(assignment.path() + "/learners/" + learner);
  }

  private static String describe(Extension extension, AssignmentTerms terms) {
    List<String> parts = new ArrayList<>();
    if (extension.due() != null) {
      parts.add("Due " + terms.show(extension.due()));
    }
    if (extension.extraAttempts() > 0) {
      parts.add("Extra attempts: " + extension.extraAttempts());
    }
    return String.join(". ", parts);
  }

  /** An unchanged extension stays valid, even if the deadline has since moved past it. */
  private static Extension extension(ClassForm typed, AssignmentResult result) {
    AssignmentTerms terms = result.assignment().terms();
    Instant due = typed.end("due", terms.zone());
    if (due != null && !due.isAfter(terms.due()) && !due.equals(result.extension().due())) {
      typed.refuse("due", "Choose a time after the deadline, " + terms.show(terms.due()) + ".");
    }
    return new Extension(due, typed.wholeNumber("extraAttempts", 0, MOST_EXTRA_ATTEMPTS));
  }

  private static ScoreOverride read(ClassForm typed, String key) {
    Points points = typed.points("points:" + key);
    String comment = typed.text("comment:" + key);
    if (comment.length() > LONGEST_COMMENT) {
      typed.refuse("comment:" + key, "Use at most " + LONGEST_COMMENT + " characters.");
    }
    return new ScoreOverride(points, comment);
  }

  /** Only an answer by this learner to one of this assignment's tasks is found. */
  public HttpReply open(ClassRequest request) {
    Member learner = request.learner();
    Assignment assignment = request.assignment();
    AssignmentResult result = request.teaching().gradebooks().forStaff(learner.id(), assignment);
    long id = request.ids().get(3);
    for (int position = 0; position < result.scores().size(); position++) {
      Score score = result.scores().get(position);
      int index = score.entries().stream().map(one -> one.attempt().answer()).toList().indexOf(id);
      if (index >= 0) {
        return new JspView(
            "teach/gradebook/attempt",
            new AttemptView(
                learner,
                assignment,
                catalogue.of(assignment.tasks().get(position).item()),
                position + 1,
                score,
                index,
                written(id),
                request.teaching().regrades().history(request.room().id(), id)));
      }
    }
    throw HttpException.notFound("This learner has no such answer in this assignment.");
  }

  private SheetView model(ClassRequest request, ClassForm typed) {
    Member learner = request.learner();
    Assignment assignment = request.assignment();
    AssignmentResult result = request.teaching().gradebooks().forStaff(learner.id(), assignment);
    Set<Item> givenUp = solutions.givenUp(learner.id());
    List<SheetTask> parts =
        IntStream.range(0, assignment.tasks().size())
            .mapToObj(
                position ->
                    part(
                        catalogue.of(assignment.tasks().get(position).item()),
                        result.scores().get(position),
                        givenUp))
            .toList();
    EditedForm.showing(stored(result)).values().forEach(typed.values()::putIfAbsent);
    List<Member> all = request.learners();
    int at = all.indexOf(learner);
    return new SheetView(
        learner,
        result,
        parts,
        at > 0 ? all.get(at - 1) : null,
        at + 1 < all.size() ? all.get(at + 1) : null,
        !request.now().isBefore(assignment.terms().solutionsAt()),
        typed);
  }

  private ClassForm stored(AssignmentResult result) {
    ClassForm stored =
        ClassForm.blank()
            .with("due", result.extension().due(), result.terms().zone())
            .with("extraAttempts", result.extension().extraAttempts());
    for (int position = 0; position < result.scores().size(); position++) {
      String key = catalogue.of(result.assignment().tasks().get(position).item()).key();
      ScoreOverride mark = result.scores().get(position).mark();
      stored.with("points:" + key, mark.points()).with("comment:" + key, mark.comment());
    }
    return stored;
  }

  private SheetTask part(TaskCatalogue.Entry entry, Score score, Set<Item> givenUp) {
    List<Score.Entry> entries = score.entries();
    if (entries.isEmpty()) {
      return new SheetTask(entry, score, "", false);
    }
    Score.Entry best = score.best();
    Score.Entry shown =
        best != null && best.points().hundredths() > 0 ? best : entries.get(entries.size() - 1);
    return new SheetTask(
        entry,
        score,
        written(shown.attempt().answer()),
        score.solved() && givenUp.contains(entry.item()));
  }

  private String written(long answer) {
    return answers
        .find(answer)
        .map(found -> ReadableAnswer.of(found, catalogue.course()))
        .orElse("");
  }
}
