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
  private final SignInSteps signIn;

  LogInServlet(Store store) {
    signIn = new SignInSteps(store);
  }

  @Override
  JspView page(HttpServletRequest request) {
    return new JspView("account/log-in", signIn.typed(request));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    Account account =
        signIn
            .identify(SignInSteps.email(form), "password", request)
            .orElseThrow(
                () ->
                    new FormException(
                        403, "password", "The email address or the password is wrong."));
    // On a shared computer the guest may have been someone else, so the form asks.
    return signIn.enter(
        account, form.optional("keep").isPresent(), SignInSteps.next(request), request, response);
  }
}
