package org.lectern.grader.sql.run;

import java.util.List;
import java.util.Map;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.query.CompiledQuery;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.TableShape;

/** An exercise's database. It stays as it was loaded: everything runs on copies. */
public final class Lab {
  private final Session sample;
  private final Schema schema;

  /** Takes over a session that holds the sample. */
  public Lab(Session sample) {
    this.sample = sample;
    this.schema = new Schema(sample.catalog(), sample::rows);
  }

  public Schema schema() {
    return schema;
  }

  /** A script that MySQL would refuse gives a program that always fails. */
  public Program compile(Script script) {
    Query query = script.onlyQuery();
    if (query == null) {
      return new Program(script, data -> bench(data).run(script));
    }
    Session session = sample.copy();
    try {
      CompiledQuery compiled = session.prepare(query);
      return new Program(script, data -> run(compiled, session, data));
    } catch (MySqlError error) {
      return new Program(script, data -> Outcome.failed(error, 0));
    }
  }

  private Outcome run(CompiledQuery query, Session session, Dataset data) {
    fill(session, data);
    session.environment().reset();
    try {
      Result result = query.run();
      return new Outcome(
          List.of(Rows.of("", result)), Map.of(), result.tied(), null, session.spent());
    } catch (MySqlError error) {
      return Outcome.failed(error, session.spent());
    }
  }

  /** A copy that holds other rows. */
  public Bench bench(Dataset data) {
    Session session = sample.copy();
    fill(session, data);
    return new Bench(session);
  }

  private void fill(Session session, Dataset data) {
    for (TableShape relation : schema.relations()) {
      session.replaceRows(relation.definition(), data.stored(relation));
    }
  }
}
