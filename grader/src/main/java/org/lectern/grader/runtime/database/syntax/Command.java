package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about the session, its transaction, or accounts. */
public sealed interface Command extends Statement {
  /** {@code USE}. */
  record Use(Span span, String database) implements Command {}

  /**
   * {@code SHOW}, or {@code DESCRIBE}, which is {@code SHOW COLUMNS}.
   *
   * @param table for COLUMNS and INDEX, or the table, view or program after CREATE
   * @param database the one after {@code FROM} or {@code CREATE DATABASE}
   */
  record Show(
      Span span,
      Subject subject,
      boolean full,
      @Nullable TableName table,
      @Nullable String database,
      @Nullable String like,
      @Nullable Expression where)
      implements Command {}

  /** What {@link Show} lists. */
  enum Subject {
    DATABASES,
    TABLES,
    COLUMNS,
    INDEX,
    CREATE_TABLE,
    CREATE_VIEW,
    CREATE_DATABASE,
    CREATE_PROCEDURE,
    CREATE_FUNCTION,
    CREATE_TRIGGER,
    CREATE_EVENT,
    PROCEDURE_STATUS,
    FUNCTION_STATUS,
    TRIGGERS,
    EVENTS,
    ERRORS,
    VARIABLES,
    WARNINGS
  }

  /** {@code EXPLAIN} of a query or a write. */
  record Explain(Span span, Statement statement) implements Command {}

  /** {@code BEGIN} or {@code START TRANSACTION}. */
  record Begin(Span span, boolean readOnly) implements Command {}

  /** {@code COMMIT}. */
  record Commit(Span span) implements Command {}

  /** {@code ROLLBACK}, perhaps to a savepoint. */
  record Rollback(Span span, @Nullable String savepoint) implements Command {}

  /** {@code SAVEPOINT}. */
  record Savepoint(Span span, String name) implements Command {}

  /** {@code RELEASE SAVEPOINT}. */
  record ReleaseSavepoint(Span span, String name) implements Command {}

  /** {@code LOCK TABLES}. */
  record LockTables(Span span, List<TableLock> locks) implements Command {}

  /** One table of {@link LockTables}. */
  record TableLock(Span span, TableName table, @Nullable String alias, boolean write)
      implements Node {}

  /** {@code UNLOCK TABLES}. */
  record UnlockTables(Span span) implements Command {}

  /** {@code SET}. {@code SET NAMES} and {@code SET TRANSACTION} set their system variables. */
  record SetVariables(Span span, List<Setting> settings) implements Command {}

  /** One variable. A bare word such as ON, as a system variable's value, is a string literal. */
  record Setting(Span span, boolean system, String name, Expression value) implements Node {}

  /** {@code PREPARE}. */
  record Prepare(Span span, String name, Expression text) implements Command {}

  /** {@code EXECUTE}. */
  record Execute(Span span, String name, List<Expression> arguments) implements Command {}

  /** {@code DEALLOCATE PREPARE}. */
  record Deallocate(Span span, String name) implements Command {}

  /** {@code DO}, which evaluates and returns nothing. */
  record Do(Span span, List<Expression> expressions) implements Command {}

  /** {@code FLUSH}, which has nothing to do here. */
  record Flush(Span span) implements Command {}

  /**
   * {@code ANALYZE}, {@code CHECK}, {@code OPTIMIZE} or {@code REPAIR TABLE}, which only report.
   */
  record Maintain(Span span, String verb, List<TableName> tables) implements Command {}

  /** {@code CREATE USER}. */
  record CreateUser(
      Span span, List<Account> accounts, boolean ifNotExists, List<Account> defaultRoles)
      implements Command {}

  /** {@code ALTER USER} or {@code SET PASSWORD FOR}. */
  record AlterUser(Span span, List<Account> accounts, boolean ifExists) implements Command {}

  /** {@code DROP USER} or {@code DROP ROLE}. */
  record DropUser(Span span, List<Account> accounts, boolean ifExists) implements Command {}

  /**
   * {@code GRANT} or {@code REVOKE}. Database and table are "*" for all; the database is null for
   * the current one. Both are null in {@code REVOKE ALL, GRANT OPTION FROM}. With a kind of
   * routine, the table is a routine's name.
   */
  record Grant(
      Span span,
      boolean revoke,
      List<Privilege> privileges,
      @Nullable String database,
      @Nullable String table,
      List<Account> accounts,
      boolean withGrantOption,
      @Nullable ProgramKind routine)
      implements Command {}

  /** A statement about roles. */
  sealed interface OfRoles extends Command {}

  /** {@code CREATE ROLE}. */
  record CreateRole(Span span, List<Account> roles, boolean ifNotExists) implements OfRoles {}

  /** {@code GRANT} or {@code REVOKE} of roles. */
  record GrantRole(
      Span span, boolean revoke, List<Account> roles, List<Account> accounts, boolean withAdmin)
      implements OfRoles {}

  /** {@code SET DEFAULT ROLE}, or {@code SET ROLE}, which is for no account. */
  record SetRole(Span span, boolean all, List<Account> roles, List<Account> defaultFor)
      implements OfRoles {}

  /** {@code SHOW GRANTS}, with the roles after {@code USING}. */
  record ShowGrants(Span span, @Nullable Account account, List<Account> using) implements Command {}

  /** A user at a host, which is "%" unless it was typed. */
  record Account(Span span, String user, String host, @Nullable String password) implements Node {}

  /** A privilege in capitals, such as SELECT, CREATE VIEW or ALL PRIVILEGES. */
  record Privilege(Span span, String name, List<String> columns) implements Node {}

  /** A command that only the database itself reads, with its words in capitals. */
  record Other(Span span, String words) implements Command {}
}
