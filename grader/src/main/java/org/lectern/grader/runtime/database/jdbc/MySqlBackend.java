package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.WorkCache;

/** The server behind Lectern's copy of Connector/J. All connections share its one session. */
final class MySqlBackend implements JdbcBackend {
  private static final Pattern URL =
      Pattern.compile("(?is)jdbc:(?:mysql|mariadb)://[^/?]*/?([^?]*)(\\?.*)?");
  private static final Pattern CHANGES_BEHAVIOUR =
      Pattern.compile("(?i)(allowMultiQueries|useAffectedRows|createDatabaseIfNotExist)=true");

  private final JdbcSample sample;
  private @Nullable SqlSession session;
  private boolean written;
  private boolean onHeap;
  private @Nullable DatabaseState start;
  private boolean repeatsInsert;
  private boolean metTie;

  /** The connection that ran the last statement, and so owns any open transaction. */
  private @Nullable ConnectionHandler owner;

  MySqlBackend(JdbcSample sample) {
    this.sample = sample;
  }

  /** For the handlers, which exist only while this is the backend. */
  static MySqlBackend current() {
    return (MySqlBackend) JdbcServer.backend();
  }

  @Override
  public Set<String> driverNames() {
    return Set.of("com.mysql.cj.jdbc.Driver", "com.mysql.jdbc.Driver", "org.mariadb.jdbc.Driver");
  }

  @Override
  public Connection open(String url, Properties account) throws SQLException {
    Matcher parts = URL.matcher(url);
    if (!parts.matches()) {
      throw SqlExceptions.noDriver(url);
    }
    Matcher option = CHANGES_BEHAVIOUR.matcher(url);
    if (option.find()) {
      throw JdbcServer.unsupported("the connection option " + option.group());
    }
    ConnectionHandler client = new ConnectionHandler(url, null);
    String name = parts.group(1);
    if (!name.isEmpty()) {
      boolean known = session().catalog().database(name).isPresent();
      client.use(!known && sample.answersToAnyName() ? sample.name() : name);
    }
    RunBudget.charge(JdbcServer.STEPS_PER_STATEMENT);
    JdbcServer.noteOpened(client::isClosed);
    return client.connection();
  }

  @Override
  public Connection connect() {
    return new ConnectionHandler("jdbc:mysql://localhost/" + sample.name(), sample.name())
        .connection();
  }

  @Override
  public void reset() {
    if (session != null) {
      session.close();
    }
    session = null;
    written = false;
    onHeap = false;
    owner = null;
    start = null;
    repeatsInsert = false;
    metTie = false;
  }

  void stayOnHeap() {
    onHeap = true;
  }

  void start(DatabaseState state) {
    start = state;
    session = state.copy();
  }

  /** The database as the code found it. */
  SqlSession atStart() {
    return start == null ? sample.copy() : start.copy();
  }

  void repeatNextInsert() {
    repeatsInsert = true;
  }

  boolean metTie() {
    return metTie;
  }

  @Override
  public void load(String dump) {
    session = sample.engine().load(sample.name(), dump).storedCopy();
    written = true;
  }

  @Override
  public boolean isWritten() {
    return written;
  }

  @Override
  public SqlSession committed() {
    SqlSession copy = session().copy();
    if (copy.inTransaction()) {
      copy.rollback();
    }
    return copy;
  }

  @Override
  public void close() {
    reset();
  }

  Statement parse(String sql) throws SQLException {
    JdbcServer.chargeForText(sql);
    return JdbcServer.guarded(() -> parsed(sql));
  }

  private Statement parsed(String sql) {
    Map.Entry<Engine, String> key = Map.entry(sample.engine(), sql);
    Statement statement = WorkCache.find(key, Statement.class);
    if (statement == null) {
      statement = sample.engine().dialect().statement(sql);
      WorkCache.add(key, sql.length(), statement);
    }
    return statement;
  }

  /** Runs a statement on the budget of the running code. */
  StatementResult execute(ConnectionHandler client, Statement statement) throws SQLException {
    boolean outsider = isBusyWithAnother(client);
    if (outsider && !(statement instanceof Query || statement instanceof Command.Show)) {
      throw JdbcServer.unsupported(
          "a second connection that writes while the first has not committed");
    }
    SqlSession used = outsider ? committed() : session();
    owner = outsider ? owner : client;
    written |= statement instanceof Write || statement instanceof Definition;
    written |= statement instanceof Command.Execute || statement instanceof ProgramStatement;
    written |= used.catalog().hasFunctionWithEffects();
    StatementResult result;
    try {
      result = JdbcServer.guarded(() -> client.run(used, statement));
    } finally {
      RunBudget.charge(JdbcServer.STEPS_PER_SQL_STEP * Math.min(used.spent(), Engine.STEP_LIMIT));
    }
    result
        .resultSets()
        .forEach(rows -> RunBudget.allocate(rows.rows().size(), rows.columns().size(), Long.BYTES));
    metTie |= result.hasTie();
    if (repeatsInsert && statement instanceof Write.Insert) {
      repeatsInsert = false;
      repeat(used, statement);
    }
    return result;
  }

  /** Each connection keeps its own LAST_INSERT_ID, so the code's is not disturbed. */
  private static void repeat(SqlSession used, Statement insert) throws SQLException {
    JdbcServer.guarded(
        () -> {
          try {
            return used.execute(insert);
          } catch (SqlError duplicate) {
            return StatementResult.affected(0, 0);
          }
        });
  }

  /** Whether the open transaction, if there is one, is another connection's. */
  boolean isBusyWithAnother(ConnectionHandler client) {
    return owner != null && owner != client && session().inTransaction();
  }

  /** Rolls back what a connection leaves uncommitted. */
  void release(ConnectionHandler client) {
    if (owner == client) {
      session().execute(parsed("ROLLBACK"));
      session().execute(parsed("UNLOCK TABLES"));
      owner = null;
    }
  }

  SqlSession session() {
    if (session == null) {
      session = onHeap ? sample.copy() : sample.storedCopy();
    }
    return session;
  }
}
