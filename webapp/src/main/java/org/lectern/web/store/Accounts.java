package org.lectern.web.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;

/** The learners who have a name, an address and a role. */
public final class Accounts {
  private final Jdbi jdbi;
  private final Learners learners;

  Accounts(Jdbi jdbi, Learners learners) {
    this.jdbi = jdbi;
    this.learners = learners;
  }

  public Optional<Account> find(long learner) {
    return jdbi.withHandle(handle -> find(handle, learner));
  }

  public Optional<Account> byEmail(String email) {
    return jdbi.withHandle(handle -> byEmail(handle, email));
  }

  /** Instructors and owners, by name. */
  public List<Account> instructors() {
    return jdbi
        .withHandle(
            handle ->
                handle
                    .select("SELECT * FROM accounts WHERE account_role <> 'LEARNER'")
                    .map(Accounts::account)
                    .list())
        .stream()
        .sorted(Comparator.comparing(Account::name))
        .toList();
  }

  /** Makes an account. The address must be free. */
  public Account add(String email, String name, Role role, String passwordHash) {
    return jdbi.inTransaction(handle -> add(handle, email, name, role, passwordHash));
  }

  public Account add(Handle handle, String email, String name, Role role, String passwordHash) {
    long id = learners.add(handle);
    handle.execute(
        """
        INSERT INTO accounts (learner_id, email, name, account_role, password_hash)
        VALUES (?, ?, ?, ?, ?)""",
        id,
        key(email),
        name,
        role.name(),
        passwordHash);
    return new Account(id, key(email), name, role);
  }

  public void rename(long learner, String name) {
    jdbi.useHandle(
        handle ->
            handle.execute("UPDATE accounts SET name = ? WHERE learner_id = ?", name, learner));
  }

  public Optional<String> passwordHash(long learner) {
    return jdbi.withHandle(
        handle ->
            handle
                .select("SELECT password_hash FROM accounts WHERE learner_id = ?", learner)
                .mapTo(String.class)
                .findOne());
  }

  /** Ends every session, token and link of the account. */
  public static void setPassword(Handle handle, long learner, String hash) {
    handle.execute("UPDATE accounts SET password_hash = ? WHERE learner_id = ?", hash, learner);
    handle.execute("DELETE FROM sessions WHERE learner_id = ?", learner);
    handle.execute("DELETE FROM api_tokens WHERE learner_id = ?", learner);
    handle.execute("DELETE FROM links WHERE learner_id = ?", learner);
  }

  public static void setRole(Handle handle, long learner, Role role) {
    handle.execute(
        "UPDATE accounts SET account_role = ? WHERE learner_id = ?", role.name(), learner);
  }

  public static Optional<Account> find(Handle handle, long learner) {
    return handle
        .select("SELECT * FROM accounts WHERE learner_id = ?", learner)
        .map(Accounts::account)
        .findOne();
  }

  public static Optional<Account> byEmail(Handle handle, String email) {
    return handle
        .select("SELECT * FROM accounts WHERE email = ?", key(email))
        .map(Accounts::account)
        .findOne();
  }

  /** Reads a row that has the columns of {@code accounts}. */
  public static Account account(ResultSet row, StatementContext context) throws SQLException {
    return new Account(
        row.getLong("learner_id"),
        row.getString("email"),
        row.getString("name"),
        Role.valueOf(row.getString("account_role")));
  }

  private static String key(String email) {
    return email.strip().toLowerCase(Locale.ROOT);
  }
}
