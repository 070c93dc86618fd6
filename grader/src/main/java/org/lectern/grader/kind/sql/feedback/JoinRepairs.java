package org.lectern.grader.kind.sql.feedback;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.edit.SqlEdit;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;

/** The common mistakes in joins. */
final class JoinRepairs {
  private final Schema schema;
  private final List<List<ColumnShape>> links = new ArrayList<>();
  private final List<Repair> repairs = new ArrayList<>();

  private JoinRepairs(Schema schema, Set<Clue> clues) {
    this.schema = schema;
    for (Clue clue : clues) {
      if (clue instanceof Clue.Linked linked) {
        links.add(List.of(linked.left(), linked.right()));
      }
    }
    schema
        .references()
        .forEach(key -> links.add(List.of(key.columns().get(0), key.targets().get(0))));
  }

  /** The clues are the solution's, and tell which columns belong together. */
  static List<Repair> of(
      SqlScript answer, SqlScript solution, FailingDataset failing, Set<Clue> clues) {
    JoinRepairs all = new JoinRepairs(failing.data().schema(), clues);
    RowMismatch mismatch = failing.mismatches().get(0);
    answer.find(Select.class).forEach(all::missingCondition);
    for (TableSource.Join join : answer.find(TableSource.Join.class)) {
      if (join.isOuter() && !mismatch.extra().isEmpty()) {
        all.kind(
            join,
            "JOIN",
            "An outer join also keeps the rows that have no match. Here a plain JOIN fits.");
      } else if (!join.isOuter() && !mismatch.missing().isEmpty()) {
        all.innerForOuter(join, solution);
      }
    }
    answer.find(Select.class).forEach(all::afterOuterJoin);
    return all.repairs;
  }

  private void kind(TableSource.Join join, String keywords, String advice) {
    SqlEdits.joinKind(join, keywords).ifPresent(edit -> add(advice, edit));
  }

  private void innerForOuter(TableSource.Join join, SqlScript solution) {
    for (boolean left : List.of(true, false)) {
      TableSource other = left ? join.right() : join.left();
      String name =
          other instanceof TableSource.Named named ? named.table().name() : "the other table";
      boolean needless =
          other instanceof TableSource.Named
              && solution.find(TableName.class).stream()
                  .noneMatch(table -> table.name().equalsIgnoreCase(name));
      String keywords = left ? "LEFT JOIN" : "RIGHT JOIN";
      kind(
          join,
          keywords,
          "An inner join drops the rows that have no match in "
              + name
              + ". "
              + (needless
                  ? "Do you need that table at all?"
                  : "An outer join, such as " + keywords + ", keeps them."));
    }
  }

  private void missingCondition(Select select) {
    TableSource from = select.from();
    if (from == null) {
      return;
    }
    List<TableSource.Named> tables = new ArrayList<>();
    boolean unconditional = collect(from, tables);
    for (int i = 0; unconditional && i < tables.size(); i++) {
      for (int j = 0; j < i; j++) {
        connect(select, from, tables.get(j), tables.get(i));
      }
    }
  }

  /** Lists the tables of one FROM clause, and tells whether a join among them has no condition. */
  private static boolean collect(TableSource source, List<TableSource.Named> tables) {
    if (source instanceof TableSource.Named named) {
      tables.add(named);
    } else if (source instanceof TableSource.Join join) {
      boolean left = collect(join.left(), tables);
      boolean right = collect(join.right(), tables);
      return left || right || (join.on() == null && join.using().isEmpty() && !join.natural());
    }
    return false;
  }

  private void connect(
      Select select, TableSource from, TableSource.Named left, TableSource.Named right) {
    Set<String> conditions = new LinkedHashSet<>();
    for (List<ColumnShape> link : links) {
      for (int side = 0; side < 2; side++) {
        if (has(left, link.get(side)) && has(right, link.get(1 - side))) {
          conditions.add(
              qualified(left, link.get(side)) + " = " + qualified(right, link.get(1 - side)));
        }
      }
    }
    Expression where = select.where();
    for (String condition : conditions) {
      add(
          "Every row of "
              + left.table().name()
              + " is paired with every row of "
              + right.table().name()
              + ". Add a join condition that says which rows belong together.",
          where == null
              ? SqlEdit.insert(from.span(), from.span().end(), " WHERE " + condition)
              : new SqlEdit(where.span(), condition + " AND (" + where.span().text() + ")"));
    }
  }

  private boolean has(TableSource.Named table, ColumnShape column) {
    return schema.table(column).name().equalsIgnoreCase(table.table().name());
  }

  private String qualified(TableSource.Named table, ColumnShape column) {
    return schema.dialect().name(table.label()) + "." + schema.dialect().name(column.name());
  }

  /** Two mistakes after a LEFT JOIN: a WHERE on its right side, and COUNT(*) of its NULL rows. */
  private void afterOuterJoin(Select select) {
    if (!(select.from() instanceof TableSource.Join join)
        || join.kind() != JoinKind.LEFT
        || join.on() == null) {
      return;
    }
    Expression on = join.on();
    for (Expression condition : SqlEdits.conjuncts(select.where())) {
      String text = condition.span().text();
      if (condition.find(Expression.IsNull.class).isEmpty()) {
        add(
            "WHERE tests "
                + SqlMutants.brief(text)
                + " after the LEFT JOIN, and so drops rows that the join"
                + " had kept. Move that condition into ON.",
            new SqlEdit(condition.span(), "TRUE"),
            new SqlEdit(on.span(), "(" + on.span().text() + ") AND (" + text + ")"));
      }
    }
    for (Expression.Aggregate count : select.find(Expression.Aggregate.class)) {
      for (Expression.ColumnName column : on.find(Expression.ColumnName.class)) {
        if (count.name().equals("COUNT") && count.arguments().isEmpty()) {
          add(
              "COUNT(*) also counts the row that a LEFT JOIN makes when nothing matches. Count a"
                  + " column of the right-hand table instead.",
              new SqlEdit(count.span(), "COUNT(" + column.span().text() + ")"));
        }
      }
    }
  }

  private void add(String advice, SqlEdit... edits) {
    repairs.add(new Repair(List.of(edits), advice));
  }
}
