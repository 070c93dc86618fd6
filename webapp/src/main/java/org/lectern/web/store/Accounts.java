package org.lectern.web.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Accounts, and the browsers that are logged in to them. */
public final class Accounts {
  public static final Duration SESSION = Duration.ofDays(30);

  private final Jdbi jdbi;
  private final Clock clock;
  private final Learners learners;

  Accounts(Jdbi jdbi, Clock clock, Learners learners) {
    this.jdbi = jdbi;
    this.clock = clock;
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
    return jdbi.inTransaction(handle -> insert(handle, email, name, role, passwordHash, null));
  }

  /**
   * The account for a row of a roster, as part of the import's transaction. One that exists is left
   * as it is; a new one has no password.
   */
  public Account reserve(Handle handle, String email, String name, long instructor) {
    return byEmail(handle, email)
        .orElseGet(() -> insert(handle, email, name, Role.LEARNER, null, instructor));
  }

  public void openSession(String cookieHash, long learner) {
    long now = clock.millis();
    jdbi.useHandle(
        handle ->
            handle.execute(
                """
                INSERT INTO sessions (cookie_hash, learner_id, created_at, expires_at)
                VALUES (?, ?, ?, ?)""",
                cookieHash,
                learner,
                now,
                now + SESSION.toMillis()));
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
