package org.lectern.grader.runtime.database;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;

/**
 * One client with a database server to itself. A statement that fails throws a SqlError and leaves
 * the session usable. A session is for one thread at a time; any number may exist side by side.
 */
public interface SqlSession extends AutoCloseable {
  Engine engine();

  /** An independent session in the same state. It is cheap to make, and need not be closed. */
  SqlSession copy();

  /**
   * An independent session in the same state, whose rows are in Derby. It must be closed, which
   * rolls back all that it wrote there.
   */
  SqlSession storedCopy();

  StatementResult execute(Statement statement);

  /** Runs a statement of a sample, which may be a dump from a server with other settings. */
  default void load(Statement statement) {
    execute(statement);
  }

  /**
   * Compiles a query once. Each run reads the current rows, and starts as a new connection does.
   */
  Supplier<StatementResult> prepare(Query query);

  /** The result sets that the last statement's procedure sent, even if the CALL then failed. */
  default List<StatementResult> sent() {
    return List.of();
  }

  /** The steps that the last statement took, whether or not it ran to its end. */
  long spent();

  /** Whether there is a transaction that no COMMIT or ROLLBACK has ended yet. */
  boolean inTransaction();

  void rollback();

  /** Turns on autocommit and the checks of foreign keys, which a script may have turned off. */
  void enableAutocommitAndKeyChecks();

  /**
   * Commits, and becomes a new connection to the same database. Settings, variables, locks,
   * prepared statements and temporary tables are gone.
   */
  void reconnect();

  /** The database in use. */
  @Nullable String database();

  /** Makes a database the one in use, without checking that it exists. */
  void use(String database);

  Catalog catalog();

  /** What the catalog does not list. */
  default List<SchemaObject> objects() {
    return List.of();
  }

  /**
   * From now on, results are to be compared and not shown: they keep their types, and tell of ties.
   * An engine's results may be like that already.
   */
  default void makeResultsComparable() {}

  /** A table's rows. The caller must not change them. */
  List<@Nullable Object[]> rows(TableDefinition table);

  /** Replaces a table's rows, and checks no constraint. A copy scans them in the order given. */
  void replaceRows(TableDefinition table, List<@Nullable Object[]> rows);

  /** The databases as a text for {@link Engine#load}, without temporary tables. */
  String dump();

  @Override
  void close();
}
