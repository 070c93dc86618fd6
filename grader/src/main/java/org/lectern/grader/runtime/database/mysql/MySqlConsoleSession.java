package org.lectern.grader.runtime.database.mysql;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment.Warning;
import org.lectern.grader.runtime.database.mysql.function.SystemVariables;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.parse.VersionComments;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * A console's session, saved as the SQL that rebuilds it. Once it holds something, it keeps its
 * dialect.
 */
final class MySqlConsoleSession implements ConsoleSession {
  private static final String FIRST_DATABASE = "playground";
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  /**
   * The names in these three records and in {@link Warning} are stored as JSON, and must stay.
   *
   * @param dump the databases, when there was last no transaction or lock
   * @param accounts each statement on users and privileges so far, after a USE of its database
   * @param settings statements that restore the rest of that session
   * @param log the statements since then
   */
  private record Saved(
      String dump, List<String> accounts, List<String> settings, List<Logged> log, Last last) {
    /** Whether it holds nothing of the learner's, and so can start again in another dialect. */
    boolean isBlank() {
      return accounts.isEmpty()
          && log.isEmpty()
          && settings.size() == 1
          && dump.lines()
              .filter(line -> line.startsWith("CREATE"))
              .allMatch(
                  line ->
                      line.startsWith("CREATE DATABASE IF NOT EXISTS `" + FIRST_DATABASE + "`"));
    }
  }

  /** A statement with its time, in microseconds since 1970, on which NOW() and RAND() depend. */
  private record Logged(String statement, long micros) {}

  /** What the next statement can ask about the last one, and what ends it. */
  private record Last(
      long rowCount, long foundRows, List<Warning> warnings, @Nullable String delimiter) {}

  private final MySqlSession session;
  private final SessionEnvironment environment;
  private Saved saved;
  private @Nullable MySqlParser entry;
  private boolean changed;
  private int statements;

  MySqlConsoleSession(ServerVariant variant, String state) {
    Saved stored = state.isEmpty() ? null : JSON.fromJson(state, Saved.class);
    if (stored != null && MySqlDump.variantOf(stored.dump) != variant && stored.isBlank()) {
      stored = null;
    }
    session =
        MySqlSession.inMemory(
                stored == null ? variant : MySqlDump.variantOf(stored.dump), FIRST_DATABASE)
            .storedCopy();
    environment = session.environment();
    saved = stored == null ? snapshot(new ArrayList<>()) : stored;
    session.run("DROP DATABASE " + FIRST_DATABASE);
    MySqlDump.load(session, saved.dump);
    saved.accounts.forEach(script -> replay(script, session::restore));
    saved.settings.forEach(script -> replay(script, session::restore));
    for (Logged logged : saved.log) {
      setClock(logged.micros);
      replay(logged.statement, session::execute);
    }
    entry = parser("", Objects.requireNonNullElse(saved.last.delimiter, ";"));
    environment.setRowCount(saved.last.rowCount);
    environment.setFoundRows(saved.last.foundRows);
    environment.clearWarnings();
    saved.last.warnings.forEach(environment::record);
  }

  @Override
  public SqlSession session() {
    return session;
  }

  @Override
  public Iterator<Statement> read(String text) {
    entry = parser(text, delimiter());
    return entry;
  }

  @Override
  public String delimiter() {
    return entry == null ? ";" : entry.delimiter();
  }

  private MySqlParser parser(String text, String delimiter) {
    return new MySqlParser(text, environment.variant()).withDelimiter(delimiter);
  }

  @Override
  public StatementResult execute(Statement statement) {
    long micros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()) + statements++;
    setClock(micros);
    try {
      StatementResult result = session.execute(statement);
      // No dump holds accounts.
      if (statement instanceof Command.CreateUser
          || statement instanceof Command.AlterUser
          || statement instanceof Command.DropUser
          || statement instanceof Command.OfRoles
          || statement instanceof Command.Grant) {
        saved.accounts.add(use() + VersionComments.closed(statement.span()));
      }
      log(statement, micros);
      return result;
    } catch (SqlError error) {
      // A statement that fails can still commit, or use up an id.
      if (error.kind() == SqlError.Kind.INVALID) {
        log(statement, micros);
      }
      throw error;
    }
  }

  @Override
  public boolean onlyReads(Statement statement) {
    String text = statement.span().text();
    return statement instanceof Command.Show
        || statement instanceof Command.ShowGrants
        || statement instanceof Command.Explain
        || (statement instanceof Query
            && !session.catalog().hasFunctionWithEffects()
            && !text.matches("(?is).*(:=|\\bINTO\\b|LAST_INSERT_ID\\s*\\([^)]).*"));
  }

  @Override
  public boolean holdsTransactionOrLock() {
    return session.inTransaction() || session.holdsLocks();
  }

  @Override
  public String howToRelease() {
    return "end your transaction with COMMIT or ROLLBACK, and your locks with UNLOCK TABLES";
  }

  @Override
  public void inOwnConnection(Runnable work) {
    List<String> own = settings();
    session.reconnect();
    work.run();
    session.reconnect();
    own.add(use());
    own.forEach(script -> replay(script, session::restore));
  }

  /** A dump cannot hold a transaction or a lock, so while there is one the log is kept. */
  @Override
  public String save() {
    saved =
        changed && !holdsTransactionOrLock()
            ? snapshot(saved.accounts)
            : new Saved(saved.dump, saved.accounts, saved.settings, saved.log, last());
    return JSON.toJson(saved);
  }

  @Override
  public int statementsToReplay() {
    return saved.log.size();
  }

  @Override
  public String export() {
    return MySqlDump.portable(session);
  }

  private void setClock(long micros) {
    DateTime now = DateTime.ofEpochMicros(micros);
    environment.setNow(now == null ? SessionEnvironment.NOW : now);
    environment.seedRandom(micros * 2_654_435_761L >>> 20);
  }

  private void log(Statement statement, long micros) {
    if (!onlyReads(statement)) {
      changed = true;
      saved.log.add(new Logged(VersionComments.closed(statement.span()), micros));
    }
  }

  private Saved snapshot(List<String> accounts) {
    return new Saved(MySqlDump.of(session), accounts, settings(), new ArrayList<>(), last());
  }

  private Last last() {
    return new Last(
        environment.rowCount(), environment.foundRows(), environment.warnings(), delimiter());
  }

  private List<String> settings() {
    List<String> scripts = new ArrayList<>();
    for (TableDefinition table : session.catalog().tables()) {
      if (table.temporary()) {
        scripts.add(MySqlDump.of(session, table));
      }
    }
    scripts.add(use() + "DO LAST_INSERT_ID(" + environment.lastInsertId() + ")");
    for (Map.Entry<String, Scalar> variable : environment.variables().entrySet()) {
      String value = MySqlDump.literal(variable.getValue().value(), variable.getValue().type());
      scripts.add("SET @" + Values.identifier(variable.getKey()) + " = " + value);
    }
    for (Map.Entry<String, Statement> prepared : session.prepared().entrySet()) {
      String text = Values.literal(prepared.getValue().span().text(), Type.TEXT);
      scripts.add("PREPARE " + Values.identifier(prepared.getKey()) + " FROM " + text);
    }
    Map<String, String> changes = environment.system().all();
    changes.entrySet().removeAll(new SystemVariables(environment.variant()).all().entrySet());
    changes.forEach(
        (name, value) -> scripts.add("SET " + name + " = " + Values.literal(value, Type.TEXT)));
    return scripts;
  }

  /** Loading a dump changes the current database, so the script must also restore having none. */
  private String use() {
    String database = session.database();
    return database == null
        ? "CREATE DATABASE `$none`; USE `$none`; DROP DATABASE `$none`; "
        : "USE " + Values.identifier(database) + "; ";
  }

  private void replay(String script, Consumer<Statement> run) {
    for (Statement statement : session.engine().dialect().parse(script)) {
      try {
        run.accept(statement);
      } catch (SqlError failed) {
        // It failed the first time too.
        continue;
      }
    }
  }
}
