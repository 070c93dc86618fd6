package org.lectern.grader.kind.sql.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A private copy of a database, which a script may change as it likes. */
public final class ScratchDatabase implements AutoCloseable {
  /** About what compiling costs, which the engine does not count. */
  private static final int STEPS_PER_CHARACTER = 20;

  private final SqlSession session;
  private final long stepLimit;
  private long steps;

  ScratchDatabase(SqlSession session, long stepLimit) {
    this.stepLimit = stepLimit;
    this.session = session;
    session.makeResultsComparable();
  }

  /** Runs a script as a client would that then disconnects: what is not committed is lost. */
  public SqlOutcome run(SqlScript script) {
    Catalog before = session.catalog();
    Map<Long, List<Object[]>> rowsBefore = new HashMap<>();
    before.tables().forEach(table -> rowsBefore.put(table.id(), session.rows(table)));
    List<ResultRows> results = new ArrayList<>();
    Map<String, ResultRows> changed = new HashMap<>();
    boolean tied = false;
    steps = (long) STEPS_PER_CHARACTER * script.source().length();
    try {
      for (Statement statement : script.statements()) {
        StatementResult result = execute(statement);
        tied |= result.tied();
        result.resultSets().forEach(rows -> results.add(ResultRows.of("", rows)));
      }
      session.rollback();
      for (Relation relation : session.catalog().relations()) {
        if (relation instanceof TableDefinition table) {
          List<Object[]> rows = session.rows(table);
          List<Object[]> old = rowsBefore.get(table.id());
          if (old == null || (rows != old && !Arrays.deepEquals(rows.toArray(), old.toArray()))) {
            changed.put(table.name(), ResultRows.of(table, rows));
          }
        } else if (!before.relations().contains(relation)) {
          StatementResult result = execute(selectAll(relation));
          tied |= result.tied();
          changed.put(relation.name(), ResultRows.of(relation.name(), result));
        }
      }
    } catch (SqlError error) {
      return SqlOutcome.failed(error, steps);
    }
    return new SqlOutcome(results, changed, tied, null, steps);
  }

  private StatementResult execute(Statement statement) {
    if (steps > stepLimit) {
      throw SqlError.limit(
          "These statements together passed the limit of "
              + stepLimit
              + " steps of work, and would take too much time.");
    }
    try {
      return session.execute(statement);
    } finally {
      steps += session.spent();
    }
  }

  private Statement selectAll(Relation view) {
    Dialect dialect = session.engine().dialect();
    return dialect.statement(
        "SELECT * FROM " + dialect.name(view.database()) + "." + dialect.name(view.name()));
  }

  /** Runs a script on an emptied copy, with the keys checked whatever the last script chose. */
  public SqlOutcome tryOnEmptyTables(SqlScript script) {
    try (SqlSession copy = emptied()) {
      return new ScratchDatabase(copy, stepLimit).run(script);
    }
  }

  /** A copy whose tables are empty. The caller closes it. */
  public ScratchDatabase emptiedCopy() {
    return new ScratchDatabase(emptied(), stepLimit);
  }

  /** Runs a script, and leaves this database as it is. */
  public SqlOutcome tryOnCopy(SqlScript script) {
    try (SqlSession copy = session.copy()) {
      return new ScratchDatabase(copy, stepLimit).run(script);
    }
  }

  /**
   * Runs a script on a copy that holds a dataset. Its tables and columns are found by their names.
   */
  public SqlOutcome tryOn(Dataset data, SqlScript script) {
    try (ScratchDatabase copy = emptiedCopy()) {
      for (TableDefinition table : copy.session.catalog().tables()) {
        TableShape shape = Objects.requireNonNull(data.schema().table(table.name()));
        int[] positions = shape.definition().positions(table.columnNames());
        copy.session.replaceRows(
            table,
            data.stored(shape).stream()
                .map(row -> Arrays.stream(positions).mapToObj(at -> row[at]).toArray())
                .toList());
      }
      return copy.run(script);
    }
  }

  /** As {@link #tryOnEmptyTables}, with the rows in Derby, for what a learner is shown. */
  public SqlOutcome confirmOnEmptyTables(SqlScript script) {
    try (SqlSession empty = emptied();
        SqlSession stored = empty.storedCopy()) {
      return new ScratchDatabase(stored, stepLimit).run(script);
    }
  }

  private SqlSession emptied() {
    SqlSession copy = session.copy();
    for (TableDefinition table : copy.catalog().tables()) {
      if (!copy.rows(table).isEmpty()) {
        copy.replaceRows(table, List.of());
      }
    }
    copy.enableAutocommitAndKeyChecks();
    return copy;
  }

  /** The database as the last script left it. */
  public SqlSession session() {
    return session;
  }

  @Override
  public void close() {
    session.close();
  }
}
