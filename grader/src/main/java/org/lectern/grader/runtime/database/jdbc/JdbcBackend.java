package org.lectern.grader.runtime.database.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.Set;
import org.lectern.grader.runtime.database.SqlSession;

/** One answer's copy of the sample, behind the driver of one dialect. */
interface JdbcBackend extends AutoCloseable {
  /** The names that {@code Class.forName} knows. */
  Set<String> driverNames();

  /** A connection that code asks for itself. The address is the learner's. */
  Connection open(String url, Properties attributes) throws SQLException;

  /** A connection to hand to code. */
  Connection connect();

  /** Goes back to the sample. Connections stay usable. */
  void reset();

  /** Takes what a {@link SqlSession#dump} holds in place of the sample, until the next reset. */
  void load(String dump);

  /** Whether the database may differ from the sample. */
  boolean isWritten();

  /** A copy of what has been committed, which the caller closes. */
  SqlSession committed();

  /** What a beginner can do about the latest SQLException, besides what its message says. */
  default String advice() {
    return "";
  }

  /** Ends all connections. */
  @Override
  void close();
}
