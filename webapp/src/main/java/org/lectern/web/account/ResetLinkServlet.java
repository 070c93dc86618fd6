package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.OneTimeLinks;
import org.lectern.web.store.people.Role;

/** {@code POST /reset-link}: creates a link to a learner's account or place in a class. */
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
    String id = PostedForm.of(request).required("learner");
    String site = RemoteClient.site(request);
    String back = SignInSteps.next(request);
    OneTimeLinks links = store.links();
    Optional<Member> record =
        number(id).flatMap(found -> rule.record(issuer, found)).map(ClassRecords.Held::member);
    if (record.isPresent()) {
      String path = links.forRecords(List.of(record.get().id()), issuer).get(0);
      OneTimeSecret.rosterLink(record.get(), site + path, back).view().render(request, response);
      return;
    }
    Account holder =
        account(store, id)
            .filter(found -> rule.allows(issuer, found))
            .orElseThrow(
                () ->
                    HttpException.notFound(
                        "You can make a password link only for a learner who is in your classes and in no others, because it opens their whole account. For anyone else, ask the site's owner."));
    OneTimeSecret.refuseRepeat(store, request);
    OneTimeSecret.passwordLink(holder, site + links.forReset(holder, issuer.id()), back)
        .view()
        .render(request, response);
  }

  static Optional<Account> account(Store store, String id) {
    return number(id).flatMap(store.accounts()::find);
  }

  private static Optional<Long> number(String id) {
    return id.matches("[0-9]{1,18}") ? Optional.of(Long.parseLong(id)) : Optional.empty();
  }
}
