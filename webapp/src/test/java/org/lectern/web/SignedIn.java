package org.lectern.web;

import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Role;

/** A browser that is logged in. The session is put in the store, which spares the slow hash. */
public record SignedIn(Account account, Guest browser) {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final String NO_PASSWORD_MATCHES = "$2a$04$" + ".".repeat(53);

  /** A new account on the shared site. */
  public static SignedIn as(Role role) {
    return as(role, SharedSite.SITE.store(), SharedSite.ADDRESS);
  }

  public static SignedIn as(Role role, Store store, URI site) {
    String name = role.word() + COUNT.incrementAndGet();
    return to(
        store.accounts().add(name + "@example.edu", name, role, NO_PASSWORD_MATCHES), store, site);
  }

  /** An account of the shared site, such as one that a roster made. */
  public static SignedIn to(Account account) {
    return to(account, SharedSite.SITE.store(), SharedSite.ADDRESS);
  }

  public static SignedIn to(Account account, Store store, URI site) {
    Guest browser = new Guest(site);
    store.learners().openSession(Secret.hash("session", browser.cookie()), account.id());
    return new SignedIn(account, browser);
  }

  public long id() {
    return account.id();
  }
}
