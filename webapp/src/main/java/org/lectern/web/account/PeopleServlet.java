package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Identity;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.OneTimeLinks;
import org.lectern.web.store.people.Role;

/** {@code /people}: where an owner invites instructors, and helps whoever is locked out. */
public final class PeopleServlet extends FormServlet {
  private static final Map<String, String> DONE =
      Map.of(
          "role", "The role has been changed.",
          "cancel", "The invitations no longer work.",
          "delete", "The account has been deleted.");

  private final Store store;
  private final OneTimeLinks links;

  /**
   * The page.
   *
   * @param found the account of the address that was {@code sought}
   */
  public record PeopleView(
      List<Account> instructors,
      int invitations,
      String sought,
      @Nullable Account found,
      boolean self,
      String done) {}

  PeopleServlet(Store store) {
    this.store = store;
    links = store.links();
  }

  @Override
  JspView page(HttpServletRequest request) {
    Account owner = Visitor.of(request).require(Role.OWNER);
    String sought = Identity.tidy(Objects.requireNonNullElse(request.getParameter("email"), ""));
    Optional<Account> found = Identity.email(sought).flatMap(store.accounts()::byEmail);
    return new JspView(
        "account/people",
        new PeopleView(
            store.accounts().instructors(),
            links.openInvitations(),
            sought,
            found.orElse(null),
            found.filter(account -> account.id() == owner.id()).isPresent(),
            DONE.getOrDefault(String.valueOf(request.getParameter("done")), "")));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    Account owner = Visitor.of(request).require(Role.OWNER);
    String action = form.required("action");
    switch (action) {
      case "invite" -> {
        OneTimeSecret.refuseRepeat(store, request);
        return new OneTimeSecret(
                "An invitation to teach",
                RemoteClient.site(request) + links.forInstructor(owner),
                "Whoever opens this link becomes an instructor. It works once, within "
                    + OneTimeLinks.Purpose.INSTRUCTOR.days
                    + " days.",
                "/people")
            .view();
      }
      case "cancel" -> links.cancelInvitations();
      case "role" -> changeRole(other(owner, form), form);
      case "delete" -> {
        Account account = other(owner, form);
        new SignInSteps(store).confirm(owner, "confirm", request);
        AccountServlet.deleteData(store, account.id());
      }
      default -> throw unknownAction(action);
    }
    return HttpReply.redirect("/people?done=" + action);
  }

  private void changeRole(Account account, PostedForm form) {
    String word = form.required("role");
    Role role =
        Stream.of(Role.values())
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow(() -> HttpException.malformed("There is no role \"" + word + "\"."));
    String now = account.role().word();
    if (role != account.role() && !form.optional("replaces").orElse(now).equals(now)) {
      throw new HttpException(
          409,
          "Not changed",
          "While the page was open, someone set this account's role to "
              + now
              + ". Find it again to change that.");
    }
    store.accounts().setRole(account.id(), role);
  }

  /** No owner can demote or delete themselves, so the site keeps one. */
  private Account other(Account owner, PostedForm form) {
    return ResetLinkServlet.account(store, form.required("learner"))
        .filter(account -> account.id() != owner.id())
        .orElseThrow(
            () -> HttpException.notFound("There is no such account, other than your own."));
  }
}
