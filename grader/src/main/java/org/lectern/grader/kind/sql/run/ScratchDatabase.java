package org.lectern.grader.kind.sql.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A private copy of a database, which a script may change as it likes. */
public final class ScratchDatabase {
  /** About what compiling costs, which the engine does not count. */
  private static final int STEPS_PER_CHARACTER = 20;

  private final MySqlSession session;
  private long steps;

  ScratchDatabase(MySqlSession session) {
    this.session = session;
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
        if (result.hasRows()) {
          results.add(ResultRows.of("", result));
        }
      }
      session.execute(new Command.Rollback(Span.NONE, null));
      for (Relation relation : session.catalog().relations()) {
        if (relation instanceof TableDefinition table) {
          List<Object[]> rows = session.rows(table);
          if (!same(rows, rowsBefore.get(table.id()))) {
            changed.put(table.name(), ResultRows.of(table, rows));
          }
        } else if (!before.relations().contains(relation)) {
          StatementResult result =
              execute(MySqlParser.statement("SELECT * FROM " + fullName(relation)));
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
    if (steps > WorkBudget.DEFAULT_BUDGET) {
      throw SqlError.limit(
          "These statements together passed the limit of "
              + WorkBudget.DEFAULT_BUDGET
              + " steps of work, and would take too much time.");
    }
    try {
      return session.execute(statement);
    } finally {
      steps += session.spent();
    }
  }

  private static String fullName(Relation relation) {
    return DatasetScript.name(relation.database()) + "." + DatasetScript.name(relation.name());
  }

  private static boolean same(List<Object[]> rows, @Nullable List<Object[]> before) {
    return before != null && Arrays.deepEquals(rows.toArray(), before.toArray());
  }

  /** Runs a script on an emptied copy, with the keys checked whatever the last script chose. */
  public SqlOutcome tryOnEmptyTables(SqlScript script) {
    MySqlSession copy = session.copy();
    for (TableDefinition table : copy.catalog().tables()) {
      if (!copy.rows(table).isEmpty()) {
        copy.replaceRows(table, List.of());
      }
    }
    copy.run("SET FOREIGN_KEY_CHECKS = 1, AUTOCOMMIT = 1");
    return new ScratchDatabase(copy).run(script);
  }

  public Catalog catalog() {
    return session.catalog();
  }

  /** The tables as they are now. */
  public Schema schema() {
    return new Schema(session.catalog(), session::rows);
  }

  /** The database in use. */
  public @Nullable String database() {
    return session.environment().database();
  }
}
