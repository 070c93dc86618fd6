package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.OneTimeLinks;
import org.lectern.web.store.people.Role;

/** {@code /link/<secret>}. A GET does not use the link up, since mail scanners open links too. */
public final class LinkServlet extends FormServlet {
  private final Store store;
  private final OneTimeLinks links;
  private final SignInSteps signIn;
  private final ResetRule rule;

  /**
   * The page.
   *
   * @param holder whose password the link sets; null for a link that gives a role
   */
  public record LinkView(AccountForm typed, boolean owner, @Nullable Account holder) {}

  /** The page of a roster's link. */
  public record WelcomeView(
      AccountForm typed, Member member, String className, String instructors) {}

  LinkServlet(Store store, ResetRule rule) {
    this.store = store;
    this.rule = rule;
    links = store.links();
    signIn = new SignInSteps(store);
  }

  @Override
  JspView page(HttpServletRequest request) {
    OneTimeLinks.Link link = link(request);
    if (link.purpose() == OneTimeLinks.Purpose.ROSTER) {
      ClassRecords.Held held = record(link).orElseThrow(LinkServlet::gone);
      return new JspView(
          "account/welcome",
          new WelcomeView(
              signIn.typed(request),
              held.member(),
              held.room().name(),
              store.teaching().members().instructorNames(held.room().id())));
    }
    return new JspView(
        link.learner() == null ? "account/invitation" : "account/new-password",
        new LinkView(
            signIn.typed(request),
            link.purpose() == OneTimeLinks.Purpose.OWNER,
            account(link.learner()).orElse(null)));
  }

  @Override
  HttpReply act(PostedForm form, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    OneTimeLinks.Link link = link(request);
    if (link.purpose() == OneTimeLinks.Purpose.ROSTER) {
      return join(link, request, response);
    }
    Optional<Account> holder = account(link.learner());
    Account account =
        holder.isPresent() ? setPassword(link, holder.get(), request) : giveRole(link, request);
    return signIn.enter(
        account, holder.isEmpty() || form.optional("keep").isPresent(), "/", request, response);
  }

  /** Uses a roster's link. Any email address will do, in case another account has the roster's. */
  private HttpReply join(
      OneTimeLinks.Link link, HttpServletRequest request, HttpServletResponse response)
      throws FormException {
    PostedForm form = PostedForm.of(request);
    ClassRecords.Held held = record(link).orElseThrow(LinkServlet::gone);
    Consumer<Account> give =
        account -> {
          if (!rule.records().give(held.member().id(), account.id())) {
            throw new HttpException(
                409,
                "This link is for someone else",
                "Your account already has another place in this class. The link has not been used.");
          }
        };
    Account account;
    if (form.optional("as-visitor").isPresent()) {
      Account visitor = Visitor.of(request).require(Role.LEARNER);
      account = use(link, () -> visitor, give);
    } else {
      account = use(link, held.member().name(), request, give);
    }
    return signIn.enter(
        account, form.optional("keep").isPresent(), held.room().path(), request, response);
  }

  private Account setPassword(OneTimeLinks.Link link, Account holder, HttpServletRequest request)
      throws FormException {
    String hash = Passwords.hashNew(PostedForm.of(request).required("password"), holder.email());
    if (!links.setPassword(link, holder.id(), hash)) {
      throw gone();
    }
    new LogInThrottle(store).forgive(holder.email(), RemoteClient.address(request));
    return holder;
  }

  private Account giveRole(OneTimeLinks.Link link, HttpServletRequest request)
      throws FormException {
    Role role = link.purpose() == OneTimeLinks.Purpose.OWNER ? Role.OWNER : Role.INSTRUCTOR;
    return use(
        link,
        SignInSteps.name(PostedForm.of(request), "name"),
        request,
        account -> {
          if (!account.role().includes(role)) {
            store.accounts().setRole(account.id(), role);
          }
        });
  }

  /** Uses the link for the account that the form names, which is created if there is none. */
  private Account use(
      OneTimeLinks.Link link, String name, HttpServletRequest request, Consumer<Account> grant)
      throws FormException {
    PostedForm form = PostedForm.of(request);
    String email = SignInSteps.email(form);
    if (store.accounts().byEmail(email).isEmpty()) {
      String hash = Passwords.hashNew(form.required("password"), email);
      return use(link, () -> store.accounts().add(email, name, Role.LEARNER, hash), grant);
    }
    Account account =
        signIn
            .identify(email, "password", request)
            .orElseThrow(
                () ->
                    new FormException(
                        403,
                        "password",
                        "This address has an account already. Give its password. If the account is not yours, give another address."));
    return use(link, () -> account, grant);
  }

  private Account use(OneTimeLinks.Link link, Supplier<Account> whose, Consumer<Account> grant) {
    return links
        .use(
            link,
            () -> {
              Account account = whose.get();
              grant.accept(account);
              return account;
            })
        .orElseThrow(LinkServlet::gone);
  }

  private OneTimeLinks.Link link(HttpServletRequest request) {
    return links
        .find(UrlPaths.idIn(request))
        .filter(this::stillAllowed)
        .orElseThrow(LinkServlet::gone);
  }

  /** The learner may have left the class since, or the issuer have lost their role. */
  private boolean stillAllowed(OneTimeLinks.Link link) {
    if (link.issuer() == null) {
      return true;
    }
    if (link.purpose() == OneTimeLinks.Purpose.ROSTER) {
      return record(link).isPresent();
    }
    return account(link.issuer())
        .filter(
            issuer ->
                account(link.learner())
                    .map(holder -> rule.allows(issuer, holder))
                    .orElse(issuer.owner()))
        .isPresent();
  }

  private Optional<ClassRecords.Held> record(OneTimeLinks.Link link) {
    return account(link.issuer())
        .flatMap(issuer -> rule.record(issuer, Objects.requireNonNull(link.learner())));
  }

  private Optional<Account> account(@Nullable Long learner) {
    return Optional.ofNullable(learner).flatMap(store.accounts()::find);
  }

  private static HttpException gone() {
    return new HttpException(
        410,
        "This link does not work",
        "It has been used, has expired, or was not copied whole. If you have set a password, log in. If not, ask for a new link.");
  }
}
