package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.impl.jdbc.EmbedConnection;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Temporals;

/**
 * A Derby database in memory, for one user and one thread at a time. Databases are slow to make, so
 * {@link #close} keeps this one for the next {@link #take}, which finds no trace of its past.
 */
public final class PrivateDatabase implements AutoCloseable {
  /** The trusted user, and its schema, which no learner's statement may name. */
  public static final String OWNER = "LECTERN";

  /** Those in use count too, or each answer that holds several would make one and drop one. */
  private static final int MOST_KEPT = 5;

  /** Only a busy worker gains from keeping the compiled statements of several images. */
  private static final int WELL_USED = 20;

  /** Derby keeps a few notes on tables that a restore removes, so no database serves for ever. */
  private static final int MOST_USES = 5_000;

  /** As in the other dialects, so that a verdict does not depend on the day. */
  private static final LocalDateTime FIXED_NOW =
      LocalDate.parse(Temporals.TODAY.toString()).atTime(12, 0);

  private static final AtomicLong MADE = new AtomicLong();
  private static final List<PrivateDatabase> IDLE = new ArrayList<>();
  private static final AtomicLong DROPPED = new AtomicLong();
  private static @Nullable DatabaseImage empty;

  private final String name = "lectern-private-" + MADE.incrementAndGet();
  private final WorkMeter meter = new WorkMeter();
  private final PlanningBudget planning = new PlanningBudget();
  private final List<Connection> connections = new ArrayList<>();

  /** Only this class uses it, so it is never in a transaction and nobody closes it. */
  private final Connection keeper;

  private final DatabaseFiles files;
  private @Nullable Connection owner;
  private @Nullable Connection learner;
  private boolean trusting;
  private boolean taken;
  private boolean damaged;
  private int uses;
  private LocalDateTime now = FIXED_NOW;

  /** Work with a connection. */
  public interface SqlWork<T> {
    T run() throws SQLException;
  }

  private PrivateDatabase() throws SQLException {
    keeper = guarded(DerbyDriver.connect(name + ";create=true;user=" + OWNER), true);
    try (Statement statement = keeper.createStatement()) {
      statement.execute("CREATE SCHEMA " + OWNER);
      // One thread runs all connections, so a lock that is held now will never be released.
      statement.execute(
          "CALL SYSCS_UTIL.SYSCS_SET_DATABASE_PROPERTY('derby.locks.waitTimeout', '0')");
    }
    JavaAccess.shut(keeper);
    LanguageConnectionContext context = DerbyInternals.context(keeper);
    MeteredActivations.install(context);
    planning.install(context);
    files = DerbyInternals.inside(keeper, DatabaseFiles::new);
  }

  /** An empty database. */
  public static PrivateDatabase take() {
    return take(emptyImage());
  }

  /** A database that holds what an image holds. */
  public static PrivateDatabase take(DatabaseImage image) {
    PrivateDatabase database = idleOrNew(image);
    database.taken = true;
    database.uses++;
    database.now = FIXED_NOW;
    database.restore(image);
    return database;
  }

  public static synchronized DatabaseImage emptyImage() {
    if (empty == null) {
      PrivateDatabase first = surely(PrivateDatabase::new);
      empty = first.image();
      IDLE.add(first);
    }
    return empty;
  }

  /** The learner's connection: the user APP, with autocommit on at first. */
  public Connection learner() {
    if (learner == null || isClosed(learner)) {
      learner = connect();
    }
    return learner;
  }

  /** One more connection with the learner's rights. */
  public Connection connect() {
    return open("APP", false);
  }

  /** A connection for Lectern's own statements. Never give it a learner's text. */
  public Connection owner() {
    if (owner == null || isClosed(owner)) {
      owner = open(OWNER, true);
    }
    return owner;
  }

  /** Lets Lectern's own statements through a learner's connection, and so into its transaction. */
  public <T> T trusted(SqlWork<T> work) throws SQLException {
    boolean before = trusting;
    trusting = true;
    try {
      return work.run();
    } finally {
      trusting = before;
    }
  }

  /** Rolls back and closes the learner's connection, so that {@link #learner} gives a new one. */
  public void reconnect() {
    if (learner != null) {
      end(learner);
    }
  }

  public WorkMeter meter() {
    return meter;
  }

  /** Sets what CURRENT_TIMESTAMP gives. It is the same fixed moment after each {@link #take}. */
  public void setClock(LocalDateTime moment) {
    now = moment;
  }

  LocalDateTime now() {
    return now;
  }

  /** Whether any connection has written something that it has not committed. */
  public boolean hasUncommittedWrites() {
    return connections.stream().anyMatch(PrivateDatabase::hasUncommittedWrites);
  }

  public static boolean hasUncommittedWrites(Connection connection) {
    return !isClosed(connection) && !DerbyInternals.context(connection).isTransactionPristine();
  }

  /** Whether the database was at this image, and nothing has written since. */
  public boolean isAt(DatabaseImage image) {
    return files.isAt(image);
  }

  /** Copies the database, without temporary tables. All writes must have been committed. */
  public DatabaseImage image() {
    if (hasUncommittedWrites()) {
      throw new IllegalStateException("An image cannot hold an open transaction");
    }
    return surely(() -> DerbyInternals.inside(keeper, files::copy));
  }

  /**
   * Rolls back every connection, and goes back to an image. Connections stay open, but lose their
   * temporary tables and their current schema.
   */
  public void restore(DatabaseImage image) {
    boolean before = damaged;
    damaged = true;
    meter.begin();
    connections.removeIf(PrivateDatabase::isClosed);
    try {
      for (Connection connection : connections) {
        connection.rollback();
        ((EmbedConnection) connection).resetFromPool();
      }
      DerbyInternals.inside(
          keeper,
          context -> {
            files.restore(context, image);
            return true;
          });
    } catch (SQLException e) {
      throw new IllegalStateException("Derby could not go back to an image", e);
    }
    damaged = before;
  }

  /** Explains why a statement failed here. See {@link DerbyErrors}. */
  public SqlError error(SQLException failure, Span statement) {
    noteFailure(failure);
    return DerbyErrors.of(failure, statement, () -> KnownNames.columns(this));
  }

  /** After a Java exception inside Derby, the database is not used for another answer. */
  public void noteFailure(SQLException failure) {
    damaged |= DerbyErrors.isCrash(failure);
  }

  /** Ends all connections, and gives the database back. */
  @Override
  public void close() {
    if (!taken) {
      return;
    }
    taken = false;
    connections.forEach(this::end);
    connections.clear();
    if (!damaged) {
      // An idle database must not hold on to the memory that an answer has filled.
      restore(files.latest());
    }
    if (damaged || uses >= MOST_USES || !keep(this)) {
      DROPPED.incrementAndGet();
      // Derby sleeps for half a second before it frees the memory.
      CompletableFuture.runAsync(this::drop);
    }
  }

  private static synchronized boolean keep(PrivateDatabase database) {
    return MADE.get() - DROPPED.get() <= MOST_KEPT && IDLE.add(database);
  }

  /** Prefers a database whose compiled statements still serve, and then the one idle longest. */
  private static synchronized PrivateDatabase idleOrNew(DatabaseImage image) {
    for (PrivateDatabase idle : IDLE) {
      if (idle.files.latest().definitions() == image.definitions()) {
        IDLE.remove(idle);
        return idle;
      }
    }
    boolean grow =
        IDLE.isEmpty() || (MADE.get() - DROPPED.get() < MOST_KEPT && IDLE.get(0).uses > WELL_USED);
    return grow ? surely(PrivateDatabase::new) : IDLE.remove(0);
  }

  private Connection open(String user, boolean trusted) {
    if (!taken) {
      throw new IllegalStateException("The database has been given back");
    }
    Connection connection =
        guarded(surely(() -> DerbyDriver.connect(name + ";user=" + user)), trusted);
    connections.removeIf(PrivateDatabase::isClosed);
    connections.add(connection);
    return connection;
  }

  private Connection guarded(Connection connection, boolean trusted) {
    LanguageConnectionContext context = DerbyInternals.context(connection);
    context.setASTVisitor(new StatementGuard(context, this, planning, () -> trusted || trusting));
    return connection;
  }

  private void end(Connection connection) {
    try {
      if (!connection.isClosed()) {
        connection.rollback();
        connection.close();
      }
    } catch (SQLException broken) {
      damaged = true;
    }
  }

  private void drop() {
    try {
      DerbyDriver.connect(name + ";drop=true").close();
    } catch (SQLException dropped) {
      // This is how Derby reports success.
      return;
    }
  }

  private static boolean isClosed(Connection connection) {
    return ((EmbedConnection) connection).isClosed();
  }

  /** Runs Lectern's own work, which only a fault of Lectern's can make fail. */
  public static <T> T surely(SqlWork<T> work) {
    try {
      return work.run();
    } catch (SQLException e) {
      throw new IllegalStateException("Derby refused one of Lectern's own statements", e);
    }
  }
}
