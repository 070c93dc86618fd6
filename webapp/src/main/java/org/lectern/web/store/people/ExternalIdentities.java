package org.lectern.web.store.people;

import java.util.Optional;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;

/** The accounts of people whom another system vouches for. An address never finds an account. */
public record ExternalIdentities(StoreSql sql) {
  /** No mail can reach this domain (RFC 2606). */
  public static final String NO_ADDRESS = "@no-address.invalid";

  public Optional<Account> account(ExternalIdentity person) {
    return sql.find(
            Long.class,
            "SELECT learner_id FROM external_identities WHERE issuer = ? AND subject = ?",
            person.issuer(),
            person.subject())
        .flatMap(new Accounts(sql)::find);
  }

  /** Whether this issuer already knows the account as someone. */
  public boolean knows(String issuer, long account) {
    return sql.exists(
        "SELECT subject FROM external_identities WHERE learner_id = ? AND issuer = ?",
        account,
        issuer);
  }

  /**
   * The person's account. A new one is a learner's, and has no password. If the address is missing
   * or taken, it gets one that ends in {@link #NO_ADDRESS}. Call this outside a transaction.
   */
  public Account findOrAdd(ExternalIdentity person, String name, Optional<String> email) {
    try {
      return account(person).orElseGet(() -> add(person, name, email));
    } catch (UnableToExecuteStatementException anotherRequestWasFirst) {
      return account(person).orElseGet(() -> add(person, name, email));
    }
  }

  /**
   * Lets the person into an existing account. The caller must have proof of both. False if the
   * person has another account, or the issuer knows this one as someone else.
   */
  public boolean connect(ExternalIdentity person, long account) {
    try {
      insert(person, account);
      return true;
    } catch (UnableToExecuteStatementException e) {
      Optional<Account> own = account(person);
      if (own.isEmpty() && !knows(person.issuer(), account)) {
        throw e;
      }
      return own.filter(found -> found.id() == account).isPresent();
    }
  }

  private Account add(ExternalIdentity person, String name, Optional<String> email) {
    Accounts accounts = new Accounts(sql);
    String address =
        email
            .filter(wanted -> accounts.byEmail(wanted).isEmpty())
            .orElseGet(() -> Secret.hash("address", Secret.create()).substring(0, 12) + NO_ADDRESS);
    return sql.inTransaction(
        () -> {
          Account account = accounts.add(address, name, Role.LEARNER, null);
          insert(person, account.id());
          return account;
        });
  }

  private void insert(ExternalIdentity person, long account) {
    if (!person.valid()) {
      throw new IllegalArgumentException("This identity cannot be stored.");
    }
    sql.update(
        "INSERT INTO external_identities (issuer, subject, learner_id, created_at) VALUES (?, ?, ?, ?)",
        person.issuer(),
        person.subject(),
        account,
        sql.now());
  }
}
