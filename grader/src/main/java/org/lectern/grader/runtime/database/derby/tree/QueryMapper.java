package org.lectern.grader.runtime.database.derby.tree;

import java.util.List;
import java.util.Objects;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.Values;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;

/** Maps JSqlParser's queries to the shared tree. */
final class QueryMapper {
  private final TermCursor cursor;
  private final ExpressionMapper expressions;

  QueryMapper(TermCursor cursor) {
    this.cursor = cursor;
    this.expressions = new ExpressionMapper(cursor, this);
  }

  ExpressionMapper expressions() {
    return expressions;
  }

  /** A query that only selects values. */
  static Query selecting(Span span, List<Expression> values) {
    List<Select.Item> items =
        values.stream().map(value -> new Select.Item(value.span(), value, null)).toList();
    Select select =
        new Select(span, false, false, items, null, null, List.of(), false, null, List.of());
    return new Query(span, List.of(), false, select, List.of(), null, List.of());
  }

  Query map(net.sf.jsqlparser.statement.select.Select node) {
    int start = cursor.position();
    QueryBody body = body(node);
    List<OrderKey> order = List.of();
    if (cursor.accept("ORDER")) {
      cursor.expect("BY");
      order =
          cursor.each(Objects.requireNonNullElse(node.getOrderByElements(), List.of()), this::key);
    }
    Query.Limit limit = cursor.sees(PlainTerms.CUT) ? limit(cursor.take().span()) : null;
    return new Query(cursor.since(start), List.of(), false, body, order, limit, List.of());
  }

  Query inParentheses(net.sf.jsqlparser.statement.select.Select node) {
    cursor.expect("(");
    Query query = map(node instanceof ParenthesedSelect outer ? outer.getSelect() : node);
    cursor.expect(")");
    return query;
  }

  private QueryBody body(net.sf.jsqlparser.statement.select.Select node) {
    int start = cursor.position();
    if (node instanceof PlainSelect select) {
      return select(select);
    } else if (node instanceof ParenthesedSelect) {
      return inParentheses(node);
    } else if (node instanceof Values values) {
      cursor.expect("VALUES");
      List<Expression> rows = expressions.all(values.getExpressions());
      return selecting(cursor.since(start), rows).body();
    } else if (node instanceof SetOperationList list) {
      QueryBody left = body(list.getSelect(0));
      for (int i = 1; i < list.getSelects().size(); i++) {
        if (!cursor.sees("UNION", "INTERSECT", "EXCEPT")) {
          throw new UnreadableSql();
        }
        SetOperation.Kind kind = SetOperation.Kind.valueOf(cursor.take().word());
        boolean all = !cursor.accept("DISTINCT") && cursor.accept("ALL");
        QueryBody right = body(list.getSelect(i));
        left = new SetOperation(cursor.since(start), kind, all, left, right);
      }
      return left;
    }
    throw new UnreadableSql();
  }

  private Select select(PlainSelect node) {
    int start = cursor.position();
    cursor.expect("SELECT");
    boolean distinct = cursor.accept("DISTINCT");
    List<Select.Item> items = cursor.each(node.getSelectItems(), this::item);
    cursor.expect("FROM");
    TableSource from = joined(node.getFromItem(), node.getJoins());
    Expression where = expressions.after("WHERE", node.getWhere());
    List<OrderKey> groups = List.of();
    boolean rollup = false;
    if (node.getGroupBy() != null) {
      cursor.expect("GROUP", "BY");
      rollup = cursor.sees("ROLLUP");
      List<Expression> keys = expressions.all(node.getGroupBy().getGroupByExpressionList());
      keys = rollup && keys.get(0) instanceof Expression.Call call ? call.arguments() : keys;
      groups = keys.stream().map(key -> new OrderKey(key.span(), key, false)).toList();
    }
    Expression having = expressions.after("HAVING", node.getHaving());
    return new Select(
        cursor.since(start),
        distinct,
        false,
        items,
        from,
        where,
        groups,
        rollup,
        having,
        List.of());
  }

  private Select.Item item(SelectItem<?> node) {
    int start = cursor.position();
    Expression value = expressions.map(node.getExpression());
    return new Select.Item(cursor.since(start), value, alias(node.getAlias()));
  }

  private OrderKey key(OrderByElement node) {
    int start = cursor.position();
    Expression value = expressions.map(node.getExpression());
    boolean descending = !cursor.accept("ASC") && cursor.accept("DESC");
    return new OrderKey(cursor.since(start), value, descending);
  }

  /** FETCH FIRST ROW ONLY has no number, and OFFSET may stand alone. */
  private static Query.Limit limit(Span span) {
    List<Term> terms = Term.in(span);
    int fetch = Term.find(terms, 0, "FETCH");
    Expression count =
        fetch + 2 < terms.size() && terms.get(fetch + 2).isConstant()
            ? ExpressionMapper.literal(terms.get(fetch + 2))
            : new Expression.Literal(span, Expression.Literal.Kind.DECIMAL, "1");
    return new Query.Limit(
        span, count, fetch > 0 ? ExpressionMapper.literal(terms.get(1)) : null, false);
  }

  private TableSource joined(FromItem first, @Nullable List<Join> joins) {
    int start = cursor.position();
    TableSource left = source(first);
    for (Join join : joins == null ? List.<Join>of() : joins) {
      boolean natural = cursor.accept("NATURAL");
      JoinKind kind = cursor.accept(",") ? JoinKind.COMMA : joinKind();
      TableSource right = source(join.getFromItem());
      Expression on =
          expressions.after("ON", join.getOnExpressions().stream().findFirst().orElse(null));
      List<Term> using = cursor.accept("USING") ? cursor.names(join.getUsingColumns()) : List.of();
      left =
          new TableSource.Join(cursor.since(start), kind, natural, left, right, on, names(using));
    }
    return left;
  }

  private JoinKind joinKind() {
    JoinKind kind =
        cursor.sees("INNER", "CROSS", "LEFT", "RIGHT")
            ? JoinKind.valueOf(cursor.take().word())
            : JoinKind.INNER;
    cursor.accept("OUTER");
    cursor.expect("JOIN");
    return kind;
  }

  TableSource source(@Nullable FromItem node) {
    if (node == null) {
      throw new UnreadableSql();
    }
    int start = cursor.position();
    Alias alias = node.getAlias();
    if (node instanceof Table) {
      TableName table = cursor.name().asTable();
      String label = alias(alias);
      return new TableSource.Named(cursor.since(start), table, label);
    }
    if (node instanceof ParenthesedFromItem inner && alias == null) {
      cursor.expect("(");
      TableSource source = joined(inner.getFromItem(), inner.getJoins());
      cursor.expect(")");
      return source;
    }
    FromItem inner = node instanceof ParenthesedFromItem outer ? outer.getFromItem() : node;
    if (alias == null || !(inner instanceof net.sf.jsqlparser.statement.select.Select select)) {
      throw new UnreadableSql();
    }
    Query query = inParentheses(select);
    String label = Objects.requireNonNull(alias(alias));
    List<String> columns = names(cursor.names(alias.getAliasColumns()));
    return new TableSource.Derived(cursor.since(start), query, label, columns);
  }

  private @Nullable String alias(@Nullable Alias alias) {
    if (alias == null) {
      return null;
    }
    cursor.accept("AS");
    return cursor.name().name();
  }

  private static List<String> names(List<Term> terms) {
    return terms.stream().map(Term::name).toList();
  }
}
