package org.lectern.grader.sql.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Inserts;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.TableShape;
import org.lectern.grader.sql.data.Value;
import org.lectern.grader.sql.run.Lab;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Program;
import org.lectern.grader.sql.run.Rows;
import org.lectern.grader.sql.run.Script;

/** The conditions under {@code assume}, which all data must meet. */
public final class Assumptions {
  private static final int MOST_REPAIRS = 6;

  /** A query for what breaks a condition: rows of the table if there is one, and else any row. */
  private record Breaches(@Nullable TableShape relation, Program query) {}

  private final List<Breaches> breaches = new ArrayList<>();

  /**
   * Adds a condition.
   *
   * @throws MySqlError if it is malformed, or the sample breaks it
   */
  public void add(String text, Lab lab) {
    Schema schema = lab.schema();
    Expression condition = Parser.expression(text);
    TableShape relation = subject(condition, schema);
    String table = relation == null ? "" : Inserts.name(relation.name());
    Script script =
        new Script(
            (relation == null ? "SELECT 1 FROM DUAL" : "SELECT * FROM " + table)
                + " WHERE NOT ("
                + text
                + "\n)");
    Program query = lab.compile(script);
    Outcome onSample = query.run(schema.sample());
    if (onSample.error() != null) {
      throw onSample.error();
    }
    if (onSample.results().get(0).size() > 0) {
      throw MySqlError.invalid(4025, "The sample itself breaks this condition.");
    }
    if (relation != null && condition.find(Query.class).isEmpty()) {
      schema.restrict(relation, condition);
    } else {
      schema.noteRule(script.statements().get(0));
      breaches.add(new Breaches(relation, query));
    }
  }

  /** The table whose columns the condition names outside its subqueries. */
  private static @Nullable TableShape subject(Expression condition, Schema schema) {
    List<Expression.ColumnName> names =
        new ArrayList<>(condition.find(Expression.ColumnName.class));
    List<TableShape> candidates = new ArrayList<>(schema.relations());
    condition
        .find(Query.class)
        .forEach(query -> names.removeAll(query.find(Expression.ColumnName.class)));
    for (Expression.ColumnName name : names) {
      candidates.removeIf(
          relation ->
              name.table() == null
                  ? relation.column(name.name()) == null
                  : !relation.name().equalsIgnoreCase(name.table()));
    }
    if (names.isEmpty()) {
      return outerTable(condition, schema);
    }
    if (candidates.size() != 1) {
      throw MySqlError.invalid(
          1054,
          "Outside subqueries, name the columns of just one table, in the form table.column.");
    }
    return candidates.get(0);
  }

  /** In {@code EXISTS (SELECT 1 FROM items WHERE order_id = orders.id)}, that is orders. */
  private static @Nullable TableShape outerTable(Expression condition, Schema schema) {
    Set<String> labels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    condition.find(TableSource.Named.class).forEach(named -> labels.add(named.label()));
    condition.find(TableSource.Derived.class).forEach(derived -> labels.add(derived.alias()));
    for (Expression.ColumnName name : condition.find(Expression.ColumnName.class)) {
      if (name.table() != null && !labels.contains(name.table())) {
        return schema.relation(name.table());
      }
    }
    return null;
  }

  boolean holdOn(Dataset data) {
    for (Breaches each : breaches) {
      Outcome outcome = each.query().run(data);
      if (outcome.error() != null || outcome.results().get(0).size() > 0) {
        return false;
      }
    }
    return true;
  }

  /** Drops the rows that break a condition, which may leave others that do. */
  Dataset repair(Dataset data) {
    Dataset repaired = data;
    for (int round = 0; round < MOST_REPAIRS && !holdOn(repaired); round++) {
      for (Breaches each : breaches) {
        Outcome outcome = each.query().run(repaired);
        if (outcome.error() == null && outcome.results().get(0).size() > 0) {
          repaired =
              repaired.without(culprits(each.relation(), outcome.results().get(0), repaired));
        }
      }
    }
    return repaired;
  }

  private static List<Value[]> culprits(@Nullable TableShape relation, Rows found, Dataset data) {
    if (relation == null) {
      List<Value[]> all = data.allRows();
      return IntStream.range(0, all.size()).filter(i -> i % 3 == 1).mapToObj(all::get).toList();
    }
    List<List<@Nullable String>> texts = found.texts();
    return data.rows(relation).stream()
        .filter(row -> texts.contains(Arrays.stream(row).map(Value::text).toList()))
        .toList();
  }
}
