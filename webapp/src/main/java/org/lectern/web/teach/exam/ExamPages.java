package org.lectern.web.teach.exam;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.ExamNetworkFilter;
import org.lectern.web.access.VariantGate;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.Secret;
import org.lectern.web.learn.question.QuestionServlet;
import org.lectern.web.learn.result.PostedAnswer;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.ExamDrafts;
import org.lectern.web.store.classes.ExamHold;
import org.lectern.web.store.people.PasswordTries;
import org.lectern.web.store.scoring.ExamAdmission;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.Sitting;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.ClassRoute;

/** An exam for its learner: starting it, saving drafts, the time left, and handing in. */
public record ExamPages(Course course, VariantGate variants, PasswordTries tries, Clock clock) {
  private static final int MOST_TRIES = 5;
  private static final Duration TRIES_WINDOW = Duration.ofMinutes(2);

  /**
   * The page before the start, and after the end.
   *
   * @param minutes what a start now would give
   * @param answered the tasks that have an answer or a draft
   */
  public record ExamDoor(
      AssignmentResult result,
      ExamStage stage,
      long minutes,
      int answered,
      ClassForm typed,
      Instant now) {}

  /** Shows an assignment's tasks, unless it is an exam that keeps them closed now. */
  public HttpReply guard(ClassRequest request, ClassRoute.ClassPage tasks) {
    if (request.assignment().terms().exam() == null) {
      return tasks.handle(request);
    }
    ExamHold hold = hold(request);
    return hold.running() || hold.stage() == ExamStage.RELEASED
        ? tasks.handle(request)
        : door(request, hold, ClassForm.blank(), 200);
  }

  public HttpReply start(ClassRequest request) {
    ExamHold hold = hold(request);
    if (hold.stage() == ExamStage.READY) {
      ExamNetworkFilter.check(hold, request.http());
      ClassForm typed = ClassForm.from(request.form());
      int status = checkCode(request, hold, typed);
      if (!typed.valid()) {
        return door(request, hold, typed, status);
      }
      request.teaching().sittings().start(request.account().id(), hold.assignment());
    }
    return HttpReply.redirect(hold.path());
  }

  /** Takes the fields that a card would submit, and replies with the time left. */
  public HttpReply saveDraft(ClassRequest request) {
    ExamHold hold = hold(request);
    PostedForm form = request.form();
    ExamAdmission.requireRunning(hold.terms(), form.receivedAt());
    Item item =
        form.optional("question")
            .map(id -> Item.question(course, id))
            .orElseGet(() -> Item.exercise(course, form.required("exercise")));
    if (item.id().contains("\0") || !request.teaching().exams().has(hold.assignment(), item)) {
      throw HttpException.notFound("This exam has no such task. Reload the page.");
    }
    AnswerFiles files =
        item.type() == Item.Type.QUESTION ? response(request, item) : PostedAnswer.in(form);
    HttpException.checkSize(files);
    return timeLeft(
        request
            .teaching()
            .drafts()
            .save(
                new ExamDrafts.Owner(request.account().id(), hold.assignment()),
                item,
                files,
                form.receivedAt()));
  }

  public HttpReply showClock(ClassRequest request) {
    return timeLeft(hold(request));
  }

  public HttpReply finish(ClassRequest request) {
    ExamHold hold = hold(request);
    request.teaching().sittings().finish(request.account().id(), hold.assignment());
    return HttpReply.redirect(hold.path());
  }

  private AnswerFiles response(ClassRequest request, Item item) {
    Question question =
        course
            .question(item.id())
            .orElseThrow(() -> HttpException.unknown("question", item.id()))
            .in(variants.of(Optional.of(request.account().id()), item));
    return AnswerFiles.of(Answer.bodyOf(QuestionServlet.responseIn(request.form(), question)));
  }

  /**
   * A try is counted before its check, so that tries sent together all count. Returns a refusal's
   * status.
   */
  private int checkCode(ClassRequest request, ExamHold hold, ClassForm typed) {
    String code = hold.exam().settings().code();
    if (code.isEmpty()) {
      return 200;
    }
    PasswordTries.Count count =
        tries.count(
            Secret.hash("exam", hold.assignment() + " " + request.account().id()), TRIES_WINDOW);
    if (count.tries() > MOST_TRIES) {
      typed.refuse(
          "code",
          "There have been too many tries. Wait "
              + (count.left().toSeconds() + 1)
              + " seconds, then try again.");
      return 429;
    }
    if (!digest(code).equals(digest(typed.text("code")))) {
      typed.refuse("code", "That is not the access code. Your time has not started.");
    }
    return 422;
  }

  /** A code is read from a board, so capitals and spaces do not matter. */
  private static String digest(String code) {
    return Secret.hash("exam code", code.replaceAll("\\h", "").toLowerCase(Locale.ROOT));
  }

  private HttpReply timeLeft(ExamHold hold) {
    Instant now = clock.instant();
    return new JspView(
        "teach/exam/clock",
        hold.running() ? Math.max(0, Duration.between(now, hold.terms().closes()).toMillis()) : 0);
  }

  private static HttpReply door(ClassRequest request, ExamHold hold, ClassForm typed, int status) {
    long learner = request.account().id();
    Set<Item> drafted =
        hold.exam().started()
            ? request.teaching().drafts().drafted(hold.assignment()).getOrDefault(learner, Set.of())
            : Set.of();
    AssignmentResult result = request.teaching().gradebooks().of(learner, request.assignment());
    Sitting own = hold.exam().sitting();
    Instant end =
        hold.terms()
            .with(new Sitting(request.now(), null, own.extraMinutes(), own.reopenedUntil()))
            .closes();
    return new JspView(
        status,
        "teach/exam/door",
        new ExamDoor(
            result,
            hold.stage(),
            Duration.between(request.now(), end).toMinutes(),
            LiveExamPage.answered(result, drafted),
            typed,
            request.now()));
  }

  private static ExamHold hold(ClassRequest request) {
    return request
        .teaching()
        .exams()
        .find(request.account().id(), request.ids().get(1), request.now())
        .filter(hold -> hold.classId() == request.room().id() && hold.stage() != ExamStage.NOT_OPEN)
        .orElseThrow(() -> HttpException.notFound("This class has no such exam."));
  }
}
