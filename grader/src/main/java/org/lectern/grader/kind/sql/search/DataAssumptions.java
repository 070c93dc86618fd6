package org.lectern.grader.kind.sql.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** The conditions under {@code assume}, which all data must meet. */
public final class DataAssumptions {
  private static final int MOST_REPAIRS = 6;

  /** A query for the table's rows that break a condition. With no table, any row means broken. */
  private record Violations(@Nullable TableShape table, PreparedScript query) {}

  private final List<Violations> violations = new ArrayList<>();

  /**
   * Adds a condition.
   *
   * @throws SqlError if it is malformed, or the sample breaks it
   */
  public void add(String text, ExerciseDatabase database) {
    Schema schema = database.schema();
    Dialect dialect = schema.dialect();
    Expression condition = dialect.expression(text);
    TableShape table = subject(condition, schema);
    String select =
        table == null
            ? "SELECT 1 FROM " + dialect.oneRowTable()
            : "SELECT * FROM " + dialect.name(table.name());
    SqlScript script = database.parse(select + " WHERE NOT (" + text + "\n)");
    PreparedScript query = database.compile(script);
    SqlOutcome onSample = query.run(schema.sample());
    if (onSample.error() != null) {
      throw onSample.error();
    }
    if (onSample.results().get(0).size() > 0) {
      throw SqlError.invalid(4025, "The sample itself breaks this condition.");
    }
    if (table != null && condition.find(Query.class).isEmpty()) {
      schema.restrict(table, condition);
    } else {
      schema.noteRule(script.statements().get(0));
      violations.add(new Violations(table, query));
    }
  }

  /** The table whose columns the condition names outside its subqueries. */
  private static @Nullable TableShape subject(Expression condition, Schema schema) {
    List<Expression.ColumnName> names =
        new ArrayList<>(condition.find(Expression.ColumnName.class));
    List<TableShape> candidates = new ArrayList<>(schema.tables());
    condition
        .find(Query.class)
        .forEach(query -> names.removeAll(query.find(Expression.ColumnName.class)));
    for (Expression.ColumnName name : names) {
      candidates.removeIf(
          table ->
              name.table() == null
                  ? table.column(name.name()) == null
                  : !table.name().equalsIgnoreCase(name.table()));
    }
    if (names.isEmpty()) {
      return outerTable(condition, schema);
    }
    if (candidates.size() != 1) {
      throw SqlError.invalid(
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
        return schema.table(name.table());
      }
    }
    return null;
  }

  boolean holdOn(Dataset data) {
    for (Violations each : violations) {
      SqlOutcome outcome = each.query().run(data);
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
      for (Violations each : violations) {
        SqlOutcome outcome = each.query().run(repaired);
        if (outcome.error() == null && outcome.results().get(0).size() > 0) {
          repaired = repaired.without(violating(each.table(), outcome.results().get(0), repaired));
        }
      }
    }
    return repaired;
  }

  private static List<DatasetValue[]> violating(
      @Nullable TableShape table, ResultRows found, Dataset data) {
    if (table == null) {
      List<DatasetValue[]> all = data.allRows();
      return IntStream.range(0, all.size()).filter(i -> i % 3 == 1).mapToObj(all::get).toList();
    }
    List<List<@Nullable String>> texts = found.texts();
    return data.rows(table).stream()
        .filter(row -> texts.contains(Arrays.stream(row).map(DatasetValue::text).toList()))
        .toList();
  }
}
