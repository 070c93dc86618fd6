package org.lectern.web.teach.marking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.HandMarks;
import org.lectern.web.store.classes.MarkChange;
import org.lectern.web.store.classes.SecondLooks;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.work.Answer;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** The page on which a marker reads one answer, marks it, and goes on to the next. */
public final class MarkingPage {
  private static final double GOLDEN_RATIO = 0.618034;

  private final TaskCatalogue catalogue;
  private final AlikeAnswers alike;
  private final Accounts accounts;

  /**
   * The page.
   *
   * @param index the answer's place among the task's, or -1 if a newer one has replaced it
   * @param anonymous whether the learner's name is left out
   * @param raced whether a colleague saved first, so that what was typed is not saved yet
   */
  public record MarkingView(
      MarkedTask task,
      MarkedTask.Paper paper,
      int index,
      boolean anonymous,
      List<NumberedFile> files,
      @Nullable Verdict verdict,
      String promptHtml,
      @Nullable CurrentMark current,
      List<AlikeAnswers.Alike> alike,
      List<SecondLooks.SecondLook> secondLooks,
      boolean raced,
      ClassForm typed) {}

  /** The mark that is stored now. */
  public record CurrentMark(HandMark mark, String marker, Instant at) {}

  public MarkingPage(TaskCatalogue catalogue, Store store) {
    this.catalogue = catalogue;
    alike = new AlikeAnswers(catalogue.course(), store.answers());
    accounts = store.accounts();
  }

  /** Each marker starts at another place in the pile, so that two seldom meet. */
  public HttpReply start(ClassRequest request) {
    MarkedTask task = MarkedTask.in(request, catalogue);
    int place = (int) (request.account().id() * GOLDEN_RATIO % 1 * task.papers().size());
    return HttpReply.redirect(
        task.waitingFrom(place)
            .or(() -> task.papers().stream().findFirst())
            .map(paper -> address(request, task, paper))
            .orElse(task.assignment().path() + "/marking"));
  }

  public HttpReply show(ClassRequest request) {
    MarkedTask task = MarkedTask.in(request, catalogue);
    MarkedTask.Paper paper = paper(request, task);
    Optional<HandMarks.SavedMark> saved = saved(request, task, paper);
    HandMark mark = saved.map(HandMarks.SavedMark::mark).orElse(HandMark.BLANK);
    ClassForm typed =
        ClassForm.blank()
            .with("version", saved.map(HandMarks.SavedMark::version).orElse(0))
            .with("adjustment", mark.adjustment().equals(Points.ZERO) ? null : mark.adjustment())
            .with("comment", mark.comment());
    mark.ticks().forEach(id -> typed.with("tick:" + id, "on"));
    for (NumberedFile file : files(request, paper, mark)) {
      file.lines().stream()
          .filter(line -> !line.comment().isEmpty())
          .forEach(line -> typed.with(line.field(), line.comment()));
    }
    return view(200, request, task, paper, saved, typed);
  }

  public HttpReply save(ClassRequest request) {
    MarkedTask task = MarkedTask.in(request, catalogue);
    MarkedTask.Paper paper = paper(request, task);
    ClassForm typed = ClassForm.from(request.form());
    HandMark mark = read(typed, task.rubric(), files(request, paper, HandMark.BLANK));
    List<MarkChange.Edit> edits = new ArrayList<>();
    edits.add(new MarkChange.Edit(paper.answer(), MarkingFields.version(typed), mark));
    task.papers().stream()
        .filter(
            other ->
                other.answer() != paper.answer() && !typed.text("also:" + other.answer()).isEmpty())
        .forEach(other -> edits.add(new MarkChange.Edit(other.answer(), 0, mark.withoutLines())));
    if (!typed.valid()) {
      return view(422, request, task, paper, saved(request, task, paper), typed);
    }
    boolean applied =
        request
            .teaching()
            .handMarks()
            .apply(
                task.assignment(),
                request.account().id(),
                new MarkChange.MarkAnswers(task.entry().item(), task.entry().title(), edits));
    MarkedTask fresh = MarkedTask.in(request, catalogue);
    if (!applied) {
      Optional<HandMarks.SavedMark> theirs = saved(request, task, paper);
      typed.with("version", theirs.map(HandMarks.SavedMark::version).orElse(0));
      return view(409, request, fresh, paper(request, fresh), theirs, typed);
    }
    return fresh
        .waitingFrom(Math.max(0, task.papers().indexOf(paper)))
        .map(next -> HttpReply.redirect(address(request, fresh, next)))
        .orElseGet(() -> SuccessNotice.SAVED.showAt(task.assignment().path() + "/marking"));
  }

  private static HandMark read(ClassForm typed, Rubric rubric, List<NumberedFile> files) {
    List<HandMark.LineComment> lines = new ArrayList<>();
    for (NumberedFile file : files) {
      for (NumberedFile.NumberedLine line : file.lines()) {
        String comment = MarkingFields.comment(typed, line.field());
        if (!comment.isEmpty()) {
          lines.add(new HandMark.LineComment(file.name(), line.number(), comment));
        }
      }
    }
    return new HandMark(
        rubric.items().stream()
            .map(Rubric.Criterion::id)
            .filter(id -> !typed.text("tick:" + id).isEmpty())
            .toList(),
        MarkingFields.signed(typed, "adjustment"),
        MarkingFields.comment(typed, "comment"),
        lines);
  }

  /** Any answer to the task is found, since a newer one may have come while this one was read. */
  private static MarkedTask.Paper paper(ClassRequest request, MarkedTask task) {
    return task.papers().stream()
        .flatMap(
            known ->
                known.score().entries().stream()
                    .map(entry -> new MarkedTask.Paper(known.learner(), known.score(), entry)))
        .filter(paper -> paper.answer() == request.ids().get(3))
        .findFirst()
        .orElseThrow(() -> HttpException.notFound("This task has no such answer to mark."));
  }

  private static Optional<HandMarks.SavedMark> saved(
      ClassRequest request, MarkedTask task, MarkedTask.Paper paper) {
    return request.teaching().handMarks().find(task.assignment().id(), paper.answer());
  }

  private List<NumberedFile> files(ClassRequest request, MarkedTask.Paper paper, HandMark mark) {
    return NumberedFile.of(alike.read(request, paper.answer()), catalogue.course(), mark);
  }

  private static boolean anonymous(ClassRequest request) {
    return request.query("names").equals("hidden");
  }

  private static String address(ClassRequest request, MarkedTask task, MarkedTask.Paper paper) {
    return task.path() + "/answers/" + paper.answer() + (anonymous(request) ? "?names=hidden" : "");
  }

  private HttpReply view(
      int status,
      ClassRequest request,
      MarkedTask task,
      MarkedTask.Paper paper,
      Optional<HandMarks.SavedMark> saved,
      ClassForm typed) {
    Answer answer = alike.read(request, paper.answer());
    Course course = catalogue.course();
    return new JspView(
        status,
        "teach/marking/answer",
        new MarkingView(
            task,
            paper,
            task.papers().indexOf(paper),
            anonymous(request),
            NumberedFile.of(answer, course, HandMark.BLANK),
            answer.verdict(),
            course
                .question(answer.item().id())
                .filter(question -> task.entry().question())
                .map(question -> question.in(answer.variant()))
                .map(question -> course.html(question.prompt() + "\n\n" + question.explanation()))
                .orElse(""),
            saved
                .map(
                    mark ->
                        new CurrentMark(
                            mark.mark(),
                            accounts.find(mark.by()).map(Account::name).orElse("a former marker"),
                            mark.at()))
                .orElse(null),
            alike.of(request, task, paper),
            request.teaching().secondLooks().ofAnswer(task.assignment().id(), paper.answer()),
            status == 409,
            typed));
  }
}
