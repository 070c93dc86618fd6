package org.lectern.grader.runtime.database.derby.engine;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyDump;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyInternals;
import org.lectern.grader.runtime.database.derby.sandbox.LiteralInsert;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A Derby console's session, saved as the SQL that rebuilds it. */
final class DerbyConsoleSession implements ConsoleSession {
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  private static final Pattern READING =
      Pattern.compile("(?i)[\\s(]*(SELECT|VALUES|SHOW|DESCRIBE)\\b");
  private static final Pattern NEXT_VALUE = Pattern.compile("(?is)\\bNEXT\\b.*\\bVALUE\\b");

  /** Each entry loads all rows again, which must stay well inside a worker's deadline. */
  private static final int MOST_ROWS = 20_000;

  /**
   * The names in these three records are stored as JSON, and must stay.
   *
   * @param dump the database, when there was last no transaction or temporary table
   * @param log the statements since then
   */
  private record Saved(String dump, Settings settings, List<Logged> log) {}

  private record Settings(
      String schema, boolean autocommit, int isolation, @Nullable Long lastIdentity) {}

  /** A statement with its time, in UTC. */
  private record Logged(String statement, String time) {}

  private final DerbySession session;
  private Saved saved;
  private boolean changed;
  private boolean defined;
  private boolean importing;

  /** Whether there has been more than reading since the last commit. A savepoint counts too. */
  private boolean inTransaction;

  DerbyConsoleSession(String state) {
    Settings first =
        new Settings(DerbyDialect.HOME, true, Connection.TRANSACTION_READ_COMMITTED, null);
    saved =
        state.isEmpty()
            ? new Saved("", first, new ArrayList<>())
            : JSON.fromJson(state, Saved.class);
    session = DerbyEngine.INSTANCE.load("", saved.dump);
    apply(saved.settings);
    for (Logged logged : saved.log) {
      try {
        run(DerbyDialect.INSTANCE.statement(logged.statement), LocalDateTime.parse(logged.time));
      } catch (SqlError failed) {
        // It failed the first time too.
        continue;
      }
    }
  }

  @Override
  public SqlSession session() {
    return session;
  }

  @Override
  public StatementResult execute(Statement statement) {
    LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    try {
      StatementResult result = run(statement, now);
      log(statement, now);
      return result;
    } catch (SqlError error) {
      // A statement that fails can still use up an id, or roll back the transaction.
      if (error.kind() == SqlError.Kind.INVALID) {
        log(statement, now);
      }
      throw error;
    }
  }

  @Override
  public boolean onlyReads(Statement statement) {
    String text = statement.span().text();
    return READING.matcher(text).lookingAt() && !NEXT_VALUE.matcher(text).find();
  }

  @Override
  public boolean holdsTransactionOrLock() {
    return inTransaction;
  }

  @Override
  public String howToRelease() {
    return "end your transaction with COMMIT or ROLLBACK";
  }

  @Override
  public void inOwnConnection(Runnable work) {
    boolean autocommit = settings().autocommit;
    execute(DerbyDialect.INSTANCE.statement("AUTOCOMMIT ON"));
    importing = true;
    work.run();
    importing = false;
    execute(DerbyDialect.INSTANCE.statement("COMMIT"));
    execute(DerbyDialect.INSTANCE.statement(autocommit ? "AUTOCOMMIT ON" : "AUTOCOMMIT OFF"));
  }

  /**
   * A dump cannot hold a transaction or a temporary table, so while there is one the log is kept.
   */
  @Override
  public String save() {
    if (changed && !inTransaction && !hasTemporaryTables()) {
      checkSize();
      checkDefinitions();
      saved = new Saved(DerbyDump.of(session.held()), settings(), new ArrayList<>());
    }
    return JSON.toJson(saved);
  }

  @Override
  public int statementsToReplay() {
    return saved.log.size();
  }

  /** Only what has been committed. */
  @Override
  public String export() {
    session.rollback();
    return "SET SCHEMA " + DerbyDialect.HOME + ";\n" + DerbyDump.of(session.held());
  }

  private StatementResult run(Statement statement, LocalDateTime now) {
    session.held().setClock(now);
    defined |= statement instanceof Definition;
    boolean ends =
        statement instanceof Command.Commit
            || (statement instanceof Command.Rollback rollback && rollback.savepoint() == null);
    try {
      return quickly(statement).orElseGet(() -> session.execute(statement));
    } finally {
      boolean begins = !onlyReads(statement) && !(statement instanceof Command.Begin);
      inTransaction = !ends && (inTransaction || begins) && !settings().autocommit;
    }
  }

  /** Sends an import's rows one by one, unless a trigger could tell the difference. */
  private Optional<StatementResult> quickly(Statement statement) {
    Optional<LiteralInsert> insert =
        importing ? LiteralInsert.of(statement.span()) : Optional.empty();
    if (insert.isEmpty()
        || !settings().autocommit
        || session.objects().stream().anyMatch(SchemaObject.Trigger.class::isInstance)) {
      return Optional.empty();
    }
    PrivateDatabase database = session.held();
    database.meter().begin();
    try {
      return insert.get().tryOn(database.learner())
          ? Optional.of(StatementResult.affected(insert.get().rowCount(), 0))
          : Optional.empty();
    } catch (SQLException failure) {
      throw database.error(failure, statement.span());
    }
  }

  private void log(Statement statement, LocalDateTime now) {
    if (!onlyReads(statement)) {
      changed = true;
      saved.log.add(new Logged(statement.span().text(), now.toString()));
    }
  }

  private void checkSize() {
    long rows =
        session.catalog().tables().stream().mapToLong(table -> session.rows(table).size()).sum();
    if (rows > MOST_ROWS) {
      throw SqlError.limit(
          "54000",
          "Your tables would hold %d rows, which is past the limit of %d."
              .formatted(rows, MOST_ROWS));
    }
  }

  /** Derby keeps a view or a trigger that it could not create again after a table has changed. */
  private void checkDefinitions() {
    if (defined) {
      try {
        DerbyEngine.INSTANCE.load("", DerbyDump.ofDefinitions(session.held())).close();
      } catch (SqlError lost) {
        throw SqlError.invalid(
            lost.sqlState(),
            "After this, a view or a trigger could not be created again, so the console could not keep it. Drop it first. "
                + lost.sentence());
      }
    }
  }

  private boolean hasTemporaryTables() {
    return inside(LanguageConnectionContext::checkIfAnyDeclaredGlobalTempTablesForThisConnection);
  }

  private Settings settings() {
    Connection connection = session.held().learner();
    Optional<Long> identity = inside(context -> Optional.ofNullable(context.getIdentityValue()));
    return PrivateDatabase.surely(
        () ->
            new Settings(
                connection.getSchema(),
                connection.getAutoCommit(),
                connection.getTransactionIsolation(),
                identity.orElse(null)));
  }

  private void apply(Settings settings) {
    Connection connection = session.held().learner();
    PrivateDatabase.surely(
        () -> {
          connection.setSchema(settings.schema);
          connection.setTransactionIsolation(settings.isolation);
          connection.setAutoCommit(settings.autocommit);
          return DerbyInternals.within(
              connection,
              context -> {
                Optional.ofNullable(settings.lastIdentity).ifPresent(context::setIdentityValue);
                return true;
              });
        });
  }

  private <T> T inside(DerbyInternals.Action<T> action) {
    return PrivateDatabase.surely(() -> DerbyInternals.within(session.held().learner(), action));
  }
}
