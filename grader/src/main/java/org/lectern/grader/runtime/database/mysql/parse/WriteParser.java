package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.syntax.Write.Assignment;
import org.lectern.grader.runtime.database.syntax.Write.Delete;
import org.lectern.grader.runtime.database.syntax.Write.Insert;
import org.lectern.grader.runtime.database.syntax.Write.Update;

/** Parses {@code INSERT}, {@code REPLACE}, {@code UPDATE} and {@code DELETE}. */
final class WriteParser {
  private final TokenCursor in;
  private final ExpressionParser expressions;
  private final int start;
  private List<Query.CommonTable> with = List.of();
  private boolean recursive;

  WriteParser(TokenCursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
    this.start = in.start();
  }

  /** Whether the WITH that comes next is followed by UPDATE or DELETE. */
  static boolean isAfterWith(TokenCursor in) {
    int depth = 0;
    for (int ahead = 0; in.peek(ahead).type() != SqlToken.Type.END; ahead++) {
      depth += in.peek(ahead).depthChange();
      if (depth == 0
          && in.peek(ahead).is(")")
          && (in.peek(ahead + 1).is("UPDATE") || in.peek(ahead + 1).is("DELETE"))) {
        return true;
      }
    }
    return false;
  }

  Write with() {
    in.expect("WITH");
    recursive = in.take("RECURSIVE");
    with = in.list(new QueryParser(in)::commonTable);
    return in.at("UPDATE") ? update() : delete();
  }

  Insert insert() {
    boolean replace = in.next().is("REPLACE");
    in.takeAny("LOW_PRIORITY", "DELAYED", "HIGH_PRIORITY");
    boolean ignore = !replace && in.take("IGNORE");
    in.take("INTO");
    TableName table = in.tableName();
    List<ColumnName> columns = List.of();
    List<List<Expression>> rows = List.of();
    Query query = null;
    if (!in.take("(", ")") && in.at("(") && !in.atBracketedQuery()) {
      columns = in.bracketed(() -> OperandParser.column(in));
    }
    if (in.takeAny("VALUES", "VALUE")) {
      rows = in.list(this::row);
    } else if (columns.isEmpty() && in.take("SET")) {
      List<Assignment> assignments = in.list(this::assignment);
      columns = assignments.stream().map(Assignment::column).toList();
      rows = List.of(assignments.stream().map(Assignment::value).toList());
    } else if (in.at("SELECT") || in.at("WITH") || in.at("TABLE") || in.atBracketedQuery()) {
      query = new QueryParser(in).query();
    } else {
      throw in.expected("VALUES");
    }
    Write.RowAlias rowAlias =
        query == null && in.take("AS")
            ? new Write.RowAlias(
                in.name("a name for the new row"), in.at("(") ? in.columnNames() : List.of())
            : null;
    List<Assignment> onDuplicate = List.of();
    if (!replace && in.take("ON")) {
      in.expect("DUPLICATE", "KEY", "UPDATE");
      onDuplicate = in.list(this::assignment);
    }
    refuseReturning();
    return new Insert(
        in.from(start), replace, ignore, table, columns, rows, query, rowAlias, onDuplicate);
  }

  private List<Expression> row() {
    in.takeAny("ROW");
    return in.take("(", ")") ? List.of() : in.bracketed(expressions::valueOrDefault);
  }

  private Assignment assignment() {
    int from = in.start();
    ColumnName column = OperandParser.column(in);
    if (!in.takeAny(":=")) {
      in.expect("=");
    }
    Expression value = expressions.valueOrDefault();
    return new Assignment(in.from(from), column, value);
  }

  Update update() {
    in.expect("UPDATE");
    in.take("LOW_PRIORITY");
    boolean ignore = in.take("IGNORE");
    TableSource tables = new FromParser(in).sources();
    in.expect("SET");
    List<Assignment> assignments = in.list(this::assignment);
    Expression where = expressions.after("WHERE");
    List<OrderKey> orderBy = expressions.orderBy();
    Query.Limit limit = limit();
    return new Update(
        in.from(start), with, recursive, ignore, tables, assignments, where, orderBy, limit);
  }

  Delete delete() {
    in.expect("DELETE");
    in.take("LOW_PRIORITY");
    in.take("QUICK");
    boolean ignore = in.take("IGNORE");
    if (in.at("*")) {
      throw SyntaxAdvice.syntax(
          in.here(), "DELETE removes whole rows, so it takes no *. Write DELETE FROM.");
    }
    boolean fromFirst = in.take("FROM");
    int first = in.start();
    List<TableName> targets = in.list(this::target);
    if (!fromFirst || targets.size() > 1 || in.at("USING")) {
      in.expect(fromFirst ? "USING" : "FROM");
      TableSource from = new FromParser(in).sources();
      Expression where = expressions.after("WHERE");
      return new Delete(
          in.from(start), with, recursive, ignore, targets, from, where, List.of(), null);
    }
    String alias = new FromParser(in).alias();
    TableSource from = new TableSource.Named(in.from(first), targets.get(0), alias);
    Expression where = expressions.after("WHERE");
    List<OrderKey> orderBy = expressions.orderBy();
    Query.Limit limit = limit();
    refuseReturning();
    return new Delete(
        in.from(start), with, recursive, ignore, List.of(), from, where, orderBy, limit);
  }

  private TableName target() {
    if (in.peek(1).is(".") && in.peek(2).is("*")) {
      TableName table = new TableName(in.here(), null, in.name("a table's name"));
      in.expect(".", "*");
      return table;
    }
    TableName table = in.tableName();
    in.take(".", "*");
    return table;
  }

  private Query.@Nullable Limit limit() {
    int from = in.start();
    if (!in.take("LIMIT")) {
      return null;
    }
    Expression count = new QueryParser(in).count();
    return new Query.Limit(in.from(from), count, null, false);
  }

  private void refuseReturning() {
    if (in.at("RETURNING")) {
      throw in.unsupported("RETURNING");
    }
  }
}
