package org.lectern.grader.kind.sql.run;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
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

  public SqlScript parse(String text) {
    return new SqlScript(schema.dialect(), text);
  }

  /** A script that the engine refuses is still prepared, and then fails on every dataset. */
  public PreparedScript compile(SqlScript script) {
    Query query = script.onlyQuery();
    if (query == null) {
      return new PreparedScript(script, data -> scratch(data).run(script));
    }
    SqlSession session = sample.copy();
    try {
      Supplier<StatementResult> compiled = session.prepare(query);
      return new PreparedScript(script, data -> run(compiled, session, data));
    } catch (SqlError error) {
      return new PreparedScript(script, data -> SqlOutcome.failed(error, 0));
    }
  }

  private SqlOutcome run(Supplier<StatementResult> query, SqlSession session, Dataset data) {
    fill(session, data);

    try {
      StatementResult result = query.get();
      return new SqlOutcome(
          List.of(ResultRows.of("", result)), Map.of(), result.tied(), null, session.spent());
    } catch (SqlError error) {
      return SqlOutcome.failed(error, session.spent());
    }
  }

  /** A copy of the database that holds a dataset's rows. */
  public ScratchDatabase scratch(Dataset data) {
    SqlSession session = sample.copy();
    fill(session, data);
    return new ScratchDatabase(session);
  }

  private void fill(SqlSession session, Dataset data) {
    for (TableShape table : schema.tables()) {
      session.replaceRows(table.definition(), data.stored(table));
    }
  }
}
