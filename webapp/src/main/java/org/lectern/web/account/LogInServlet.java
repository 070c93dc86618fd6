package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;

/** {@code /log-in}. */
final class LogInServlet extends FormServlet {
  private final SignInSteps entrance;

  LogInServlet(Store store) {
    entrance = new SignInSteps(store);
  }

  @Override
  JspView page(HttpServletRequest request) {
    return new JspView("account/log-in", entrance.typed(request));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    Account account =
        entrance
            .identify(SignInSteps.email(form), "password", request)
            .orElseThrow(
                () ->
                    new FormException(
                        403, "password", "The email address or the password is wrong."));
    // On a shared computer the guest may have been someone else, so the form asks.
    return entrance.enter(
        account, form.optional("keep").isPresent(), SignInSteps.next(request), request, response);
  }
}
