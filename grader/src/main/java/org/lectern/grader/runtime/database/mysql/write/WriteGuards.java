package org.lectern.grader.runtime.database.mysql.write;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.query.WriteTarget;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Refuses a write that reads its own table in a subquery, or that safe update mode forbids. */
record WriteGuards(SessionState state) {
  void check(
      Write write,
      List<WriteTarget> targets,
      TableSource from,
      @Nullable Expression where,
      Query.@Nullable Limit limit) {
    for (WriteTarget target : targets) {
      TableDefinition table = AffectedRows.tableOf(target);
      refuseReading(
          table,
          write.children().stream().filter(child -> !(child instanceof TableSource)).toList(),
          named -> true);
      if (limit == null && state.environment().system().isOn("sql_safe_updates")) {
        List<Node> conditions =
            Node.all(
                where,
                from.find(TableSource.Join.class).stream().map(TableSource.Join::on).toList());
        // A view's own names and conditions are not followed.
        boolean view =
            from instanceof TableSource.Named named
                && state.resolve(named.table()) instanceof ViewDefinition;
        if (view
            ? where == null
            : conditions.stream().noneMatch(condition -> searchesKey(condition, target))) {
          throw SqlError.invalid(
              1175,
              "Safe update mode is on, so a write to '"
                  + table.name()
                  + "' needs a WHERE on a key column, or a LIMIT. SET SQL_SAFE_UPDATES = 0 turns the mode off.");
        }
      }
    }
  }

  /** In VALUES, MySQL allows the table if it has an alias. */
  void check(Write.Insert insert, TableDefinition table) {
    for (List<Expression> row : insert.rows()) {
      refuseReading(table, row, named -> named.alias() == null);
    }
  }

  /** A derived table or a table of WITH may read it, since those are copied first. */
  private void refuseReading(
      TableDefinition table, List<? extends Node> nodes, Predicate<TableSource.Named> counts) {
    if (!state.has(ServerDifference.TARGET_NOT_IN_SUBQUERY)) {
      return;
    }
    for (Node node : nodes) {
      if (node instanceof TableSource.Named named
          && state.find(named.table()) == table
          && counts.test(named)) {
        throw SqlError.invalid(
                1093,
                "MySQL cannot change '"
                    + table.name()
                    + "' while a subquery reads it. Wrap the subquery in another: (SELECT * FROM (SELECT ...) AS t).")
            .at(named.span());
      } else if (node instanceof TableSource.Named named
          && state.find(named.table()) instanceof ViewDefinition view
          && view.isWritable()
          && view.query().find(TableName.class).stream()
              .anyMatch(
                  name ->
                      name.name().equalsIgnoreCase(table.name())
                          && view.home().equals(table.database()))) {
        throw SqlError.invalid(
                1443,
                "MySQL cannot change '"
                    + table.name()
                    + "' while a subquery reads it through the view '"
                    + view.name()
                    + "'.")
            .at(named.span());
      } else if (!(node instanceof Expression.Literal
          || node instanceof TableSource.Derived
          || node instanceof Query.CommonTable)) {
        refuseReading(table, node.children(), counts);
      }
    }
  }

  /** Whether an index of the target can find the rows for which the condition is true. */
  private static boolean searchesKey(Node condition, WriteTarget target) {
    List<Node> operands = condition.children();
    if (condition instanceof Expression.Binary binary && !binary.operator().isComparison()) {
      return binary.operator() == Operator.AND
          ? operands.stream().anyMatch(each -> searchesKey(each, target))
          : binary.operator() == Operator.OR
              && operands.stream().allMatch(each -> searchesKey(each, target));
    } else if (condition instanceof Expression.Unary not) {
      return not.operator() == Operator.NOT
          && not.operand() instanceof Expression.Binary test
          && test.operator().isComparison()
          && searchesKey(test, target);
    } else if (condition instanceof Expression.Binary) {
      return searches(operands.get(0), operands.get(1), target)
          || searches(operands.get(1), operands.get(0), target);
    } else if (condition instanceof Expression.Like like) {
      return !like.negated()
          && isKey(like.operand(), target)
          && !like.pattern().span().text().matches("(?s).[%_].*");
    }
    return (condition instanceof Expression.Between
            || condition instanceof Expression.InList
            || condition instanceof Expression.InQuery
            || (condition instanceof Expression.IsNull test && !test.negated()))
        && isKey(operands.get(0), target);
  }

  private static boolean searches(Node key, Node value, WriteTarget target) {
    return isKey(key, target)
        && (value instanceof Expression.Subquery
            || value.find(Expression.ColumnName.class).stream()
                .noneMatch(name -> isOwn(name, target)));
  }

  private static boolean isKey(Node node, WriteTarget target) {
    return node instanceof Expression.Row row
        ? row.values().stream().anyMatch(value -> isKey(value, target))
        : node instanceof Expression.ColumnName name
            && isOwn(name, target)
            && AffectedRows.tableOf(target).indexes().stream()
                .anyMatch(
                    index ->
                        index.kind() != TableElement.KeyKind.FULLTEXT
                            && index.columns().get(0).equalsIgnoreCase(name.name()));
  }

  private static boolean isOwn(Expression.ColumnName name, WriteTarget target) {
    return (name.table() == null || name.table().equalsIgnoreCase(target.label()))
        && AffectedRows.tableOf(target).position(name.name()) >= 0;
  }
}
