package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.ScratchDatabase;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;

/** A database in which one script has run. Each trial gets a copy of it, with its own rows. */
final class InstalledPrograms {
  private final SqlScript script;
  private final SqlSession installed;
  private long spent;

  InstalledPrograms(ExerciseDatabase database, SqlScript script) {
    this.script = script;
    try (ScratchDatabase scratch = database.scratch(database.schema().sample())) {
      scratch.run(script);
      installed = scratch.session().copy();
    }
    // These are settings of the client that made the programs, and not of one that uses them.
    installed.enableAutocommitAndKeyChecks();
    installed.execute(installed.engine().dialect().statement("SET sql_safe_updates = 0"));
  }

  SqlScript script() {
    return script;
  }

  SqlSession session() {
    return installed;
  }

  Catalog catalog() {
    return installed.catalog();
  }

  /** The steps of all its trials so far. */
  long spent() {
    return spent;
  }

  TrialOutcome run(ProgramTrial trial) {
    try (SqlSession session = installed.copy()) {
      session.makeResultsComparable();
      Map<Long, List<Object[]>> before = fill(session, trial.data());
      List<ResultRows> results = new ArrayList<>();
      boolean tied = false;
      int begun = 0;
      SqlError error = null;
      long start = spent;
      try {
        for (TrialStep step : trial.steps()) {
          begun++;
          results.clear();
          for (String sql : step.statements()) {
            StatementResult result = execute(session, sql);
            tied |= result.tied();
            result.resultSets().forEach(rows -> results.add(ResultRows.of("", rows)));
          }
        }
      } catch (SqlError failure) {
        error = failure;
        results.clear();
      }
      ResultRows values =
          error == null && trial.last() instanceof TrialStep.OfCall call && call.selectsValues()
              ? results.remove(results.size() - 1)
              : null;
      Map<String, ResultRows> tables = new HashMap<>();
      boolean changed = false;
      List<@Nullable Object[]> written = List.of();
      for (TableDefinition table : session.catalog().tables()) {
        List<Object[]> rows = session.rows(table);
        List<Object[]> old = before.getOrDefault(table.id(), List.of());
        boolean differs = rows != old && !Arrays.deepEquals(rows.toArray(), old.toArray());
        changed |= differs;
        // The dataset cannot say what an unchanged table holds if the script made that table.
        if (differs || trial.data().schema().table(table.name()) == null) {
          tables.put(table.name(), ResultRows.of(table, rows));
        }
        if (trial.last() instanceof TrialStep.OfWrite write
            && write.table().name().equals(table.name())) {
          written = session.rows(table);
        }
      }
      return new TrialOutcome(
          new SqlOutcome(results, tables, tied, error, spent - start),
          values,
          begun < trial.steps().size(),
          changed && session.inTransaction(),
          written);
    }
  }

  private StatementResult execute(SqlSession session, String sql) {
    try {
      return session.execute(session.engine().dialect().statement(sql));
    } finally {
      spent += session.spent();
    }
  }

  /** Finds columns by name, since an answer may have defined them in another order. */
  private static Map<Long, List<Object[]>> fill(SqlSession session, Dataset data) {
    Map<Long, List<Object[]>> filled = new HashMap<>();
    for (TableDefinition table : session.catalog().tables()) {
      TableShape shape = data.schema().table(table.name());
      if (shape != null) {
        int[] positions = shape.definition().positions(table.columnNames());
        session.replaceRows(
            table,
            data.stored(shape).stream()
                .map(row -> Arrays.stream(positions).mapToObj(at -> row[at]).toArray())
                .toList());
      }
      filled.put(table.id(), session.rows(table));
    }
    return filled;
  }
}
