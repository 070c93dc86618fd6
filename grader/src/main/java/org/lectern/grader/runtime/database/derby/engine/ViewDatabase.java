package org.lectern.grader.runtime.database.derby.engine;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DatabaseImage;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyErrors;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A database in which each table of a sample is a view over {@link GeneratedRows}. One compiled
 * query runs there on any number of datasets, with nothing to load or undo. Only queries come here.
 */
final class ViewDatabase {
  /** A view that is graded needs two: the solution's and the answer's. */
  private static final int MOST_OPEN = 2;

  private static final int MOST_STATEMENTS = 64;

  /** The one that was used last comes first. */
  private static final Deque<ViewDatabase> OPEN = new ArrayDeque<>();

  private final DatabaseImage image;
  private final PrivateDatabase database;
  private final Map<String, PreparedStatement> statements = new LinkedHashMap<>(16, 0.75f, true);

  /** Derby does not compile the query here, perhaps because it uses a sequence or a synonym. */
  static final class NotCompiled extends RuntimeException {
    private final SqlError error;

    NotCompiled(SqlError error) {
      super(null, null, false, false);
      this.error = error;
    }
  }

  private ViewDatabase(DatabaseImage image) {
    this.image = image;
    this.database = PrivateDatabase.take(image);
    // Nothing is written here, so a commit after each query would only take time.
    PrivateDatabase.surely(
        () -> {
          database.learner().setAutoCommit(false);
          return true;
        });
  }

  /** Makes the image of such a database. */
  static DatabaseImage imageFor(DerbyCatalog sample) {
    try (PrivateDatabase database = PrivateDatabase.take()) {
      List<TableDefinition> tables = sample.catalog().tables();
      for (int i = 0; i < tables.size(); i++) {
        standIn(tables.get(i), i).forEach(sql -> succeeds(database, DerbyDialect.HOME, sql));
      }
      // A view may need a later one. A query that needs what never succeeds runs on real tables.
      Map<ViewDefinition, String> waiting = new LinkedHashMap<>(sample.viewTexts());
      boolean progress = true;
      while (progress) {
        progress =
            waiting
                .entrySet()
                .removeIf(view -> succeeds(database, view.getKey().home(), view.getValue()));
      }
      return database.image();
    }
  }

  private static List<String> standIn(TableDefinition table, int position) {
    String schema = DerbyDialect.quoted(table.database()) + ".";
    String function = schema + DerbyDialect.quoted("rows " + position);
    String columns =
        table.columns().stream()
            .map(column -> DerbyDialect.quoted(column.name()) + " " + DerbyTypes.sql(column.type()))
            .collect(Collectors.joining(", "));
    return List.of(
        "CREATE FUNCTION %s (n INT) RETURNS TABLE (%s) LANGUAGE JAVA PARAMETER STYLE DERBY_JDBC_RESULT_SET NO SQL EXTERNAL NAME '%s.of'"
            .formatted(function, columns, GeneratedRows.class.getName()),
        "CREATE VIEW %s%s AS SELECT * FROM TABLE (%s(%s)) AS t"
            .formatted(schema, DerbyDialect.quoted(table.name()), function, position));
  }

  private static boolean succeeds(PrivateDatabase database, String schema, String sql) {
    database.meter().begin();
    try (java.sql.Statement statement = database.learner().createStatement()) {
      database.learner().setSchema(schema);
      database.trusted(() -> statement.execute(sql));
      return true;
    } catch (SQLException refused) {
      return false;
    }
  }

  /** Runs a query on some rows, and tells the steps that it took. */
  static synchronized StatementResult query(
      DerbySnapshot sample,
      Function<TableDefinition, List<@Nullable Object[]>> rows,
      Span sql,
      LongConsumer steps) {
    ViewDatabase open = open(sample.views());
    GeneratedRows.show(sample.catalog().catalog().tables(), rows);
    try {
      return open.run(open.prepared(sql, sample.schema()), sql);
    } finally {
      steps.accept(open.database.meter().spent());
      GeneratedRows.show(List.of(), table -> List.of());
    }
  }

  /** Runs a query that reads no table, with values for its parameters. */
  static synchronized StatementResult compute(Span sql, List<@Nullable Object> parameters) {
    ViewDatabase open = any();
    PreparedStatement statement = open.prepared(sql, DerbyDialect.HOME);
    try {
      for (int i = 0; i < parameters.size(); i++) {
        statement.setObject(i + 1, parameters.get(i));
      }
    } catch (SQLException refused) {
      throw open.error(refused, sql);
    }
    return open.run(statement, sql);
  }

  /** The type of the first column of a query that reads no table. */
  static synchronized Type typeOf(Span sql) {
    try {
      PreparedStatement statement = any().prepared(sql, DerbyDialect.HOME);
      return PrivateDatabase.surely(() -> DerbyResults.columns(statement.getMetaData(), true))
          .get(0)
          .type();
    } catch (NotCompiled refused) {
      throw refused.error;
    }
  }

  private static ViewDatabase any() {
    return open(OPEN.isEmpty() ? PrivateDatabase.emptyImage() : OPEN.getFirst().image);
  }

  private static ViewDatabase open(DatabaseImage image) {
    ViewDatabase found = OPEN.stream().filter(each -> each.image == image).findFirst().orElse(null);
    if (found == null) {
      // Most workers never need a second database, and making one is slow.
      if (OPEN.size() == MOST_OPEN
          || (OPEN.size() == 1 && OPEN.getLast().image == PrivateDatabase.emptyImage())) {
        OPEN.removeLast().database.close();
      }
      found = new ViewDatabase(image);
    }
    OPEN.remove(found);
    OPEN.addFirst(found);
    return found;
  }

  private PreparedStatement prepared(Span sql, String schema) {
    database.meter().begin();
    try {
      PreparedStatement statement = statements.get(sql.text());
      if (statement == null) {
        if (statements.size() == MOST_STATEMENTS) {
          statements.remove(statements.keySet().iterator().next()).close();
        }
        if (!schema.equals(database.learner().getSchema())) {
          database.learner().setSchema(schema);
        }
        statement = database.learner().prepareStatement(sql.text());
        statements.put(sql.text(), statement);
      }
      return statement;
    } catch (SQLException refused) {
      throw new NotCompiled(error(refused, sql));
    }
  }

  private StatementResult run(PreparedStatement statement, Span sql) {
    try {
      return DerbyResults.run(statement, database.meter(), true);
    } catch (SQLException failure) {
      throw error(failure, sql);
    }
  }

  private SqlError error(SQLException failure, Span sql) {
    SqlError error = database.error(failure, sql);
    if (DerbyErrors.isCrash(failure)) {
      OPEN.remove(this);
      database.close();
    }
    return error;
  }
}
