package org.lectern.grader.sql.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.syntax.Statement;
import org.lectern.grader.sql.data.Inserts;
import org.lectern.grader.sql.data.Schema;

/** A private copy of a database, which a script may change as it likes. */
public final class Bench {
  /** About what compiling costs, which the engine does not count. */
  private static final int STEPS_PER_CHARACTER = 20;

  private final Session session;
  private long steps;

  Bench(Session session) {
    this.session = session;
  }

  /** Runs a script as a client would that then disconnects: what is not committed is lost. */
  public Outcome run(Script script) {
    Catalog before = session.catalog();
    Map<Long, List<Object[]>> rowsBefore = new HashMap<>();
    before.tables().forEach(table -> rowsBefore.put(table.id(), session.rows(table)));
    List<Rows> results = new ArrayList<>();
    Map<String, Rows> changed = new HashMap<>();
    boolean tied = false;
    steps = (long) STEPS_PER_CHARACTER * script.source().length();
    try {
      for (Statement statement : script.statements()) {
        Result result = execute(statement);
        tied |= result.tied();
        if (result.hasRows()) {
          results.add(Rows.of("", result));
        }
      }
      session.execute(new Command.Rollback(Span.NONE, null));
      for (Relation relation : session.catalog().relations()) {
        if (relation instanceof Table table) {
          List<Object[]> rows = session.rows(table);
          if (!same(rows, rowsBefore.get(table.id()))) {
            changed.put(table.name(), Rows.of(table, rows));
          }
        } else if (!before.relations().contains(relation)) {
          Result result = execute(Parser.statement("SELECT * FROM " + fullName(relation)));
          tied |= result.tied();
          changed.put(relation.name(), Rows.of(relation.name(), result));
        }
      }
    } catch (MySqlError error) {
      return Outcome.failed(error, steps);
    }
    return new Outcome(results, changed, tied, null, steps);
  }

  private Result execute(Statement statement) {
    if (steps > Work.DEFAULT_BUDGET) {
      throw MySqlError.limit(
          "These statements together passed the limit of "
              + Work.DEFAULT_BUDGET
              + " steps of work, and would take too much time.");
    }
    try {
      return session.execute(statement);
    } finally {
      steps += session.spent();
    }
  }

  private static String fullName(Relation relation) {
    return Inserts.name(relation.database()) + "." + Inserts.name(relation.name());
  }

  private static boolean same(List<Object[]> rows, @Nullable List<Object[]> before) {
    return before != null && Arrays.deepEquals(rows.toArray(), before.toArray());
  }

  /** Runs a script on an emptied copy, with the keys checked whatever the last script chose. */
  public Outcome tryOnEmptyTables(Script script) {
    Session copy = session.copy();
    for (Table table : copy.catalog().tables()) {
      if (!copy.rows(table).isEmpty()) {
        copy.replaceRows(table, List.of());
      }
    }
    copy.run("SET FOREIGN_KEY_CHECKS = 1, AUTOCOMMIT = 1");
    return new Bench(copy).run(script);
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
