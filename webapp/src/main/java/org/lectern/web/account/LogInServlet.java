package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.web.http.Form;
import org.lectern.web.http.View;
import org.lectern.web.store.Account;
import org.lectern.web.store.Store;

/** {@code /log-in}. */
final class LogInServlet extends FormServlet {
  private final Entrance entrance;

  LogInServlet(Store store) {
    entrance = new Entrance(store);
  }

  @Override
  View page(HttpServletRequest request) {
    return new View("account/log-in", entrance.typed(request));
  }

  @Override
  void act(Form form, HttpServletRequest request, HttpServletResponse response) throws Mistake {
    Account account =
        entrance
            .identify(Entrance.email(form), "password", request)
            .orElseThrow(
                () -> new Mistake(403, "password", "The email address or the password is wrong."));
    // On a shared computer the guest may have been someone else, so the form asks.
    entrance.enter(
        account, form.optional("keep").isPresent(), Entrance.next(request), request, response);
  }
}
