package org.lectern.web.account;

import org.lectern.web.store.Account;
import org.lectern.web.store.classes.Classes;

/** Who may have a link that sets another's password, and so could take their account. */
record ResetRule(Classes classes) {
  /**
   * An invitation is not enough, since anyone can put any address on a roster.
   *
   * <p>An account without a password is in its maker's class unasked. If an owner could let someone
   * into it, its maker could take it back later with their work in it.
   */
  boolean allows(Account issuer, Account holder) {
    if (issuer.owner() && holder.hasPassword()) {
      return true;
    }
    return issuer.instructor() && !holder.instructor() && classes.teaches(issuer.id(), holder.id());
  }
}
