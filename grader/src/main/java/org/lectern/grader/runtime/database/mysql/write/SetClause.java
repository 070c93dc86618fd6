package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.value.Type;

/** The SET list for one table. Each assignment sees those to its left, as in MySQL. */
final class SetClause {
  /** Stands for the keyword DEFAULT. Compare it by identity. */
  static final Scalar DEFAULT = Scalar.varying(Type.NULL, row -> null);

  private record Entry(int position, Scalar value) {}

  private final SessionEnvironment environment;
  private final TableDefinition table;
  private final int offset;
  private final RowRules rules;
  private final TableTriggers triggers;
  private final Consumer<@Nullable Object[]> furtherCheck;
  private final List<Entry> entries = new ArrayList<>();

  /** The offset is where the table's values lie in the rows that the expressions read. */
  SetClause(
      SessionState state,
      TableDefinition table,
      int offset,
      Consumer<@Nullable Object[]> furtherCheck) {
    this.environment = state.environment();
    this.table = table;
    this.offset = offset;
    this.rules = new RowRules(table, environment);
    this.furtherCheck = furtherCheck;
    this.triggers = new TableTriggers(state, table, TriggerMoment.Event.UPDATE);
    if (triggers.anyBefore()) {
      rules.tolerateNulls();
    }
  }

  static Scalar compile(Expression value, Function<Expression, Scalar> otherwise) {
    return value instanceof Expression.Default word && word.column() == null
        ? DEFAULT
        : otherwise.apply(value);
  }

  static String generatedWarning(Column column) {
    return "Column '" + column.name() + "' is generated, so it cannot be given a value.";
  }

  void add(int position, Scalar value) {
    entries.add(new Entry(position, value));
  }

  /** The table's new values, for one row that the expressions can read. */
  @Nullable Object[] apply(@Nullable Object[] source) {
    @Nullable Object[] seen = source.clone();
    @Nullable Object[] row = Arrays.copyOfRange(source, offset, offset + table.columns().size());
    for (Entry entry : entries) {
      Column column = table.columns().get(entry.position);
      if (entry.value == DEFAULT) {
        rules.setDefault(row, entry.position);
      } else if (column.generated() != null) {
        environment.warn(1906, generatedWarning(column));
      } else {
        rules.set(row, entry.position, entry.value.evaluate(seen), entry.value.type());
      }
      seen[offset + entry.position] = row[entry.position];
    }
    return row;
  }

  /** Writes the assigned columns of the new values over a row, and says whether it changed. */
  boolean store(RowWriter writer, StoredRow old, @Nullable Object[] assigned) {
    @Nullable Object[] values = old.values().clone();
    entries.forEach(entry -> values[entry.position] = assigned[entry.position]);
    triggers.before(old.values(), values);
    rules.settle(values, false);
    rules.generate(values);
    if (Arrays.deepEquals(values, old.values())) {
      triggers.after(old.values(), values);
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      int position = i;
      if (table.columns().get(i).onUpdateNow()
          && Objects.deepEquals(values[i], old.values()[i])
          && entries.stream().noneMatch(entry -> entry.position == position)) {
        rules.set(values, i, environment.now(), Type.DATETIME);
      }
    }
    boolean stored =
        writer.attempt(
            () -> {
              furtherCheck.accept(values);
              rules.check(values);
              writer.update(table, old, values);
            });
    if (stored) {
      triggers.after(old.values(), values);
    }
    return stored;
  }
}
