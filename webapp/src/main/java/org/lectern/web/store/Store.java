package org.lectern.web.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;
import org.lectern.grader.text.UserFacingException;

/** The application's database, brought up to date. */
public final class Store implements AutoCloseable {
  private static final int CONNECTIONS = 10;

  /** How long a request waits for a database that is away, before its page is told to ask again. */
  private static final Duration OUTAGE_PATIENCE = Duration.ofSeconds(5);

  private final StoreDatabase database;
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final IdAllocator ids;
  private final Clock clock;
  private final Learners learners;
  private final Accounts accounts;
  private final Answers answers;
  private final HintCounts hints;

  private Store(StoreDatabase database, Clock clock) {
    this.database = database;
    database.migrations().load().migrate();
    HikariConfig config = new HikariConfig();
    config.setPoolName("lectern-store");
    config.setDataSource(database.source());
    config.setMaximumPoolSize(CONNECTIONS);
    config.setConnectionTimeout(OUTAGE_PATIENCE.toMillis());
    pool = new HikariDataSource(config);
    ids = database.ids();
    this.clock = clock;
    jdbi = database.jdbi(pool);
    learners = new Learners(jdbi, ids, clock);
    accounts = new Accounts(jdbi, learners);
    answers = new Answers(jdbi, ids, clock);
    hints = new HintCounts(jdbi, clock);
  }

  /** Opens or creates a store, or throws a {@link UserFacingException} that says why not. */
  public static Store open(StoreLocation location, Clock clock) {
    StoreDatabase database = location.claim();
    try {
      return new Store(database, clock);
    } catch (RuntimeException e) {
      database.close();
      throw database.refusal("open", e);
    }
  }

  public static Store open(Path data, Clock clock) {
    return open(new StoreLocation.Folder(data), clock);
  }

  public static Store open(Path data) {
    return open(data, Clock.systemUTC());
  }

  /** Ends Derby's own threads, which would keep an undeployed WAR in memory. */
  public static void stopEngine() {
    DataFolder.shutDown("");
  }

  /** Where it is, for a message. */
  public String place() {
    return database.place();
  }

  /** Whether other web nodes may be using it. */
  public boolean shared() {
    return database.shared();
  }

  public boolean reachable() {
    try (Connection connection = pool.getConnection()) {
      return connection.isValid((int) OUTAGE_PATIENCE.toSeconds());
    } catch (SQLException e) {
      return false;
    }
  }

  /** For a feature's own SQL, which must be in the dialect that Derby and PostgreSQL share. */
  public Jdbi jdbi() {
    return jdbi;
  }

  public IdAllocator ids() {
    return ids;
  }

  public Clock clock() {
    return clock;
  }

  public Learners learners() {
    return learners;
  }

  public Accounts accounts() {
    return accounts;
  }

  public Answers answers() {
    return answers;
  }

  public HintCounts hints() {
    return hints;
  }

  @Override
  public void close() {
    pool.close();
    database.close();
  }
}
