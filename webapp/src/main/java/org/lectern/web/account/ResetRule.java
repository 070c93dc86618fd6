package org.lectern.web.account;

import java.util.Optional;
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.people.Account;

/** Decides who may create a link that opens another person's account or place in a class. */
record ResetRule(Classes classes, ClassRecords records) {
  /** An instructor must gain no way into another instructor's class. */
  boolean allows(Account issuer, Account holder) {
    return issuer.owner()
        || (issuer.instructor()
            && !holder.instructor()
            && classes.teachesEveryClassOf(issuer.id(), holder.id()));
  }

  /** A class's record of someone, if the issuer may have its link. */
  Optional<ClassRecords.Held> record(Account issuer, long id) {
    return issuer.instructor() ? records.find(issuer.id(), id) : Optional.empty();
  }
}
