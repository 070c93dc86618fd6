package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.store.Account;
import org.lectern.web.store.SentForms;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member;

/**
 * A secret that is shown once, to be copied.
 *
 * @param back the path of the page to return to
 */
public record Handout(String title, String secret, String advice, String back) {
  static Handout passwordLink(Account holder, String address, String back) {
    return new Handout(
        "A link for " + holder.name(),
        address,
        "Give it to %s (%s) alone: whoever opens it chooses the account's password. It works once, within %s days."
            .formatted(holder.name(), holder.email(), Links.Purpose.RESET.days),
        back);
  }

  static Handout rosterLink(Member member, String address, String back) {
    return new Handout(
        "A link for " + member.name(),
        address,
        "Give it to %s (%s) alone: whoever opens it takes their place in the class, with any work that the class has kept. It works once, within %s days."
            .formatted(member.name(), member.email(), Links.Purpose.ROSTER.days),
        back);
  }

  /**
   * Refuses a form that has made its secret already, as when the page that shows it is reloaded.
   */
  static void refuseRepeat(Store store, HttpServletRequest request) {
    if (!new SentForms(store).isFirst(Form.hash(request))) {
      throw new Rejection(
          409,
          "Already made",
          "This form was sent before, and what it made is shown only once. If you did not copy it, open the page again and make another.");
    }
  }

  void render(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    new View("account/handout", this).render(request, response);
  }
}
