package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.http.Client;
import org.lectern.web.http.Form;
import org.lectern.web.http.View;
import org.lectern.web.store.Account;
import org.lectern.web.store.Accounts;
import org.lectern.web.store.Role;
import org.lectern.web.store.Store;

/** {@code /sign-up}: makes a learner's account, into which the guest's progress moves. */
final class SignUpServlet extends FormServlet {
  private final Accounts accounts;
  private final Entrance entrance;
  private final Throttle throttle;

  SignUpServlet(Store store) {
    accounts = store.accounts();
    entrance = new Entrance(store);
    throttle = new Throttle(store);
  }

  @Override
  View page(HttpServletRequest request) {
    return new View("account/sign-up", entrance.typed(request));
  }

  @Override
  void act(Form form, HttpServletRequest request, HttpServletResponse response) throws Mistake {
    String name = Entrance.name(form, "name");
    String email = Entrance.email(form);
    throttle.admitSignUp(Client.address(request));
    String hash = Passwords.hashNew(form.required("password"), email);
    Account account;
    try {
      account = accounts.add(email, name, Role.LEARNER, hash);
    } catch (UnableToExecuteStatementException e) {
      Account holder = accounts.byEmail(email).orElseThrow(() -> e);
      // The second of a double click finds the account that the first made.
      account = entrance.identify(email, "password", request).orElseThrow(() -> taken(holder));
    }
    entrance.enter(account, true, Entrance.next(request), request, response);
  }

  static Mistake taken(Account holder) {
    return new Mistake(
        409,
        "email",
        holder.hasPassword()
            ? "This address has an account already. Log in instead."
            : "An instructor has made an account for this address. Ask them for your link to it.");
  }
}
