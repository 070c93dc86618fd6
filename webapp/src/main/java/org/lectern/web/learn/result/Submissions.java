package org.lectern.web.learn.result;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.work.HeldAnswers;
import org.lectern.web.store.work.Item;

/** The last step of every request that submits an answer. */
public record Submissions(GradingService grading, VerdictViews verdictViews, HeldAnswers held) {
  /** Stores the visitor's answer, and replies with its verdict or with word that it waits. */
  public void accept(
      Item item, AnswerFiles files, HttpServletRequest request, HttpServletResponse response) {
    HttpException.checkSize(files);
    Long page =
        PostedForm.of(request).optional("assignment").map(Submissions::assignment).orElse(null);
    Visitor visitor = Visitor.of(request);
    Optional<Long> absent = visitor.absentAccount();
    if (absent.isPresent()) {
      if (!held.add(absent.get(), item, files, page, visitor.browser())) {
        throw new HttpException(
            401,
            "Log in first",
            "Too many answers are waiting for you to log in, so this one was not kept. Log in, and submit it again.");
      }
      throw new HttpException(
          401,
          "Log in to submit this answer",
          "The account that opened this page is no longer logged in here. Your answer is kept for"
              + " that account. When you log in, it is graded and counts as submitted now.");
    }
    long learner = visitor.enrol();
    JspView.renderWhenReady(
        grading
            .submit(learner, item, files, page, PostedForm.of(request).receivedAt())
            .thenApply(verdictViews::view),
        request,
        response);
  }

  /** Reads the id of the assignment that an answer is for. */
  public static long assignment(String id) {
    if (!id.matches("[0-9]{1,18}")) {
      throw HttpException.malformed(
          "\"assignment\" must be an assignment's id, which is a whole number.");
    }
    return Long.parseLong(id);
  }
}
