package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * The only database server that code can reach: a copy of the sample, behind the {@link
 * JdbcBackend} of its dialect. Like RunBudget, it serves one run at a time.
 */
public final class JdbcServer {
  static final int STEPS_PER_STATEMENT = 2_000;
  static final int STEPS_PER_SQL_STEP = 2;

  private static final int STEPS_PER_CHARACTER = 4;
  private static final int MAX_REMEMBERED = 20;
  private static final int MAX_SHOWN = 300;

  private static final List<String> SENT = new ArrayList<>();

  /** For each connection that code has opened itself, whether it is closed. */
  private static final List<BooleanSupplier> OPENED = new ArrayList<>();

  private static @Nullable JdbcSample sample;
  private static @Nullable JdbcBackend backend;
  private static @Nullable Connection shared;
  private static long generation;
  private static long writes;
  private static boolean clockRuns;

  /** Lectern's own words for the latest error, where the exception has the server's. */
  private static String plainWords = "";

  private static String account = "";
  private static @Nullable Failure refusal;
  private static @Nullable Throwable fault;

  private JdbcServer() {}

  /** Starts on an answer. With null there is no database, and nothing is left of the last one. */
  public static void use(@Nullable JdbcSample next) {
    JdbcBackend last = backend;
    backend = null;
    if (last != null) {
      last.close();
    }
    sample = next;
    refusal = null;
    fault = null;
    clockRuns = false;
    generation++;
    reset();
  }

  /** Goes back to the sample between two runs of one answer, whose connections stay usable. */
  public static void reset() {
    if (backend != null) {
      backend.reset();
    }
    shared = null;
    account = "";
    plainWords = "";
    SENT.clear();
    OPENED.clear();
  }

  /** Goes to a variation of the sample, until the next reset. Null stands for the sample. */
  public static void reset(@Nullable DatabaseState state) {
    reset();
    if (state != null) {
      MySqlBackend.current().start(state);
    }
  }

  /**
   * As {@link #reset()}, for a search that throws its rows away. Until the next reset, a MySQL
   * dialect's rows stay on the heap. What the search finds is to be confirmed in Derby.
   */
  public static void resetOnHeap() {
    reset();
    if (sample != null && sample.canVary()) {
      MySqlBackend.current().stayOnHeap();
    }
  }

  /** Until the next reset, another client repeats the code's next INSERT straight after it. */
  public static void repeatNextInsert() {
    if (!sample().canVary()) {
      throw new BrokenExerciseException("tests.jsh: repeatNextInsert needs a MySQL dialect.");
    }
    MySqlBackend.current().repeatNextInsert();
  }

  /** Whether a query since the last reset had a tie, so that a server may give other results. */
  public static boolean metTie() {
    return backend instanceof MySqlBackend mysql && mysql.metTie();
  }

  /** Until the next answer, SQL sees the real time in UTC, and not the fixed time of grading. */
  public static void startClock() {
    clockRuns = true;
  }

  static Optional<LocalDateTime> realTime() {
    return clockRuns ? Optional.of(LocalDateTime.now(ZoneOffset.UTC)) : Optional.empty();
  }

  public static Connection connect() {
    return backend().connect();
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
    return (int) OPENED.stream().filter(closed -> !closed.getAsBoolean()).count();
  }

  /** The latest "user:password" that code has given beside an address since the last reset. */
  public static String lastAccount() {
    return account;
  }

  static void noteAccount(@Nullable String user, @Nullable String password) {
    account = Objects.toString(user, "") + ":" + Objects.toString(password, "");
  }

  /** The advice for a failure, with what the database can say about an SQLException. */
  public static String explain(RunFailure failure) {
    boolean sql =
        backend != null && failure.name().matches("SQL.*|BatchUpdateException|Derby.*|Mysql.*");
    return (failure.advice() + " " + (sql ? plainWords + backend().advice() : "")).strip();
  }

  /** As {@link #explain}. For a SQL syntax error, it also shows the statement. */
  public static String advice(RunFailure failure) {
    if (!failure.name().equals("SQLSyntaxErrorException") || SENT.isEmpty()) {
      return explain(failure);
    }
    String sql = SENT.get(SENT.size() - 1).strip().replaceAll("\\s+", " ");
    String shown = sql.length() > MAX_SHOWN ? sql.substring(0, MAX_SHOWN) + "..." : sql;
    return explain(failure) + " The latest SQL that it got was: " + shown;
  }

  /** The committed rows that a query finds, as the client prints them. */
  public static List<List<@Nullable String>> read(String query) throws SQLException {
    try (SqlSession reader = backend().committed()) {
      reader.use(sample().name());
      return guarded(() -> reader.execute(sample().engine().dialect().statement(query)).printed());
    }
  }

  /** How the committed rows differ from the sample's. */
  public static List<String> changes() {
    if (!isWritten()) {
      return List.of();
    }
    try (SqlSession after = backend().committed()) {
      return TableChanges.between(
          backend instanceof MySqlBackend mysql ? mysql.atStart() : sample().copy(), after);
    }
  }

  /** As {@link #changes}, but without what two right programs may store differently. */
  public static List<String> stableChanges(List<String> ignoredColumns) {
    if (!isWritten()) {
      return List.of();
    }
    try (SqlSession after = backend().committed()) {
      SqlSession before = sample().copy();
      return TableChanges.between(before, after, new StableRows(before, ignoredColumns)::describe);
    }
  }

  /** Counts the statements that are not plain queries, so a caller can tell when to look again. */
  public static long writes() {
    return writes;
  }

  /** See {@link JdbcSample#tables}. There are none without a database. */
  public static List<List<Map<String, String>>> sampleTables() {
    return sample == null ? List.of() : sample.tables();
  }

  /** The latest statements since the last reset, as the code wrote them. */
  public static List<String> sent() {
    return List.copyOf(SENT);
  }

  /** The committed database as a text for {@link #restore}. It is empty for the sample. */
  public static String dump() {
    if (!isWritten()) {
      return "";
    }
    try (SqlSession committed = backend().committed()) {
      return committed.dump();
    }
  }

  public static void restore(String dump) {
    reset();
    if (!dump.isEmpty()) {
      backend().load(dump);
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
  static void noteOpened(BooleanSupplier isClosed) {
    OPENED.add(isClosed);
  }

  static void chargeForText(String sql) {
    RunBudget.charge(STEPS_PER_STATEMENT + (long) STEPS_PER_CHARACTER * sql.length());
  }

  static void noteAdvice(String serverText, String sentence) {
    plainWords = sentence.equals(serverText) ? "" : sentence;
  }

  static void noteSent(String sql) {
    plainWords = "";
    if (SENT.size() == MAX_REMEMBERED) {
      SENT.remove(0);
    }
    SENT.add(sql);
    writes += sql.stripLeading().regionMatches(true, 0, "SELECT", 0, "SELECT".length()) ? 0 : 1;
  }

  static long generation() {
    return generation;
  }

  public static boolean hasDatabase() {
    return sample != null;
  }

  static JdbcSample sample() {
    if (sample == null) {
      throw new BrokenExerciseException("tests.jsh: the exercise has no database.");
    }
    return sample;
  }

  static JdbcBackend backend() {
    if (backend == null) {
      backend = sample().newBackend();
    }
    return backend;
  }

  private static boolean isWritten() {
    return backend != null && backend.isWritten();
  }

  /** Converts an engine's error to an SQLException, or ends the run. */
  static <T> T guarded(Supplier<T> work) throws SQLException {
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
