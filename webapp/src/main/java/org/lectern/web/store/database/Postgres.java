package org.lectern.web.store.database;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Types;
import java.time.Duration;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.lectern.grader.text.UserFacingException;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** A PostgreSQL database, which any number of web nodes share. */
final class Postgres extends StoreDatabase {
  /** The driver logs a malformed URL whole, with its password. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  /** How long the server may stay silent before its connection counts as lost. */
  private static final Duration STATEMENT_TIMEOUT = Duration.ofSeconds(30);

  /** A migration may rewrite a large table in one statement. */
  private static final Duration MIGRATION_TIMEOUT = Duration.ofHours(1);

  private final PGSimpleDataSource source;
  private final PGSimpleDataSource migrationSource;

  private Postgres(String url) {
    DRIVER_LOG.setLevel(Level.SEVERE);
    source = sourceFor(url);
    migrationSource = sourceFor(url);
    migrationSource.setSocketTimeout((int) MIGRATION_TIMEOUT.toSeconds());
  }

  private static PGSimpleDataSource sourceFor(String url) {
    Properties given = Driver.parseURL(url, null);
    // A user and password before the host would be taken for its name, and shown in messages.
    if (given == null || url.split("\\?", 2)[0].contains("@")) {
      throw new UserFacingException(
          "The database's URL must have the form "
              + "jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD, "
              + "with any special character percent-encoded.");
    }
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setURL(url);
    // Its details quote the values of a row.
    source.setLogServerErrorDetail(false);
    source.setTcpKeepAlive(true);
    if (!PGProperty.LOGIN_TIMEOUT.isPresent(given)) {
      source.setLoginTimeout(10);
    }
    if (!PGProperty.SOCKET_TIMEOUT.isPresent(given)) {
      source.setSocketTimeout((int) STATEMENT_TIMEOUT.toSeconds());
    }
    if (verifiesWithoutCertificates(given)) {
      source.setSslfactory(DefaultJavaSSLFactory.class.getName());
    }
    return source;
  }

  /** By itself the driver trusts only a file of certificates, and fails if there is none. */
  private static boolean verifiesWithoutCertificates(Properties given) {
    Path usualFile =
        System.getenv("APPDATA") == null
            ? Path.of(System.getProperty("user.home"), ".postgresql", "root.crt")
            : Path.of(System.getenv("APPDATA"), "postgresql", "root.crt");
    return "verify-full".equalsIgnoreCase(PGProperty.SSL_MODE.getOrDefault(given))
        && Stream.of(PGProperty.SSL_FACTORY, PGProperty.SSL_ROOT_CERT, PGProperty.SSL_KEY)
            .noneMatch(setting -> setting.isPresent(given))
        && !Files.exists(usualFile);
  }

  static Postgres reach(String url) {
    Postgres database = new Postgres(url);
    String encoding;
    try (Handle handle = database.jdbi().open()) {
      encoding = handle.select("SHOW server_encoding").mapTo(String.class).one();
    } catch (JdbiException e) {
      throw database.explain("reach", e);
    }
    if (!encoding.equals("UTF8")) {
      throw new UserFacingException(
          "The database in %s must be encoded in UTF8, not %s."
              .formatted(database.place(), encoding));
    }
    return database;
  }

  @Override
  public String place() {
    int port = source.getPortNumbers()[0];
    return "PostgreSQL at %s:%s/%s"
        .formatted(source.getServerNames()[0], port, source.getDatabaseName());
  }

  @Override
  public boolean shared() {
    return true;
  }

  @Override
  public DataSource source() {
    return source;
  }

  @Override
  DataSource migrationSource() {
    return migrationSource;
  }

  @Override
  String textType() {
    return "TEXT";
  }

  @Override
  String primaryKey(String table) {
    return "CONSTRAINT " + table + "_pkey";
  }

  @Override
  String newLearnerId() {
    return "nextval('ids')";
  }

  @Override
  IdAllocator ids() {
    return (handle, table) -> handle.select("SELECT nextval('ids')").mapTo(Long.class).one();
  }

  @Override
  public void continueIdsAfter(Handle handle, long highest) {
    handle.select("SELECT setval('ids', ?, false)", highest + 1).mapTo(Long.class).one();
  }

  @Override
  Jdbi jdbi(DataSource connections) {
    return super.jdbi(connections).registerArgument(new TextWithoutNul());
  }

  @Override
  public void close() {
    // It holds no connection of its own.
  }

  /** PostgreSQL refuses U+0000, so it is stored as U+FFFD, which is what a browser would show. */
  private static final class TextWithoutNul extends AbstractArgumentFactory<String> {
    TextWithoutNul() {
      super(Types.VARCHAR);
    }

    @Override
    protected Argument build(String text, ConfigRegistry config) {
      return (place, statement, context) ->
          statement.setString(place, text.replace('\0', '\uFFFD'));
    }
  }
}
