package org.lectern.grader.kind.sql.feedback;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.kind.sql.edit.SqlEdit;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** The common mistakes in grouping. */
final class GroupRepairs {
  private final SqlScript answer;
  private final SqlScript solution;
  private final List<Repair> repairs = new ArrayList<>();

  private GroupRepairs(SqlScript answer, SqlScript solution) {
    this.answer = answer;
    this.solution = solution;
  }

  static List<Repair> of(SqlScript answer, SqlScript solution, Schema schema) {
    GroupRepairs all = new GroupRepairs(answer, solution);
    all.whereForHaving();
    for (Select select : answer.find(Select.class)) {
      TableSource from = select.from();
      if (from != null && select.groupBy().isEmpty()) {
        all.missingGroupBy(select, from);
      } else if (from != null) {
        all.namesakes(select, from, schema);
      }
    }
    return all.repairs;
  }

  private void whereForHaving() {
    Set<String> aggregates = new LinkedHashSet<>();
    for (Select select : solution.find(Select.class)) {
      if (select.having() != null) {
        select.find(Expression.Aggregate.class).forEach(call -> aggregates.add(call.name()));
      }
    }
    for (Select select : answer.find(Select.class)) {
      if (select.groupBy().isEmpty() || select.having() != null) {
        continue;
      }
      Span lastKey = select.groupBy().get(select.groupBy().size() - 1).span();
      for (Expression condition : SqlEdits.conjuncts(select.where())) {
        if (condition instanceof Expression.Binary test && test.operator().isComparison()) {
          for (String aggregate : aggregates) {
            String having =
                " HAVING "
                    + aggregate
                    + "("
                    + test.left().span().text()
                    + ") "
                    + test.operator().symbol()
                    + " "
                    + test.right().span().text();
            add(
                "WHERE tests "
                    + SqlMutants.brief(test.span().text())
                    + " on each row, before the rows are grouped. To test a"
                    + " whole group, use HAVING.",
                new SqlEdit(test.span(), "TRUE"),
                SqlEdit.insert(lastKey, lastKey.end(), having));
          }
        }
      }
    }
  }

  private void missingGroupBy(Select select, TableSource from) {
    List<String> loose =
        SqlScript.ungrouped(select).stream().map(column -> column.span().text()).toList();
    Span last = select.where() == null ? from.span() : select.where().span();
    if (!loose.isEmpty()) {
      add(
          "Without GROUP BY, an aggregate makes one row of the whole table. For a row for each "
              + Phrases.list(loose)
              + ", group by that.",
          SqlEdit.insert(last, last.end(), " GROUP BY " + String.join(", ", loose)));
    }
  }

  private void namesakes(Select select, TableSource from, Schema schema) {
    Span lastKey = select.groupBy().get(select.groupBy().size() - 1).span();
    for (TableSource.Named named : from.find(TableSource.Named.class)) {
      TableShape table = schema.table(named.table().name());
      List<String> key =
          table == null
              ? List.of()
              : table.definition().primaryKey().map(Index::columns).orElse(List.of());
      for (OrderKey grouped : select.groupBy()) {
        ColumnShape column =
            table != null && grouped.expression() instanceof Expression.ColumnName name
                ? table.column(name.name())
                : null;
        if (key.size() == 1 && column != null && column.kind() == ValueKind.TEXT) {
          add(
              "Two rows of %s can have the same %s, and your GROUP BY merges them. Group by %s as well."
                  .formatted(named.table().name(), column.name(), key.get(0)),
              SqlEdit.insert(
                  lastKey,
                  lastKey.end(),
                  ", "
                      + schema.dialect().name(named.label())
                      + "."
                      + schema.dialect().name(key.get(0))));
        }
      }
    }
  }

  private void add(String advice, SqlEdit... edits) {
    repairs.add(new Repair(List.of(edits), advice));
  }
}
