package org.lectern.grader.kind.sql.run;

import java.util.List;
import java.util.Map;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.query.CompiledQuery;
import org.lectern.grader.runtime.database.syntax.Query;

/** An exercise's database. It stays as it was loaded: everything runs on copies. */
public final class ExerciseDatabase {
  private final MySqlSession sample;
  private final Schema schema;

  /** Takes over a session that holds the sample. */
  public ExerciseDatabase(MySqlSession sample) {
    this.sample = sample;
    this.schema = new Schema(sample.catalog(), sample::rows);
  }

  public Schema schema() {
    return schema;
  }

  /** A script that MySQL would refuse gives a program that always fails. */
  public PreparedScript compile(SqlScript script) {
    Query query = script.onlyQuery();
    if (query == null) {
      return new PreparedScript(script, data -> bench(data).run(script));
    }
    MySqlSession session = sample.copy();
    try {
      CompiledQuery compiled = session.prepare(query);
      return new PreparedScript(script, data -> run(compiled, session, data));
    } catch (SqlError error) {
      return new PreparedScript(script, data -> SqlOutcome.failed(error, 0));
    }
  }

  private SqlOutcome run(CompiledQuery query, MySqlSession session, Dataset data) {
    fill(session, data);
    session.environment().reset();
    try {
      StatementResult result = query.run();
      return new SqlOutcome(
          List.of(ResultRows.of("", result)), Map.of(), result.tied(), null, session.spent());
    } catch (SqlError error) {
      return SqlOutcome.failed(error, session.spent());
    }
  }

  /** A copy that holds other rows. */
  public ScratchDatabase bench(Dataset data) {
    MySqlSession session = sample.copy();
    fill(session, data);
    return new ScratchDatabase(session);
  }

  private void fill(MySqlSession session, Dataset data) {
    for (TableShape relation : schema.relations()) {
      session.replaceRows(relation.definition(), data.stored(relation));
    }
  }
}
