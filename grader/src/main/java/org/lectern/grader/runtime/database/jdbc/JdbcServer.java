package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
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
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * The only database server that code can reach: a copy of the sample in Derby, made on first use.
 * Like RunBudget, it serves one run at a time, and all connections share its one session.
 */
public final class JdbcServer {
  private static final int STEPS_PER_STATEMENT = 2_000;
  private static final int STEPS_PER_CHARACTER = 4;
  private static final int STEPS_PER_SQL_STEP = 2;
  private static final int MAX_REMEMBERED = 20;
  private static final int MAX_SHOWN = 300;

  private static final List<String> SENT = new ArrayList<>();
  private static final List<ConnectionHandler> OPENED = new ArrayList<>();
  private static @Nullable JdbcSample sample;
  private static @Nullable SqlSession session;
  private static boolean written;

  /** The connection that ran the last statement, and so owns any open transaction. */
  private static @Nullable ConnectionHandler owner;

  private static @Nullable Connection shared;
  private static long generation;
  private static @Nullable Failure refusal;
  private static @Nullable Throwable fault;

  private JdbcServer() {}

  /** Starts on an answer. With null there is no database, and nothing is left of the last one. */
  public static void use(@Nullable JdbcSample next) {
    sample = next;
    refusal = null;
    fault = null;
    generation++;
    reset();
  }

  /** Goes back to the sample between two runs of one answer, whose connections stay usable. */
  public static void reset() {
    if (session != null) {
      session.close();
    }
    session = null;
    written = false;
    owner = null;
    shared = null;
    SENT.clear();
    OPENED.clear();
  }

  public static Connection connect() {
    String name = sample().name();
    return new ConnectionHandler("jdbc:mysql://localhost/" + name, name).connection();
  }

  /** The same connection until the next reset, unless code has closed it. */
  public static Connection sharedConnection() throws SQLException {
    if (shared == null || shared.isClosed()) {
      shared = connect();
    }
    return shared;
  }

  /** How many of the connections that code has opened since the last reset are still open. */
  public static int leftOpen() {
    return (int) OPENED.stream().filter(client -> !client.isClosed()).count();
  }

  /** The advice for a failure. For a SQL syntax error, it also shows the statement. */
  public static String advice(RunFailure failure) {
    if (!failure.name().equals("SQLSyntaxErrorException") || SENT.isEmpty()) {
      return failure.advice();
    }
    String sql = SENT.get(SENT.size() - 1).strip().replaceAll("\\s+", " ");
    String shown = sql.length() > MAX_SHOWN ? sql.substring(0, MAX_SHOWN) + "..." : sql;
    return failure.advice() + " The latest SQL that it got was: " + shown;
  }

  /** The committed rows that a query finds, as the client prints them. */
  public static List<List<@Nullable String>> read(String query) throws SQLException {
    SqlSession reader = committed();
    reader.use(sample().name());
    return guarded(() -> reader.execute(sample().engine().dialect().statement(query)).printed());
  }

  /** How the committed rows differ from the sample's. */
  public static List<String> changes() {
    return written ? TableChanges.between(sample().copy(), committed()) : List.of();
  }

  /** The latest statements since the last reset, as the code wrote them. */
  public static List<String> sent() {
    return List.copyOf(SENT);
  }

  /** The committed database as a text for {@link #restore}. It is empty for the sample. */
  public static String dump() {
    return written ? committed().dump() : "";
  }

  public static void restore(String dump) {
    reset();
    if (!dump.isEmpty()) {
      session = sample().engine().load(sample().name(), dump).storedCopy();
      written = true;
    }
  }

  /** The failure that overrides the answer's outcome, even if the answer caught the exception. */
  public static @Nullable Failure refusal() {
    if (fault != null) {
      throw new IllegalStateException("A statement broke off inside the database", fault);
    }
    return refusal;
  }

  /** Ends the run with a status that overrides its outcome. */
  public static RunStopped refuse(Status status, String message) {
    RunStopped stop = RunBudget.stop(RunStopped.Reason.STEPS);
    if (refusal == null) {
      int line = RunFailure.line(stop);
      refusal =
          line == 0
              ? new Failure(status, message, null)
              : new Failure(status, "Line " + line + ": " + message, new Position(line, 1));
    }
    return stop;
  }

  static RunStopped unsupported(String what) {
    return refuse(
        Status.UNSUPPORTED, "This is valid JDBC, but Lectern does not have " + what + ".");
  }

  /** Registers a connection that the code opened itself, and so must close. */
  static Connection open(ConnectionHandler client) {
    RunBudget.charge(STEPS_PER_STATEMENT);
    OPENED.add(client);
    return client.connection();
  }

  static void noteSent(String sql) {
    if (SENT.size() == MAX_REMEMBERED) {
      SENT.remove(0);
    }
    SENT.add(sql);
  }

  static Statement parse(String sql) throws SQLException {
    RunBudget.charge(STEPS_PER_STATEMENT + (long) STEPS_PER_CHARACTER * sql.length());
    return guarded(() -> sample().engine().dialect().statement(sql));
  }

  /** Runs a statement on the budget of the running code. */
  static StatementResult execute(ConnectionHandler client, Statement statement)
      throws SQLException {
    boolean outsider = isBusyWithAnother(client);
    if (outsider && !(statement instanceof Query || statement instanceof Command.Show)) {
      throw unsupported("a second connection that writes while the first has not committed");
    }
    SqlSession used = outsider ? committed() : session();
    owner = outsider ? owner : client;
    written |= statement instanceof Write || statement instanceof Definition;
    written |= statement instanceof Command.Execute || statement instanceof ProgramStatement;
    written |= used.catalog().hasFunctionWithEffects();
    StatementResult result;
    try {
      result = guarded(() -> client.run(used, statement));
    } finally {
      RunBudget.charge(STEPS_PER_SQL_STEP * Math.min(used.spent(), Engine.STEP_LIMIT));
    }
    result
        .resultSets()
        .forEach(rows -> RunBudget.allocate(rows.rows().size(), rows.columns().size(), Long.BYTES));
    return result;
  }

  /** Whether the open transaction, if there is one, is another connection's. */
  static boolean isBusyWithAnother(ConnectionHandler client) {
    return owner != null && owner != client && session().inTransaction();
  }

  /** Rolls back what a connection leaves uncommitted. */
  static void release(ConnectionHandler client) {
    if (owner == client) {
      sample().engine().dialect().parse("ROLLBACK; UNLOCK TABLES").forEach(session()::execute);
      owner = null;
    }
  }

  static long generation() {
    return generation;
  }

  static JdbcSample sample() {
    if (sample == null) {
      throw new BrokenExerciseException("tests.jsh: the exercise has no database.");
    }
    return sample;
  }

  static SqlSession session() {
    if (session == null) {
      session = sample().storedCopy();
    }
    return session;
  }

  private static SqlSession committed() {
    SqlSession copy = session().copy();
    if (copy.inTransaction()) {
      copy.rollback();
    }
    return copy;
  }

  private static <T> T guarded(Supplier<T> work) throws SQLException {
    try {
      return work.get();
    } catch (SqlError error) {
      switch (error.kind()) {
        case UNSUPPORTED -> throw refuse(Status.UNSUPPORTED, error.sentence());
        case LIMIT -> throw refuse(Status.LIMIT, error.sentence());
        default -> throw SqlExceptions.of(error);
      }
    } catch (RuntimeException | StackOverflowError broken) {
      // Derby is shared with later answers and may be left half way, so the worker must be
      // replaced.
      fault = broken;
      throw RunBudget.stop(RunStopped.Reason.STEPS);
    }
  }
}
