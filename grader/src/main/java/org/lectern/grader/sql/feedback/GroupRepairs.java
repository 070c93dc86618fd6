package org.lectern.grader.sql.feedback;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.mysql.catalog.Index;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.OrderKey;
import org.lectern.grader.mysql.syntax.Select;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.sql.data.ColumnShape;
import org.lectern.grader.sql.data.Inserts;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.TableShape;
import org.lectern.grader.sql.data.ValueKind;
import org.lectern.grader.sql.edit.Edit;
import org.lectern.grader.sql.edit.Edits;
import org.lectern.grader.sql.edit.Mutants;
import org.lectern.grader.sql.run.Script;

/** The common mistakes in grouping. */
final class GroupRepairs {
  private final Script answer;
  private final Script solution;
  private final List<Repair> repairs = new ArrayList<>();

  private GroupRepairs(Script answer, Script solution) {
    this.answer = answer;
    this.solution = solution;
  }

  static List<Repair> of(Script answer, Script solution, Schema schema) {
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
      for (Expression condition : Edits.conjuncts(select.where())) {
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
            repairs.add(
                new Repair(
                    List.of(
                        new Edit(test.span(), "TRUE"), Edit.insert(lastKey, lastKey.end(), having)),
                    "WHERE tests "
                        + Mutants.brief(test.span().text())
                        + " on each row, before the rows are grouped. To test a"
                        + " whole group, use HAVING."));
          }
        }
      }
    }
  }

  private void missingGroupBy(Select select, TableSource from) {
    List<String> loose =
        Script.ungrouped(select).stream().map(column -> column.span().text()).toList();
    Span last = select.where() == null ? from.span() : select.where().span();
    if (!loose.isEmpty()) {
      repairs.add(
          new Repair(
              Edit.insert(last, last.end(), " GROUP BY " + String.join(", ", loose)),
              "Without GROUP BY, an aggregate makes one row of the whole table. For a row for each "
                  + Words.list(loose)
                  + ", group by that."));
    }
  }

  private void namesakes(Select select, TableSource from, Schema schema) {
    Span lastKey = select.groupBy().get(select.groupBy().size() - 1).span();
    for (TableSource.Named named : from.find(TableSource.Named.class)) {
      TableShape relation = schema.relation(named.table().name());
      List<String> key =
          relation == null
              ? List.of()
              : relation.definition().primaryKey().map(Index::columns).orElse(List.of());
      for (OrderKey grouped : select.groupBy()) {
        ColumnShape column =
            relation != null && grouped.expression() instanceof Expression.ColumnName name
                ? relation.column(name.name())
                : null;
        if (key.size() == 1 && column != null && column.kind() == ValueKind.TEXT) {
          repairs.add(
              new Repair(
                  Edit.insert(
                      lastKey,
                      lastKey.end(),
                      ", " + Inserts.name(named.label()) + "." + Inserts.name(key.get(0))),
                  "Two rows of "
                      + named.table().name()
                      + " can have the same "
                      + column.name()
                      + ", and your GROUP BY merges them. Group by "
                      + key.get(0)
                      + " as well."));
        }
      }
    }
  }
}
