package org.lectern.grader.runtime.database.derby.tree;

import java.util.List;
import net.sf.jsqlparser.statement.delete.Delete;
import net.sf.jsqlparser.statement.insert.Insert;
import net.sf.jsqlparser.statement.merge.Merge;
import net.sf.jsqlparser.statement.merge.MergeDelete;
import net.sf.jsqlparser.statement.merge.MergeInsert;
import net.sf.jsqlparser.statement.merge.MergeOperation;
import net.sf.jsqlparser.statement.merge.MergeUpdate;
import net.sf.jsqlparser.statement.select.Values;
import net.sf.jsqlparser.statement.update.Update;
import net.sf.jsqlparser.statement.update.UpdateSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Mention;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Maps JSqlParser's INSERT, UPDATE, DELETE and MERGE to the shared tree. */
final class WriteMapper {
  private final TermCursor cursor;
  private final QueryMapper queries;
  private final ExpressionMapper expressions;

  WriteMapper(TermCursor cursor) {
    this.cursor = cursor;
    this.queries = new QueryMapper(cursor);
    this.expressions = queries.expressions();
  }

  Write map(net.sf.jsqlparser.statement.Statement node) {
    if (node instanceof Insert insert) {
      return insert(insert);
    } else if (node instanceof Merge merge) {
      return merge(merge);
    } else if (node instanceof Update update) {
      cursor.expect("UPDATE");
      TableSource table = queries.source(update.getTable());
      List<Write.Assignment> changes = assignments(update.getUpdateSets());
      Expression where = expressions.after("WHERE", update.getWhere());
      return new Write.Update(cursor.since(0), false, table, changes, where, List.of(), null);
    } else if (node instanceof Delete delete) {
      cursor.expect("DELETE", "FROM");
      TableSource table = queries.source(delete.getTable());
      Expression where = expressions.after("WHERE", delete.getWhere());
      return new Write.Delete(cursor.since(0), false, List.of(), table, where, List.of(), null);
    }
    throw new UnreadableSql();
  }

  private Write insert(Insert node) {
    cursor.expect("INSERT", "INTO");
    TableName table = cursor.name().asTable();
    List<Expression.ColumnName> columns =
        cursor.names(node.getColumns()).stream().map(ExpressionMapper::column).toList();
    List<List<Expression>> rows = List.of();
    Query query = null;
    if (node.getSelect() instanceof Values values) {
      cursor.expect("VALUES");
      rows =
          expressions.all(values.getExpressions()).stream()
              .map(each -> each instanceof Expression.Row row ? row.values() : List.of(each))
              .toList();
    } else {
      query = queries.map(node.getSelect());
    }
    return new Write.Insert(
        cursor.since(0), false, false, table, columns, rows, query, null, List.of());
  }

  private List<Write.Assignment> assignments(List<UpdateSet> nodes) {
    cursor.expect("SET");
    return cursor.each(
        nodes,
        (UpdateSet node) -> {
          int start = cursor.position();
          Expression.ColumnName column = ExpressionMapper.column(cursor.name());
          cursor.expect("=");
          Expression value = expressions.all(node.getValues()).get(0);
          return new Write.Assignment(cursor.since(start), column, value);
        });
  }

  private Write merge(Merge node) {
    Mention verb = new Mention(cursor.take().span(), "merge");
    cursor.expect("INTO");
    TableSource target = queries.source(node.getTable());
    cursor.expect("USING");
    List<Node> parts =
        Node.all(
            verb,
            queries.source(node.getFromItem()),
            expressions.after("ON", node.getOnCondition()));
    node.getOperations().forEach(operation -> parts.addAll(operation(operation)));
    return new Write.Other(cursor.since(0), target, parts);
  }

  private List<Node> operation(MergeOperation node) {
    cursor.expect("WHEN");
    cursor.accept("NOT");
    cursor.expect("MATCHED");
    if (node instanceof MergeUpdate update) {
      return Node.all(
          guard(update.getAndPredicate(), "UPDATE"), assignments(update.getUpdateSets()));
    } else if (node instanceof MergeInsert insert) {
      Expression guard = guard(insert.getAndPredicate(), "INSERT");
      cursor.names(insert.getColumns());
      cursor.expect("VALUES", "(");
      List<Expression> values = cursor.each(insert.getValues(), expressions::map);
      cursor.expect(")");
      return Node.all(guard, values);
    }
    return Node.all(guard(((MergeDelete) node).getAndPredicate(), "DELETE"));
  }

  private @Nullable Expression guard(@Nullable Object condition, String verb) {
    Expression guard = expressions.after("AND", condition);
    cursor.expect("THEN", verb);
    return guard;
  }
}
