package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;

/** {@code /sign-up}: makes a learner's account, into which the guest's progress moves. */
final class SignUpServlet extends FormServlet {
  private final Accounts accounts;
  private final SignInSteps signIn;
  private final LogInThrottle throttle;

  SignUpServlet(Store store) {
    accounts = store.accounts();
    signIn = new SignInSteps(store);
    throttle = new LogInThrottle(store);
  }

  @Override
  JspView page(HttpServletRequest request) {
    return new JspView("account/sign-up", signIn.typed(request));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    String name = SignInSteps.name(form, "name");
    String email = SignInSteps.email(form);
    Optional<Account> account =
        accounts.byEmail(email).isEmpty() ? add(name, email, request) : Optional.empty();
    if (account.isEmpty()) {
      // The second of a double click finds the account that the first made.
      account = signIn.identify(email, "password", request);
    }
    return signIn.enter(
        account.orElseThrow(SignUpServlet::taken),
        true,
        SignInSteps.next(request),
        request,
        response);
  }

  /** Empty if another request has just taken the address. */
  private Optional<Account> add(String name, String email, HttpServletRequest request)
      throws FormException {
    String address = RemoteClient.address(request);
    String password = PostedForm.of(request).required("password");
    Passwords.check(password, email);
    throttle.admitSignUp(address);
    Optional<Account> added = accounts.signUp(email, name, Passwords.hashNew(password, email));
    if (added.isEmpty()) {
      throttle.signUpFailed(address);
    }
    return added;
  }

  private static FormException taken() {
    return new FormException(
        409,
        "email",
        "This address has an account already. Log in instead. If it is not yours, give another address.");
  }
}
