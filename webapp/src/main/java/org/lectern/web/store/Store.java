package org.lectern.web.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Jdbi;
import org.lectern.grader.cli.Refusal;

/** The application's database, brought up to date. */
public final class Store implements AutoCloseable {
  private static final int CONNECTIONS = 10;

  private final DataFolder folder;
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final Ids ids = Ids.counted();
  private final Clock clock;
  private final Learners learners;
  private final Accounts accounts;
  private final Answers answers;
  private final Hints hints;

  private Store(DataFolder folder, Clock clock) {
    this.folder = folder;
    Flyway.configure(Store.class.getClassLoader())
        .dataSource(folder.database())
        .locations("classpath:org/lectern/web/store")
        .failOnMissingLocations(true)
        // Data from a later release is refused, not misread.
        .ignoreMigrationPatterns(new String[0])
        .placeholders(Map.of("text", "CLOB"))
        .load()
        .migrate();
    HikariConfig config = new HikariConfig();
    config.setPoolName("lectern-store");
    config.setDataSource(folder.database());
    config.setMaximumPoolSize(CONNECTIONS);
    pool = new HikariDataSource(config);
    this.clock = clock;
    jdbi = Jdbi.create(pool);
    learners = new Learners(jdbi, ids, clock);
    accounts = new Accounts(jdbi, clock, learners);
    answers = new Answers(jdbi, ids, clock);
    hints = new Hints(jdbi, clock);
  }

  /** Opens or creates the store in a folder, or throws a {@link Refusal} that says why not. */
  public static Store open(Path data) {
    return open(data, Clock.systemUTC());
  }

  public static Store open(Path data, Clock clock) {
    DataFolder folder = DataFolder.claim(data);
    try {
      return new Store(folder, clock);
    } catch (FlywayValidateException e) {
      folder.close();
      throw new Refusal(
          "The database in "
              + data
              + " was written by a later release of Lectern, or by a changed one. Use that one.",
          e);
    } catch (RuntimeException e) {
      folder.close();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new Refusal(
          "Cannot open the database in "
              + data
              + ": "
              + String.valueOf(cause.getMessage()).replaceAll("\\s+", " "),
          e);
    }
  }

  /** Ends Derby's own threads, which would keep an undeployed WAR in memory. */
  public static void stopEngine() {
    DataFolder.shutDown("");
  }

  /** For a feature's own SQL, which must be in the dialect that Derby and PostgreSQL share. */
  public Jdbi jdbi() {
    return jdbi;
  }

  public Ids ids() {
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

  public Hints hints() {
    return hints;
  }

  @Override
  public void close() {
    pool.close();
    folder.close();
  }
}
