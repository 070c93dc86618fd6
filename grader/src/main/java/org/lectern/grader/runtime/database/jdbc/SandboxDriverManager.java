package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** What metered code calls in place of {@code DriverManager}. No host is ever looked up. */
public final class SandboxDriverManager {
  private SandboxDriverManager() {}

  public static Connection getConnection(@Nullable String url) throws SQLException {
    return getConnection(url, new Properties());
  }

  /** Accounts are not enforced, so any user and password will do. */
  public static Connection getConnection(String url, String user, String password)
      throws SQLException {
    JdbcServer.noteAccount(user, password);
    return JdbcServer.backend().open(String.valueOf(url), new Properties());
  }

  public static Connection getConnection(@Nullable String url, @Nullable Properties more)
      throws SQLException {
    Properties given = more == null ? new Properties() : more;
    JdbcServer.noteAccount(given.getProperty("user"), given.getProperty("password"));
    return JdbcServer.backend().open(String.valueOf(url), given);
  }

  /** Older programs load the driver by its name first. No other class can be had this way. */
  public static Class<?> forName(String name) throws ClassNotFoundException {
    if (JdbcServer.hasDatabase()
        && JdbcServer.backend().driverNames().contains(String.valueOf(name))) {
      return Driver.class;
    }
    throw new ClassNotFoundException(name);
  }

  public static Class<?> forName(String name, boolean initialise, @Nullable ClassLoader loader)
      throws ClassNotFoundException {
    return forName(name);
  }
}
