package org.lectern.grader.runtime.database.mysql.write;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.TargetRows;
import org.lectern.grader.runtime.database.mysql.query.WriteTarget;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** The joined rows that an UPDATE or DELETE works on, whether of tables or through a view. */
record AffectedRows(
    List<WriteTarget> targets,
    Supplier<List<@Nullable Object[]>> rows,
    Function<Expression, Scalar> compile,
    ToIntFunction<ColumnName> slotOf,
    Consumer<@Nullable Object[]> checkOption) {
  static AffectedRows of(
      SessionState state,
      QueryCompiler compiler,
      TableSource source,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    if (source instanceof TableSource.Named named
        && state.resolve(named.table()) instanceof ViewDefinition view) {
      return new WritableView(state, compiler, view, named.label(), 1288)
          .affectedRows(where, orderBy, limit);
    }
    return of(compiler.select(source, where, orderBy, limit));
  }

  static AffectedRows of(TargetRows found) {
    return new AffectedRows(found.targets(), found::rows, found::compile, found::slotOf, row -> {});
  }

  /** The target whose values include a slot. */
  WriteTarget targetOf(int slot) {
    return targets.stream()
        .filter(target -> target.offset() <= slot)
        .max(Comparator.comparingInt(WriteTarget::offset))
        .orElseThrow();
  }

  /** The table of a target that is to be changed. */
  static TableDefinition tableOf(WriteTarget target) {
    TableDefinition table = target.table();
    if (table == null) {
      throw SqlError.invalid(
          1288, "'" + target.label() + "' is not a table, so its rows cannot be changed here.");
    }
    return table;
  }

  /** A target's part of a joined row, or null where an outer join found none. */
  static @Nullable StoredRow rowOf(WriteTarget target, @Nullable Object[] joined) {
    int end = target.offset() + tableOf(target).columns().size();
    return joined[target.idSlot()] instanceof Long id
        ? new StoredRow(id, Arrays.copyOfRange(joined, target.offset(), end))
        : null;
  }
}
