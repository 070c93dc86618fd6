package org.lectern.grader.java.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.guard.Stop;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.mysql.Dump;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.Statement;
import org.lectern.grader.mysql.syntax.Write;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * The only database server that code can reach: a copy of the sample in memory, made on first use.
 * Like the budget, it serves one run at a time, and all connections share its one session.
 */
public final class Server {
  private static final int STEPS_PER_STATEMENT = 2_000;
  private static final int STEPS_PER_CHARACTER = 4;
  private static final int STEPS_PER_SQL_STEP = 2;
  private static final int MAX_REMEMBERED = 20;
  private static final int MAX_SHOWN = 300;

  private static final List<String> SENT = new ArrayList<>();
  private static final List<ConnectionCalls> DIALLED = new ArrayList<>();
  private static @Nullable Sample sample;
  private static @Nullable Session session;
  private static boolean written;

  /** The connection that ran the last statement, and so owns any open transaction. */
  private static @Nullable ConnectionCalls owner;

  private static @Nullable Connection lent;
  private static long hangUps;
  private static @Nullable Failure refusal;
  private static @Nullable Throwable fault;

  private Server() {}

  /** Starts on an answer. With null there is no database, and nothing is left of the last one. */
  public static void use(@Nullable Sample next) {
    sample = next;
    refusal = null;
    fault = null;
    hangUps++;
    reset();
  }

  /** Goes back to the sample between two runs of one answer, whose connections stay usable. */
  public static void reset() {
    session = null;
    written = false;
    owner = null;
    lent = null;
    SENT.clear();
    DIALLED.clear();
  }

  /** Closes every connection, and so rolls back what was not committed. */
  public static void hangUp() {
    if (owner != null) {
      release(owner);
    }
    hangUps++;
  }

  public static Connection connect() {
    String name = sample().name();
    return new ConnectionCalls("jdbc:mysql://localhost/" + name, name).connection();
  }

  /** The same connection until the next reset, unless code has closed it. */
  public static Connection lend() throws SQLException {
    if (lent == null || lent.isClosed()) {
      lent = connect();
    }
    return lent;
  }

  /** How many of the connections that code has opened since the last reset are still open. */
  public static int leftOpen() {
    return (int) DIALLED.stream().filter(client -> !client.isClosed()).count();
  }

  /** A mishap's advice, with the statement if MySQL could not make sense of it. */
  public static String advice(Mishap mishap) {
    if (!mishap.name().equals("SQLSyntaxErrorException") || SENT.isEmpty()) {
      return mishap.advice();
    }
    String sql = SENT.get(SENT.size() - 1).strip().replaceAll("\\s+", " ");
    String shown = sql.length() > MAX_SHOWN ? sql.substring(0, MAX_SHOWN) + "..." : sql;
    return mishap.advice() + " The latest SQL that it got was: " + shown;
  }

  /** The committed rows that a query finds, as the client prints them. */
  public static List<List<@Nullable String>> read(String query) throws SQLException {
    Session reader = committed();
    reader.environment().setDatabase(sample().name());
    return guarded(() -> reader.execute(Parser.statement(query)).printed());
  }

  /** How the committed rows differ from the sample's. */
  public static List<String> changes() {
    return written ? Changes.between(sample().copy(), committed()) : List.of();
  }

  /** The latest statements since the last reset, as the code wrote them. */
  public static List<String> sent() {
    return List.copyOf(SENT);
  }

  /** The committed database as a text for {@link #restore}. It is empty for the sample. */
  public static String dump() {
    return written ? Dump.of(committed()) : "";
  }

  public static void restore(String dump) {
    reset();
    if (!dump.isEmpty()) {
      session = Dump.read(sample().name(), dump);
      written = true;
    }
  }

  /** Why the answer cannot be judged by what it did, whether or not it caught anything. */
  public static @Nullable Failure refusal() {
    if (fault != null) {
      throw new IllegalStateException("A statement broke off inside the database", fault);
    }
    return refusal;
  }

  /** Ends the run with a status that overrides its outcome. */
  public static Stop refuse(Status status, String message) {
    Stop stop = Budget.stop(Stop.Reason.STEPS);
    if (refusal == null) {
      int line = Mishap.line(stop);
      refusal =
          line == 0
              ? new Failure(status, message, null)
              : new Failure(status, "Line " + line + ": " + message, new Position(line, 1));
    }
    return stop;
  }

  static Stop lack(String what) {
    return refuse(
        Status.UNSUPPORTED, "This is valid JDBC, but Lectern does not have " + what + ".");
  }

  /** Hands over a connection that code asked for, and should therefore close. */
  static Connection dial(ConnectionCalls client) {
    Budget.charge(STEPS_PER_STATEMENT);
    DIALLED.add(client);
    return client.connection();
  }

  static void noteSent(String sql) {
    if (SENT.size() == MAX_REMEMBERED) {
      SENT.remove(0);
    }
    SENT.add(sql);
  }

  static Statement parse(String sql) throws SQLException {
    Budget.charge(STEPS_PER_STATEMENT + (long) STEPS_PER_CHARACTER * sql.length());
    return guarded(() -> Parser.statement(sql));
  }

  /** Runs a statement on the budget of the running code. */
  static Result execute(ConnectionCalls client, Statement statement) throws SQLException {
    boolean outsider = isBusyWithAnother(client);
    if (outsider && !(statement instanceof Query || statement instanceof Command.Show)) {
      throw lack("a second connection that writes while the first has not committed");
    }
    Session used = outsider ? committed() : session();
    owner = outsider ? owner : client;
    written |= statement instanceof Write || statement instanceof Definition;
    written |= statement instanceof Command.Execute;
    Result result;
    try {
      result = guarded(() -> client.run(used, statement));
    } finally {
      Budget.charge(STEPS_PER_SQL_STEP * Math.min(used.spent(), Work.DEFAULT_BUDGET));
    }
    Budget.allocate(result.rows().size(), result.columns().size(), Long.BYTES);
    return result;
  }

  /** Whether the open transaction, if there is one, is another connection's. */
  static boolean isBusyWithAnother(ConnectionCalls client) {
    return owner != null && owner != client && session().inTransaction();
  }

  /** Rolls back what a connection leaves uncommitted. */
  static void release(ConnectionCalls client) {
    if (owner == client) {
      session().run("ROLLBACK; UNLOCK TABLES");
      owner = null;
    }
  }

  static long hangUps() {
    return hangUps;
  }

  static Sample sample() {
    if (sample == null) {
      throw new ExerciseFault("tests.jsh: the exercise has no database.");
    }
    return sample;
  }

  static Session session() {
    if (session == null) {
      session = sample().copy();
    }
    return session;
  }

  private static Session committed() {
    Session copy = session().copy();
    if (copy.inTransaction()) {
      copy.run("ROLLBACK");
    }
    return copy;
  }

  private static <T> T guarded(Supplier<T> work) throws SQLException {
    try {
      return work.get();
    } catch (MySqlError error) {
      switch (error.kind()) {
        case UNSUPPORTED -> throw refuse(Status.UNSUPPORTED, error.sentence());
        case LIMIT -> throw refuse(Status.LIMIT, error.sentence());
        default -> throw Errors.of(error);
      }
    } catch (RuntimeException | StackOverflowError broken) {
      // Derby is shared with later answers and may be left half way, so the worker has to go.
      fault = broken;
      throw Budget.stop(Stop.Reason.STEPS);
    }
  }
}
