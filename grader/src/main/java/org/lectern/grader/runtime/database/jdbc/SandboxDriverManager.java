package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What metered code calls in place of {@code DriverManager}. No host is ever looked up. */
public final class SandboxDriverManager {
  private static final Pattern URL =
      Pattern.compile("(?is)jdbc:(?:mysql|mariadb)://[^/?]*/?([^?]*)(\\?.*)?");
  private static final Pattern CHANGES_BEHAVIOUR =
      Pattern.compile("(?i)(allowMultiQueries|useAffectedRows|createDatabaseIfNotExist)=true");
  private static final Set<String> DRIVER_NAMES =
      Set.of("com.mysql.cj.jdbc.Driver", "com.mysql.jdbc.Driver", "org.mariadb.jdbc.Driver");

  private SandboxDriverManager() {}

  public static Connection getConnection(@Nullable String url) throws SQLException {
    Matcher parts = URL.matcher(String.valueOf(url));
    if (!parts.matches()) {
      throw new SQLException("No suitable driver found for " + url, "08001");
    }
    Matcher option = CHANGES_BEHAVIOUR.matcher(parts.group());
    if (option.find()) {
      throw JdbcServer.unsupported("the connection option " + option.group());
    }
    ConnectionHandler client = new ConnectionHandler(parts.group(), null);
    String name = parts.group(1);
    if (!name.isEmpty()) {
      boolean known = JdbcServer.session().catalog().database(name).isPresent();
      client.use(
          !known && JdbcServer.sample().answersToAnyName() ? JdbcServer.sample().name() : name);
    }
    return JdbcServer.open(client);
  }

  /** Accounts are not enforced, so any user and password will do. */
  public static Connection getConnection(String url, String user, String password)
      throws SQLException {
    return getConnection(url);
  }

  public static Connection getConnection(String url, Properties account) throws SQLException {
    return getConnection(url);
  }

  /** Older programs load the driver by its name first. No other class can be had this way. */
  public static Class<?> forName(String name) throws ClassNotFoundException {
    if (DRIVER_NAMES.contains(String.valueOf(name))) {
      return Driver.class;
    }
    throw new ClassNotFoundException(name);
  }

  public static Class<?> forName(String name, boolean initialise, @Nullable ClassLoader loader)
      throws ClassNotFoundException {
    return forName(name);
  }
}
