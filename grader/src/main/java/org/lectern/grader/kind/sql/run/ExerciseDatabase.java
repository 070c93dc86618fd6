package org.lectern.grader.kind.sql.run;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Query;

/** An exercise's database. It stays as it was loaded: everything runs on copies. */
public final class ExerciseDatabase {
  private final SqlSession sample;
  private final Schema schema;

  /** Takes over a session that holds the sample. */
  public ExerciseDatabase(SqlSession sample) {
    this.sample = sample;
    this.schema = new Schema(sample);
  }

  public Schema schema() {
    return schema;
  }

  /** The database that a new session is in. */
  public @Nullable String name() {
    return sample.database();
  }

  public SqlScript parse(String text) {
    return new SqlScript(
        schema.dialect(), text, new NeedlessUse(schema.dialect().statements(text), sample));
  }

  /** A script that the engine refuses is still prepared, and then fails on every dataset. */
  public PreparedScript compile(SqlScript script) {
    Query query = script.onlyQuery();
    if (query == null) {
      return new PreparedScript(script, data -> runOnce(script, sample.copy(), data));
    }
    SqlSession session = sample.copy();
    try {
      Supplier<StatementResult> compiled = session.prepare(query);
      return new PreparedScript(
          script,
          data -> {
            // Only a new copy shares the indexes of a large sample.
            if (data == schema.sample() && data.isLarge()) {
              return runOnce(script, sample.copy(), data);
            }
            fill(session, data);
            return run(compiled, session);
          });
    } catch (SqlError error) {
      return new PreparedScript(script, data -> SqlOutcome.failed(error, 0));
    }
  }

  /** Runs a script with a dataset's rows in Derby, as for the sample and for a counterexample. */
  public SqlOutcome runStored(SqlScript script, Dataset data) {
    return runOnce(script, sample.storedCopy(), data);
  }

  /** Loads the sample into Derby now, and not when the first answer needs it. */
  public void storeSample() {
    sample.storedCopy().close();
  }

  private SqlOutcome runOnce(SqlScript script, SqlSession copy, Dataset data) {
    try (copy) {
      fill(copy, data);
      copy.makeResultsComparable();
      Query query = script.onlyQuery();
      return query == null ? scratch(copy).run(script) : run(() -> copy.execute(query), copy);
    }
  }

  private static SqlOutcome run(Supplier<StatementResult> query, SqlSession session) {

    try {
      StatementResult result = query.get();
      return new SqlOutcome(
          List.of(ResultRows.of("", result)), Map.of(), result.tied(), null, session.spent());
    } catch (SqlError error) {
      return SqlOutcome.failed(error, session.spent());
    }
  }

  /** A copy of the database that holds a dataset's rows. The caller closes it. */
  public ScratchDatabase scratch(Dataset data) {
    SqlSession session = sample.copy();
    fill(session, data);
    return scratch(session);
  }

  private ScratchDatabase scratch(SqlSession session) {
    return new ScratchDatabase(session, stepLimit());
  }

  /** The most steps that a script may take on one dataset. */
  public long stepLimit() {
    return Engine.stepLimit(schema.sample().size());
  }

  private void fill(SqlSession session, Dataset data) {
    for (TableShape table : schema.tables()) {
      // A copy that is given the rows which it already has keeps them where they are.
      session.replaceRows(
          table.definition(),
          data == schema.sample() ? sample.rows(table.definition()) : data.stored(table));
    }
  }
}
