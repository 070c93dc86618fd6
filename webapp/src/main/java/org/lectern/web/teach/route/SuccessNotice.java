package org.lectern.web.teach.route;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpReply;

/** The message after a form is saved. The URL has only its name, so no link can forge a text. */
public enum SuccessNotice {
  CREATED("The class is ready. Bring in your learners, and set an assignment."),
  COPIED("This is the copy. Check its dates, and bring in your learners."),
  SAVED("Saved."),
  ASKED_LMS("Lectern is doing this now. Reload the page in a moment to see the result."),
  DELETED("Deleted."),
  TIME_CHANGED("The time is changed. Learners see it on their pages within ten seconds."),
  JOINED("You have joined the class."),
  CODE_CHANGED("The join code had already been changed, so it is left as you see it here."),
  IMPORTED("The roster is imported."),
  REMOVED("Removed from the class. Their answers are kept, and count again if they come back."),
  APPLIED("The new verdicts are in force. Each answer keeps its earlier ones."),
  DISCARDED("The regrade is discarded, and no score has moved.");

  private final String message;

  SuccessNotice(String message) {
    this.message = message;
  }

  public String message() {
    return message;
  }

  /** Redirects to a page, which then shows this notice. */
  public HttpReply showAt(String path) {
    return HttpReply.redirect(path + "?done=" + word());
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<SuccessNotice> named(@Nullable String word) {
    return Arrays.stream(values()).filter(done -> done.word().equals(word)).findFirst();
  }
}
