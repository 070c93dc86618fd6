package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.ApiTokens;
import org.lectern.web.store.people.Role;

/** {@code /account}: the visitor's name, password, tokens and data. A guest has only the last. */
public final class AccountServlet extends FormServlet {
  private static final Map<String, String> DONE =
      Map.of(
          "name", "Your name has been changed.",
          "password", "Your password has been changed, and your other browsers are logged out.",
          "revoke", "The token has been revoked.",
          "delete",
              "Your data has been deleted. If you were in a class, it keeps its record of your assigned work.");

  private final Store store;
  private final SignInSteps signIn;
  private final ApiTokens tokens;

  /**
   * The page.
   *
   * @param known whether anything is kept about the visitor
   */
  public record AccountView(
      @Nullable Account account,
      boolean hasPassword,
      boolean known,
      List<ApiTokens.Token> tokens,
      String done) {}

  AccountServlet(Store store) {
    this.store = store;
    signIn = new SignInSteps(store);
    tokens = store.tokens();
  }

  @Override
  JspView page(HttpServletRequest request) {
    Visitor visitor = Visitor.of(request);
    Optional<Long> learner = visitor.learner();
    return new JspView(
        "account/page",
        new AccountView(
            visitor.account().orElse(null),
            learner.flatMap(store.accounts()::passwordHash).isPresent(),
            learner.isPresent(),
            learner.map(tokens::of).orElse(List.of()),
            DONE.getOrDefault(String.valueOf(request.getParameter("done")), "")));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    Visitor visitor = Visitor.of(request);
    String action = form.required("action");
    switch (action) {
      case "name" ->
          store
              .accounts()
              .rename(visitor.require(Role.LEARNER).id(), SignInSteps.name(form, "name"));
      case "password" -> changePassword(visitor.require(Role.LEARNER), request, response);
      case "token" -> {
        return newToken(visitor.require(Role.LEARNER), request).view();
      }
      case "revoke" -> {
        if (!tokens.revoke(visitor.require(Role.LEARNER).id(), form.required("token"))) {
          throw HttpException.notFound("You have no such token.");
        }
      }
      case "delete" -> delete(visitor, request, response);
      default -> throw unknownAction(action);
    }
    return HttpReply.redirect("/account?done=" + action);
  }

  private void changePassword(
      Account account, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    signIn.confirm(account, "current", request);
    String hash = Passwords.hashNew(PostedForm.of(request).required("password"), account.email());
    store.accounts().setPassword(account.id(), hash);
    Visitor.of(request).logIn(account, request, response);
  }

  private OneTimeSecret newToken(Account account, HttpServletRequest request) throws FormException {
    String name = SignInSteps.name(PostedForm.of(request), "label");
    if (tokens.of(account.id()).size() >= ApiTokens.MOST) {
      throw new FormException(
          "label", "The limit is " + ApiTokens.MOST + " tokens. Revoke one first.");
    }
    OneTimeSecret.refuseRepeat(store, request);
    return new OneTimeSecret(
        "Your new token",
        tokens.create(account.id(), name),
        "Send it in the header Authorization, after the word Bearer. It acts as you until you revoke it, so keep it as you would a password.",
        "/account");
  }

  private void delete(Visitor visitor, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    Optional<Account> account = visitor.account();
    if (account.isPresent()) {
      if (account.get().owner()) {
        throw new FormException(
            409, "confirm", "You are an owner. Have another owner make you an instructor first.");
      }
      if (store.accounts().passwordHash(account.get().id()).isPresent()) {
        signIn.confirm(account.get(), "confirm", request);
      } else if (!PostedForm.of(request)
          .optional("sure")
          .equals(Optional.of("" + account.get().id()))) {
        // The box names the account, so that an older page of this browser cannot delete it.
        throw HttpException.malformed(
            "Open this page again, and tick the box to delete your account.");
      }
    } else if (PostedForm.of(request).optional("sure").isEmpty()) {
      // Otherwise a page whose session has ended would seem to have deleted its account.
      visitor.require(Role.LEARNER);
    }
    visitor.learner().ifPresent(learner -> deleteData(store, learner));
    visitor.logOut(request, response);
  }

  static void deleteData(Store store, long learner) {
    if (!store.learnerData().delete(learner)) {
      throw new HttpException(
          409,
          "A class would be left without an instructor",
          "This account is the only instructor of a class. Delete that class first.");
    }
  }
}
