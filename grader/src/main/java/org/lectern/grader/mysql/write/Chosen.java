package org.lectern.grader.mysql.write;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.query.Selection;
import org.lectern.grader.mysql.query.Target;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.storage.StoredRow;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Expression.ColumnName;
import org.lectern.grader.mysql.syntax.OrderKey;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.TableSource;

/** The joined rows that an UPDATE or DELETE works on, whether of tables or through a view. */
record Chosen(
    List<Target> targets,
    Supplier<List<@Nullable Object[]>> rows,
    Function<Expression, Scalar> compile,
    ToIntFunction<ColumnName> slotOf,
    Consumer<@Nullable Object[]> checkOption) {

  static Chosen of(
      State state,
      QueryCompiler compiler,
      TableSource source,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    if (source instanceof TableSource.Named named
        && state.resolve(named.table()) instanceof View view) {
      return new WritableView(state, compiler, view, named.label(), 1288)
          .choose(where, orderBy, limit);
    }
    Selection selection = compiler.select(source, where, orderBy, limit);
    return new Chosen(
        selection.targets(), selection::rows, selection::compile, selection::slotOf, row -> {});
  }

  /** The target whose values include a slot. */
  Target targetOf(int slot) {
    return targets.stream()
        .filter(target -> target.offset() <= slot)
        .max(Comparator.comparingInt(Target::offset))
        .orElseThrow();
  }

  /** The table of a target that is to be changed. */
  static Table tableOf(Target target) {
    Table table = target.table();
    if (table == null) {
      throw MySqlError.invalid(
          1288, "'" + target.label() + "' is not a table, so its rows cannot be changed here.");
    }
    return table;
  }

  /** A target's part of a joined row, or null where an outer join found none. */
  static @Nullable StoredRow rowOf(Target target, @Nullable Object[] joined) {
    int end = target.offset() + tableOf(target).columns().size();
    return joined[target.idSlot()] instanceof Long id
        ? new StoredRow(id, Arrays.copyOfRange(joined, target.offset(), end))
        : null;
  }
}
