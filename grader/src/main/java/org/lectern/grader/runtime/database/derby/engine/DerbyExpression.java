package org.lectern.grader.runtime.database.derby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Type;

/** An expression over one row, which Derby computes. Generated rows repeat, so results are kept. */
final class DerbyExpression implements RowExpression {
  private static final int MOST_KEPT = 2000;

  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private final Span query;
  private final Type type;
  private final Map<List<@Nullable Object>, Optional<Object>> known = new HashMap<>();

  private record Constant(Type type, BigDecimal value) implements RowExpression {
    @Override
    public Object evaluate(@Nullable Object[] row) {
      return value;
    }
  }

  private DerbyExpression(Expression expression, @Nullable TableDefinition table) {
    List<Expression.ColumnName> names = expression.find(Expression.ColumnName.class);
    boolean unread = !expression.find(Expression.Unread.class).isEmpty();
    for (int i = 0; table != null && i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      if (unread || names.stream().anyMatch(name -> name.name().equalsIgnoreCase(column.name()))) {
        columns.add(column);
        positions.add(i);
      }
    }
    String row =
        columns.isEmpty()
            ? DerbyDialect.INSTANCE.oneRowTable()
            : "(VALUES (%s)) AS r (%s)"
                .formatted(
                    list(column -> "CAST(? AS " + DerbyTypes.sql(column.type()) + ")"),
                    list(column -> DerbyDialect.quoted(column.name())));
    query = DerbyDialect.span("SELECT (" + text(expression, names) + "\n) FROM " + row);
    type = ViewDatabase.typeOf(query);
  }

  /** A signed number needs no statement, which takes milliseconds to compile. */
  static RowExpression of(Expression expression, @Nullable TableDefinition table) {
    String text = expression.span().text();
    if (text.matches("-?\\d{1,20}(\\.\\d{1,10})?")) {
      BigDecimal number = new BigDecimal(text);
      return new Constant(Type.decimal(31, number.scale()), number);
    }
    return new DerbyExpression(expression, table);
  }

  /** The expression as typed, with each column under the name that the row gives it. */
  private String text(Expression expression, List<Expression.ColumnName> names) {
    Span whole = expression.span();
    StringBuilder text = new StringBuilder(whole.text());
    for (int i = names.size() - 1; i >= 0; i--) {
      Expression.ColumnName name = names.get(i);
      String spelled =
          columns.stream()
              .map(Column::name)
              .filter(name.name()::equalsIgnoreCase)
              .findFirst()
              .orElse(name.name());
      text.replace(
          name.span().start() - whole.start(),
          name.span().end() - whole.start(),
          DerbyDialect.quoted(spelled));
    }
    return text.toString();
  }

  private String list(Function<Column, String> item) {
    return columns.stream().map(item).collect(Collectors.joining(", "));
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object[] row) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      values.add(DerbyTypes.toJdbc(row[positions.get(i)], columns.get(i).type()));
    }
    if (known.size() == MOST_KEPT) {
      known.clear();
    }
    return known
        .computeIfAbsent(
            values, key -> Optional.ofNullable(ViewDatabase.compute(query, key).rows().get(0)[0]))
        .orElse(null);
  }
}
