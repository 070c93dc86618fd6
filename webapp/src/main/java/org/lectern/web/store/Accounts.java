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
import org.jspecify.annotations.Nullable;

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
    return byName("SELECT * FROM accounts WHERE account_role <> 'LEARNER'");
  }

  public List<Account> withoutPassword() {
    return byName("SELECT * FROM accounts WHERE password_hash IS NULL");
  }

  private List<Account> byName(String query) {
    return jdbi.withHandle(handle -> handle.select(query).map(Accounts::account).list()).stream()
        .sorted(Comparator.comparing(Account::name))
        .toList();
  }

  /** Makes an account. The address must be free. */
  public Account add(String email, String name, Role role, String passwordHash) {
    return jdbi.inTransaction(handle -> add(handle, email, name, role, passwordHash));
  }

  public Account add(Handle handle, String email, String name, Role role, String passwordHash) {
    return insert(handle, email, name, role, passwordHash, null);
  }

  /**
   * The account for a row of a roster, as part of the import's transaction. One that exists is left
   * as it is; a new one has no password.
   */
  public Account reserve(Handle handle, String email, String name, long instructor) {
    return byEmail(handle, email)
        .orElseGet(() -> insert(handle, email, name, Role.LEARNER, null, instructor));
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

  /** Ends every session, token and link of the account, and any roster's hold on it. */
  public static void setPassword(Handle handle, long learner, String hash) {
    handle.execute(
        "UPDATE accounts SET password_hash = ?, invited_by = NULL WHERE learner_id = ?",
        hash,
        learner);
    handle.execute("DELETE FROM sessions WHERE learner_id = ?", learner);
    handle.execute("DELETE FROM api_tokens WHERE learner_id = ?", learner);
    handle.execute("DELETE FROM links WHERE learner_id = ?", learner);
  }

  public static void setRole(Handle handle, long learner, Role role) {
    handle.execute(
        "UPDATE accounts SET account_role = ? WHERE learner_id = ?", role.name(), learner);
  }

  private Account insert(
      Handle handle,
      String email,
      String name,
      Role role,
      @Nullable String passwordHash,
      @Nullable Long invitedBy) {
    long id = learners.add(handle);
    handle
        .createUpdate(
            """
            INSERT INTO accounts (learner_id, email, name, account_role, password_hash, invited_by)
            VALUES (?, ?, ?, ?, ?, ?)""")
        .bind(0, id)
        .bind(1, key(email))
        .bind(2, name)
        .bind(3, role.name())
        .bind(4, passwordHash)
        .bind(5, invitedBy)
        .execute();
    return new Account(id, key(email), name, role, passwordHash != null, invitedBy);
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
    long invitedBy = row.getLong("invited_by");
    boolean invited = !row.wasNull();
    return new Account(
        row.getLong("learner_id"),
        row.getString("email"),
        row.getString("name"),
        Role.valueOf(row.getString("account_role")),
        row.getString("password_hash") != null,
        invited ? invitedBy : null);
  }

  private static String key(String email) {
    return email.strip().toLowerCase(Locale.ROOT);
  }
}
