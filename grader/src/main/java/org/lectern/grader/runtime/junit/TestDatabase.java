package org.lectern.grader.runtime.junit;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.opentest4j.AssertionFailedError;

/** What {@code tests.jsh} can call to use the test's copy of the sample database. */
public final class TestDatabase {
  private TestDatabase() {}

  /** A connection to hand to the answer. */
  public static Connection database() throws SQLException {
    return JdbcServer.sharedConnection();
  }

  /** How many connections the answer has opened in this test, and not closed. */
  public static int openConnections() {
    return JdbcServer.leftOpen();
  }

  /** The "user:password" that the answer last passed to DriverManager, beside the address. */
  public static String lastAccount() {
    return JdbcServer.lastAccount();
  }

  /** Has another visitor send the answer's next INSERT too, straight after the answer has. */
  public static void repeatNextInsert() {
    JdbcServer.repeatNextInsert();
  }

  /** The committed rows that a query finds, each with its values between commas. */
  public static List<String> rows(String query) {
    return read(query).stream()
        .map(row -> row.stream().map(text -> text == null ? "NULL" : text).toList())
        .map(row -> String.join(", ", row))
        .toList();
  }

  /** The first committed value that a query finds. It is null for NULL, and for no row. */
  public static @Nullable String value(String query) {
    List<List<@Nullable String>> rows = read(query);
    return rows.isEmpty() ? null : rows.get(0).get(0);
  }

  private static List<List<@Nullable String>> read(String query) {
    try {
      return JdbcServer.read(query);
    } catch (SQLException e) {
      throw new AssertionFailedError("The test cannot read the tables. " + e.getMessage(), e);
    }
  }
}
