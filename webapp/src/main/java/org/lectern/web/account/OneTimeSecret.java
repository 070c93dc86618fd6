package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.OneTimeLinks;

/**
 * A secret that is shown once, to be copied.
 *
 * @param back the path of the page to return to
 */
public record OneTimeSecret(String title, String secret, String advice, String back) {
  static OneTimeSecret passwordLink(Account holder, String address, String back) {
    return new OneTimeSecret(
        "A link for " + holder.name(),
        address,
        "Give it to %s (%s) alone: whoever opens it chooses the account's password. It works once, within %s days."
            .formatted(holder.name(), holder.email(), OneTimeLinks.Purpose.RESET.days),
        back);
  }

  static OneTimeSecret rosterLink(Member member, String address, String back) {
    return new OneTimeSecret(
        "A link for " + member.name(),
        address,
        "Give it to %s (%s) alone: whoever opens it takes their place in the class, with any work that the class has kept. It works once, within %s days."
            .formatted(member.name(), member.email(), OneTimeLinks.Purpose.ROSTER.days),
        back);
  }

  /**
   * Refuses a form that has made its secret already, as when the page that shows it is reloaded.
   */
  static void refuseRepeat(Store store, HttpServletRequest request) {
    if (!store.sentForms().isFirst(PostedForm.hash(request))) {
      throw new HttpException(
          409,
          "Already made",
          "This form was sent before, and what it made is shown only once. If you did not copy it, open the page again and make another.");
    }
  }

  JspView view() {
    return new JspView("account/one-time-secret", this);
  }
}
