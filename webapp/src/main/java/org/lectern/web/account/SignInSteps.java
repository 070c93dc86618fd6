package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Identity;
import org.lectern.web.store.LearnerData;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;

/** The steps that signing up, logging in and using a link share. */
final class SignInSteps {
  /** A path of this site, and nothing that a browser would take for another host. */
  private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[!-\\[\\]-~]{0,500}");

  private final Store store;
  private final LogInThrottle throttle;
  private final LearnerData data;

  SignInSteps(Store store) {
    this.store = store;
    throttle = new LogInThrottle(store);
    data = store.learnerData();
  }

  /** What to show in the form: what was typed, if anything was. */
  AccountForm typed(HttpServletRequest request) {
    return new AccountForm(
        Identity.tidy(field(request, "name")),
        Identity.tidy(field(request, "email")),
        next(request),
        guest(request).map(guest -> data.answers(guest).size()).orElse(0),
        guest(request).isPresent(),
        !request.getMethod().equals("POST") || PostedForm.of(request).optional("keep").isPresent());
  }

  /** The account, if this field of the form has its password. Tries are limited. */
  Optional<Account> identify(String email, String field, HttpServletRequest request)
      throws FormException {
    String address = RemoteClient.address(request);
    String password = PostedForm.of(request).required(field);
    Optional<Account> account = store.accounts().byEmail(email);
    Optional<String> hash = account.flatMap(found -> store.accounts().passwordHash(found.id()));
    throttle.admit(email, hash, address, field);
    if (!Passwords.match(password, hash)) {
      return Optional.empty();
    }
    throttle.succeeded(email, address);
    return account;
  }

  /** Asks for the password again, in case someone else is using a logged-in browser. */
  void confirm(Account account, String field, HttpServletRequest request) throws FormException {
    if (identify(account.email(), field, request).isEmpty()) {
      throw new FormException(403, field, "This is not your password.");
    }
  }

  /** Logs the browser in under a new cookie, and redirects it. */
  HttpReply enter(
      Account account,
      boolean withProgress,
      String path,
      HttpServletRequest request,
      HttpServletResponse response) {
    if (withProgress) {
      guest(request).ifPresent(guest -> data.move(guest, account.id()));
    }
    store
        .accounts()
        .passwordHash(account.id())
        .ifPresent(hash -> throttle.remember(hash, RemoteClient.address(request)));
    Visitor visitor = Visitor.of(request);
    String next = HeldAnswersServlet.atLogIn(store.heldAnswers(), account.id(), visitor, path);
    visitor.logIn(account, request, response);
    return HttpReply.redirect(next);
  }

  static String next(HttpServletRequest request) {
    String next = field(request, "next");
    return OWN_PATH.matcher(next).matches() ? next : "/";
  }

  static String email(PostedForm form) throws FormException {
    return Identity.email(form.required("email"))
        .orElseThrow(
            () -> new FormException("email", "Give an email address, such as ines@example.edu."));
  }

  static String name(PostedForm form, String field) throws FormException {
    String name = Identity.tidy(form.required(field));
    if (name.isEmpty() || name.length() > Identity.MAX_NAME) {
      throw new FormException(field, "A name has from 1 to " + Identity.MAX_NAME + " characters.");
    }
    return name;
  }

  private static Optional<Long> guest(HttpServletRequest request) {
    Visitor visitor = Visitor.of(request);
    return visitor.account().isPresent() ? Optional.empty() : visitor.learner();
  }

  private static String field(HttpServletRequest request, String name) {
    return request.getMethod().equals("POST")
        ? PostedForm.of(request).optional(name).orElse("")
        : Objects.requireNonNullElse(request.getParameter(name), "");
  }
}
