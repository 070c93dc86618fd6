package org.lectern.grader.runtime.database.derby;

import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.derby.iapi.jdbc.AutoloadedDriver;
import org.apache.derby.shared.common.i18n.MessageService;
import org.jspecify.annotations.Nullable;

/** The process's in-memory database. It starts on first use, and writes no file. */
public final class EmbeddedDerby {
  private static final Map<String, PreparedStatement> PREPARED = new HashMap<>();
  private static final Set<String> DEFINED = new HashSet<>();
  private static @Nullable Connection connection;

  private EmbeddedDerby() {}

  /** Work that needs the connection to itself. */
  interface Task<T> {
    T run() throws SQLException;
  }

  /** Discards Derby's log. Derby calls this method by reflection. */
  public static OutputStream noLog() {
    return OutputStream.nullOutputStream();
  }

  /** Tasks never call back into a query, so one at a time cannot deadlock. */
  static synchronized <T> T run(Task<T> task) {
    try {
      return task.run();
    } catch (SQLException e) {
      throw new IllegalStateException("Derby refused one of Lectern's own statements", e);
    }
  }

  static PreparedStatement prepared(String sql, Object... parameters) throws SQLException {
    PreparedStatement statement = PREPARED.get(sql);
    if (statement == null) {
      statement = connection().prepareStatement(sql);
      PREPARED.put(sql, statement);
    }
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement;
  }

  /** Runs a CREATE statement, unless it has run before. */
  static synchronized void define(String sql) {
    if (DEFINED.add(sql)) {
      change(sql);
    }
  }

  /** Runs a statement that returns no rows, and commits. */
  static void change(String sql, Object... parameters) {
    run(
        () -> {
          int count = prepared(sql, parameters).executeUpdate();
          connection().commit();
          return count;
        });
  }

  private static Connection connection() throws SQLException {
    if (connection == null) {
      if (System.getProperty("derby.stream.error.method") == null) {
        System.setProperty("derby.stream.error.method", EmbeddedDerby.class.getName() + ".noLog");
      }
      // Every plan is fixed by its statement, so statistics would only cost a thread.
      System.setProperty("derby.storage.indexStats.auto", "false");
      // DriverManager does not find a driver that lies in a web application's own jars.
      connection =
          new AutoloadedDriver()
              .connect("jdbc:derby:memory:lectern-mysql;create=true", new Properties());
      connection.setAutoCommit(false);
      rememberMessages();
    }
    return connection;
  }

  /** Caches Derby's messages: every sort looks up a few, and each lookup throws twice inside. */
  private static void rememberMessages() {
    Map<String, ResourceBundle> bundles = new ConcurrentHashMap<>();
    MessageService.setFinder(
        message ->
            bundles.computeIfAbsent(
                message, id -> MessageService.getBundleForLocale(Locale.ENGLISH, id)));
  }
}
