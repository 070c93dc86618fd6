package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.HeldAnswers;
import org.lectern.web.store.work.Item;

/** {@code /held-answers}: asks what to do with the held answers that a log-in did not submit. */
public final class HeldAnswersServlet extends FormServlet {
  private final Course course;
  private final HeldAnswers held;

  /** {@code refusals} say why the answers are still here after a try to submit them. */
  public record HeldPage(List<HeldRow> answers, List<String> refusals, String next) {}

  /** {@code promptHtml} is empty for an exercise. */
  public record HeldRow(String title, String promptHtml, Instant receivedAt, String code) {}

  HeldAnswersServlet(Course course, Store store) {
    this.course = course;
    held = store.heldAnswers();
  }

  /**
   * Submits the account's held answers if this browser sent them all. Another browser may belong to
   * someone whom a new password has locked out, so the learner must confirm its answers.
   *
   * @return where the log-in leads: to {@code next}, or here first if any answers are left
   */
  static String atLogIn(HeldAnswers held, long account, Visitor visitor, String next) {
    boolean own = held.of(account).stream().allMatch(it -> it.sender().equals(visitor.browser()));
    return own && held.submit(account).isEmpty()
        ? next
        : "/held-answers?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
  }

  @Override
  JspView page(HttpServletRequest request) {
    return page(request, List.of());
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response) {
    long account = Visitor.of(request).require(Role.LEARNER).id();
    String action = form.required("action");
    List<String> refusals = List.of();
    switch (action) {
      case "submit" -> refusals = held.submit(account);
      case "discard" -> held.discard(account);
      default -> throw unknownAction(action);
    }
    return refusals.isEmpty()
        ? HttpReply.redirect(SignInSteps.next(request))
        : page(request, refusals);
  }

  private JspView page(HttpServletRequest request, List<String> refusals) {
    long account = Visitor.of(request).require(Role.LEARNER).id();
    List<HeldRow> rows = held.of(account).stream().map(it -> row(it.answer())).toList();
    return new JspView(
        "account/held-answers", new HeldPage(rows, refusals, SignInSteps.next(request)));
  }

  private HeldRow row(Answer answer) {
    String id = answer.item().id();
    return answer.item().type() == Item.Type.QUESTION
        ? new HeldRow(
            "A question",
            course.question(id).map(it -> course.html(it.prompt())).orElse(""),
            answer.receivedAt(),
            String.join("\n", answer.response()))
        : new HeldRow(
            course.exercise(id).map(ExerciseEntry::title).orElse(id),
            "",
            answer.receivedAt(),
            answer.files().joined());
  }
}
