package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.lectern.web.http.HttpReply;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;

/** Logs in someone whom another system has vouched for. */
public final class ExternalLogIn {
  private final Store store;
  private final SignInSteps signIn;

  public ExternalLogIn(Store store) {
    this.store = store;
    signIn = new SignInSteps(store);
  }

  /** How many answers the browser has as a guest. Ask before they move, as it may be shared. */
  public int guestAnswers(HttpServletRequest request) {
    return signIn.typed(request).guestAnswers();
  }

  /**
   * Why the form's field {@code password} does not open the account. Empty if it does, or if the
   * account has none.
   */
  public Optional<String> wrongPassword(Account account, HttpServletRequest request) {
    try {
      if (store.accounts().passwordHash(account.id()).isPresent()) {
        signIn.confirm(account, "password", request);
      }
      return Optional.empty();
    } catch (FormException wrong) {
      return Optional.of(String.valueOf(wrong.getMessage()));
    }
  }

  /** Logs the browser in under a new cookie, and redirects it to a path of this site. */
  public HttpReply enter(
      Account account,
      boolean withProgress,
      String path,
      HttpServletRequest request,
      HttpServletResponse response) {
    return signIn.enter(account, withProgress, path, request, response);
  }
}
