package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Address;
import org.lectern.web.http.Client;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;
import org.lectern.web.store.Account;
import org.lectern.web.store.Accounts;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Role;
import org.lectern.web.store.Store;

/** {@code /link/<secret>}. Opening a link spends nothing, since mail scanners open them too. */
public final class LinkServlet extends FormServlet {
  private final Store store;
  private final Links links;
  private final Entrance entrance;
  private final ResetRule rule;

  /**
   * The page.
   *
   * @param holder whose password the link sets; null for a link that gives a role
   */
  public record Offer(Typed typed, boolean owner, @Nullable Account holder) {}

  LinkServlet(Store store, ResetRule rule) {
    this.store = store;
    this.rule = rule;
    links = new Links(store);
    entrance = new Entrance(store);
  }

  @Override
  View page(HttpServletRequest request) {
    Links.Link link = link(request);
    return new View(
        link.learner() == null ? "account/invitation" : "account/new-password",
        new Offer(
            entrance.typed(request),
            link.purpose() == Links.Purpose.OWNER,
            account(link.learner()).orElse(null)));
  }

  @Override
  void act(Form form, HttpServletRequest request, HttpServletResponse response) throws Mistake {
    Links.Link link = link(request);
    Optional<Account> holder = account(link.learner());
    Account account =
        holder.isPresent() ? setPassword(link, holder.get(), request) : giveRole(link, request);
    entrance.enter(
        account, holder.isEmpty() || form.optional("keep").isPresent(), "/", request, response);
  }

  private Account setPassword(Links.Link link, Account holder, HttpServletRequest request)
      throws Mistake {
    String hash = Passwords.hashNew(Form.of(request).required("password"), holder.email());
    store
        .jdbi()
        .useTransaction(
            handle -> {
              Learners.touch(handle, holder.id(), store.clock().millis());
              spend(handle, link);
              Accounts.setPassword(handle, holder.id(), hash);
            });
    new Throttle(store).forgive(holder.email(), Client.address(request));
    return holder;
  }

  private Account giveRole(Links.Link link, HttpServletRequest request) throws Mistake {
    Form form = Form.of(request);
    Role role = link.purpose() == Links.Purpose.OWNER ? Role.OWNER : Role.INSTRUCTOR;
    String name = Entrance.name(form, "name");
    String email = Entrance.email(form);
    Optional<Account> existing = store.accounts().byEmail(email);
    if (existing.isEmpty()) {
      String hash = Passwords.hashNew(form.required("password"), email);
      return store
          .jdbi()
          .inTransaction(
              handle -> {
                spend(handle, link);
                return store.accounts().add(handle, email, name, role, hash);
              });
    }
    Account account =
        entrance
            .identify(email, "password", request)
            .orElseThrow(
                () ->
                    new Mistake(
                        403,
                        "password",
                        "This address has an account already. Give its password, or another address."));
    store
        .jdbi()
        .useTransaction(
            handle -> {
              spend(handle, link);
              if (!account.role().includes(role)) {
                Accounts.setRole(handle, account.id(), role);
              }
            });
    return account;
  }

  private Links.Link link(HttpServletRequest request) {
    return links
        .find(Address.idIn(request))
        .filter(this::stillAllowed)
        .orElseThrow(LinkServlet::gone);
  }

  /** The learner may have left the class since, or the issuer have lost their role. */
  private boolean stillAllowed(Links.Link link) {
    if (link.issuer() == null) {
      return true;
    }
    return account(link.issuer())
        .filter(
            issuer ->
                account(link.learner())
                    .map(holder -> rule.allows(issuer, holder))
                    .orElse(issuer.owner()))
        .isPresent();
  }

  private Optional<Account> account(@Nullable Long learner) {
    return Optional.ofNullable(learner).flatMap(store.accounts()::find);
  }

  private static void spend(Handle handle, Links.Link link) {
    if (!Links.spend(handle, link)) {
      throw gone();
    }
  }

  private static Rejection gone() {
    return new Rejection(
        410,
        "This link does not work",
        "It has been used, has expired, or was not copied whole. If you have set a password, log in. If not, ask for a new link.");
  }
}
