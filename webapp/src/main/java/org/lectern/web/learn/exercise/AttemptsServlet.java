package org.lectern.web.learn.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Kind;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.JspView;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.learn.result.Headline;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.AnswerDisclosure;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** {@code GET /attempts/<exercise id>}: the visitor's own latest answers to an exercise. */
public final class AttemptsServlet extends HttpServlet {
  private static final int MOST_LISTED = 30;

  private final ExerciseGate gate;
  private final Store store;
  private final VerdictViews verdictViews;

  /** The newest first, out of {@code total}. */
  public record Attempts(String language, List<Attempt> latest, int total) {}

  /** {@code id} is the answer's. */
  public record Attempt(
      long id, Instant receivedAt, Headline headline, String variant, List<ShownFile> code) {}

  public AttemptsServlet(ExerciseGate gate, Store store, VerdictViews verdictViews) {
    this.gate = gate;
    this.store = store;
    this.verdictViews = verdictViews;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String id = UrlPaths.idIn(request);
    Optional<Long> learner = Visitor.of(request).learner();
    Exercise exercise = gate.open(learner, id).exercise();
    String language = Kind.of(exercise).editorMode();
    List<Long> answers =
        learner
            .map(known -> store.answers().newestFirst(known, gate.item(Item.Type.EXERCISE, id)))
            .orElse(List.of());
    if (gate.exam(learner, gate.item(Item.Type.EXERCISE, id)).isPresent()) {
      answers = answers.stream().filter(this::isOpen).toList();
    }
    List<Attempt> latest =
        answers.stream()
            .limit(MOST_LISTED)
            .map(store.answers()::find)
            .flatMap(Optional::stream)
            .map(answer -> attempt(answer, exercise))
            .toList();
    new JspView("learn/exercise/attempts", new Attempts(language, latest, answers.size()))
        .render(request, response);
  }

  private boolean isOpen(long answer) {
    return store
        .answers()
        .find(answer)
        .filter(found -> verdictViews.exams().apply(found) != AnswerDisclosure.CLOSED)
        .isPresent();
  }

  private Attempt attempt(Answer answer, Exercise exercise) {
    List<ShownFile> code =
        exercise.isProject()
            ? ShownFile.of(ProjectView.named(answer.files()))
            : ShownFile.of(answer.files().joined());
    return new Attempt(
        answer.id(),
        answer.receivedAt(),
        verdictViews.on(answer).headline(),
        verdictViews.shownVariant(answer).toString(),
        code);
  }
}
