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
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Member;

/** {@code POST /reset-link}: a link to one learner's account, or to their place in a class. */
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
    String id = Form.of(request).required("learner");
    String site = Client.site(request);
    String back = Entrance.next(request);
    Links links = new Links(store);
    Optional<Member> record =
        number(id).flatMap(found -> rule.record(issuer, found)).map(ClassRecords.Held::member);
    if (record.isPresent()) {
      String path = links.forRecords(List.of(record.get()), issuer).get(0);
      Handout.rosterLink(record.get(), site + path, back).render(request, response);
      return;
    }
    Account holder =
        account(store, id)
            .filter(found -> rule.allows(issuer, found))
            .orElseThrow(
                () ->
                    Rejection.notFound(
                        "You can make a password link only for a learner who is in your classes and in no others, because it opens their whole account. For anyone else, ask the site's owner."));
    Handout.refuseRepeat(store, request);
    Handout.passwordLink(holder, site + links.forReset(holder, issuer.id()), back)
        .render(request, response);
  }

  static Optional<Account> account(Store store, String id) {
    return number(id).flatMap(store.accounts()::find);
  }

  private static Optional<Long> number(String id) {
    return id.matches("[0-9]{1,18}") ? Optional.of(Long.parseLong(id)) : Optional.empty();
  }
}
