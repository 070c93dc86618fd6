package org.lectern.web.store.people;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;

/** The learners who have a name, an address and a role. */
public record Accounts(StoreSql sql) {

  public Optional<Account> find(long learner) {
    return sql.find(Accounts::account, "SELECT * FROM accounts WHERE learner_id = ?", learner);
  }

  public Optional<Account> byEmail(String email) {
    return sql.find(Accounts::account, "SELECT * FROM accounts WHERE email = ?", key(email));
  }

  /** Instructors and owners, by name. */
  public List<Account> instructors() {
    return sql.stream(Accounts::account, "SELECT * FROM accounts WHERE account_role <> 'LEARNER'")
        .sorted(Comparator.comparing(Account::name))
        .toList();
  }

  /** Makes an account. The address must be free. */
  public Account add(String email, String name, Role role, @Nullable String passwordHash) {
    return sql.inTransaction(
        () -> {
          long id = new Learners(sql).add();
          sql.update(
              """
              INSERT INTO accounts (learner_id, email, name, account_role, password_hash)
              VALUES (?, ?, ?, ?, ?)""",
              id,
              key(email),
              name,
              role.name(),
              passwordHash);
          return new Account(id, key(email), name, role);
        });
  }

  /** Makes a learner's account. Empty if another request has just taken the address. */
  public Optional<Account> signUp(String email, String name, String passwordHash) {
    try {
      return Optional.of(add(email, name, Role.LEARNER, passwordHash));
    } catch (UnableToExecuteStatementException e) {
      if (byEmail(email).isEmpty()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  public void rename(long learner, String name) {
    sql.update("UPDATE accounts SET name = ? WHERE learner_id = ?", name, learner);
  }

  public Optional<String> passwordHash(long learner) {
    return sql.find(
        String.class, "SELECT password_hash FROM accounts WHERE learner_id = ?", learner);
  }

  /** Also ends every session, token and link of the account. */
  public void setPassword(long learner, String hash) {
    sql.useTransaction(
        () -> {
          sql.update("UPDATE accounts SET password_hash = ? WHERE learner_id = ?", hash, learner);
          sql.update("DELETE FROM sessions WHERE learner_id = ?", learner);
          sql.update("DELETE FROM api_tokens WHERE learner_id = ?", learner);
          sql.update("DELETE FROM links WHERE learner_id = ?", learner);
        });
  }

  public void setRole(long learner, Role role) {
    sql.update("UPDATE accounts SET account_role = ? WHERE learner_id = ?", role.name(), learner);
  }

  /** Reads a row that has the columns of {@code accounts}. */
  private static Account account(ResultSet row) throws SQLException {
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
