package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** Parses {@code TABLE} and {@code VALUES}, as the SELECTs that they stand for. */
record ShortQueryParser(TokenCursor in) {
  QueryBody query() {
    int start = in.start();
    SqlToken word = in.next();
    if (word.is("TABLE")) {
      TableName table = in.tableName();
      Select.Item all =
          new Select.Item(in.span(word), new Expression.Star(in.span(word), null), null);
      return select(in.from(start), List.of(all), new TableSource.Named(table.span(), table, null));
    }
    List<Select> rows = in.list(this::row);
    for (Select row : rows) {
      if (row.items().size() != rows.get(0).items().size()) {
        throw SyntaxAdvice.refuse(
            in.has(ServerDifference.ROW_IN_VALUES) ? 1136 : 4099,
            row.span(),
            "Each row of VALUES needs as many values as the first.");
      }
    }
    return union(rows, in.from(start));
  }

  private Select row() {
    int start = in.start();
    boolean numbered = in.take("ROW");
    if (!numbered && in.has(ServerDifference.ROW_IN_VALUES)) {
      throw in.expected("ROW, as in VALUES ROW(1, 2), ROW(3, 4)");
    }
    List<Select.Item> items = new ArrayList<>();
    for (Expression value : in.bracketed(new ExpressionParser(in)::expression)) {
      items.add(new Select.Item(value.span(), value, numbered ? "column_" + items.size() : null));
    }
    return select(in.from(start), items, null);
  }

  /** The tree is balanced, so that many rows do not make it deep. */
  private static QueryBody union(List<Select> rows, Span span) {
    int half = rows.size() / 2;
    return half == 0
        ? rows.get(0)
        : new SetOperation(
            span,
            SetOperation.Kind.UNION,
            true,
            union(rows.subList(0, half), span),
            union(rows.subList(half, rows.size()), span));
  }

  private static Select select(Span span, List<Select.Item> items, @Nullable TableSource from) {
    return new Select(span, false, false, items, from, null, List.of(), false, null, List.of());
  }
}
