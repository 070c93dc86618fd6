package org.lectern.web.cluster;

import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreLocation;

/** A PostgreSQL server of the tests' own. */
public final class PrivatePostgres extends PrivateServer {
  private static @Nullable PrivatePostgres shared;

  private int databases;

  PrivatePostgres(boolean tls) throws Exception {
    // SIGQUIT is a crash: whatever was committed must come back from the log.
    super("private-postgresql", 1, "ready to accept connections", "QUIT", tls);
  }

  public static synchronized PrivatePostgres shared() {
    if (shared == null) {
      try {
        shared = new PrivatePostgres(false);
      } catch (Exception e) {
        throw new IllegalStateException("PostgreSQL did not start.", e);
      }
    }
    return shared;
  }

  public synchronized StoreLocation.Url newDatabase() {
    String name = "test" + ++databases;
    Jdbi.create(url("postgres")).useHandle(handle -> handle.execute("CREATE DATABASE " + name));
    return new StoreLocation.Url(url(name));
  }

  String url(String database) {
    return "jdbc:postgresql://127.0.0.1:"
        + port()
        + "/"
        + database
        + "?user=lectern&password="
        + PASSWORD;
  }
}
