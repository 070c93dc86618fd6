package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lectern.web.http.Client;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.Visitor;
import org.lectern.web.store.Account;
import org.lectern.web.store.Role;
import org.lectern.web.store.Store;

/** {@code POST /reset-link}: a link that sets the password of one of an instructor's learners. */
final class ResetLinkServlet extends HttpServlet {
  private final Store store;
  private final ResetRule rule;

  ResetLinkServlet(Store store, ResetRule rule) {
    this.store = store;
    this.rule = rule;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Account issuer = Visitor.of(request).require(Role.INSTRUCTOR);
    Account holder =
        account(store, Form.of(request).required("learner"))
            .filter(found -> rule.allows(issuer, found))
            .orElseThrow(
                () ->
                    Rejection.notFound(
                        "You can make links only for learners who have joined one of your classes. For anyone else, ask the site's owner."));
    Handout.refuseRepeat(store, request);
    String path = new Links(store).forPasswords(List.of(holder), issuer.id()).get(0);
    Handout.passwordLink(holder, Client.site(request) + path, Entrance.next(request))
        .render(request, response);
  }

  static Optional<Account> account(Store store, String id) {
    return id.matches("[0-9]{1,18}") ? store.accounts().find(Long.parseLong(id)) : Optional.empty();
  }
}
