package org.lectern.grader.runtime.database.mysql.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.syntax.Write.Assignment;

/**
 * Runs ON DUPLICATE KEY UPDATE. Its expressions read one array: the old row, then the refused row,
 * then any columns that they name from the INSERT's SELECT.
 */
final class Upsert {
  private final QueryCompiler compiler;
  private final Write.Insert insert;
  private final TableDefinition table;
  private final ToIntFunction<ColumnName> positionOf;
  private final SetClause assignments;
  private final List<String> aliasColumns;
  private final boolean aliasIsTable;
  private final List<Select.Item> extras = new ArrayList<>();

  Upsert(
      SessionState state,
      QueryCompiler compiler,
      Write.Insert insert,
      TableDefinition table,
      ToIntFunction<ColumnName> positionOf,
      Consumer<@Nullable Object[]> check) {
    this.compiler = compiler;
    this.insert = insert;
    this.table = table;
    this.positionOf = positionOf;
    this.assignments = new SetClause(state, table, 0, check);
    this.aliasColumns = insert.rowAlias() == null ? List.of() : aliasColumns(insert.rowAlias());
    this.aliasIsTable = state.has(ServerDifference.NARROW_ALIAS_SCOPE);
    String label = insert.table().name();
    for (Assignment each : insert.onDuplicate()) {
      assignments.add(
          positionOf.applyAsInt(each.column()),
          SetClause.compile(
              each.value(),
              value -> compiler.expression(value, label, table, node -> special(node, value))));
    }
  }

  /** The INSERT's query, with the further columns that the assignments need. */
  @Nullable Query query() {
    return extras.isEmpty() ? insert.query() : selecting(extras);
  }

  int extraColumns() {
    return extras.size();
  }

  /** Says whether the old row changed. */
  boolean update(
      RowWriter writer, StoredRow old, @Nullable Object[] refused, List<Scalar> selected) {
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(old.values()));
    all.addAll(Arrays.asList(refused));
    selected.forEach(value -> all.add(value.value()));
    return assignments.store(writer, old, assignments.apply(all.toArray()));
  }

  private @Nullable Scalar special(Expression node, Expression whole) {
    if (node instanceof Expression.InsertedValue value) {
      return refused(positionOf.applyAsInt(value.column()));
    }
    if (!(node instanceof ColumnName name)) {
      return null;
    }

    boolean inSubquery =
        whole.find(Query.class).stream()
            .anyMatch(query -> query.find(ColumnName.class).contains(name));
    Scalar aliased = inSubquery && name.table() == null ? null : aliased(name);
    if (aliased != null) {
      return aliased;
    }
    return inSubquery || insert.table().name().equalsIgnoreCase(name.table())
        ? null
        : selected(name);
  }

  /** The names that the row alias gives to the inserted columns. */
  private List<String> aliasColumns(Write.RowAlias alias) {
    List<String> inserted =
        insert.columns().isEmpty()
            ? table.columnNames()
            : insert.columns().stream().map(ColumnName::name).toList();
    if (alias.name().equalsIgnoreCase(insert.table().name())) {
      throw SqlError.invalid(1066, "The new row needs a name that is not its table's.");
    } else if (!alias.columns().isEmpty() && alias.columns().size() != inserted.size()) {
      throw SqlError.invalid(
          1353, "'" + alias.name() + "' must name each inserted column, or none.");
    }
    return alias.columns().isEmpty() ? inserted : alias.columns();
  }

  /** A value of the refused row, or null if the name is not one of the row alias. */
  private @Nullable Scalar aliased(ColumnName name) {
    Write.RowAlias alias = insert.rowAlias();
    if (alias == null || (name.table() != null && !name.table().equalsIgnoreCase(alias.name()))) {
      return null;
    }
    for (int i = 0; i < aliasColumns.size(); i++) {
      if (aliasColumns.get(i).equalsIgnoreCase(name.name())) {
        if (name.table() == null && table.position(name.name()) >= 0) {
          if (!aliasIsTable) {
            return null;
          }
          throw SqlError.invalid(
                  1052,
                  "The column '%1$s' is ambiguous. Write %2$s.%1$s for the old value, or %3$s.%1$s for the new one."
                      .formatted(name.name(), table.name(), alias.name()))
              .at(name.span());
        }
        return refused(
            insert.columns().isEmpty() ? i : positionOf.applyAsInt(insert.columns().get(i)));
      }
    }
    return name.table() == null || aliasIsTable ? null : refused(table.resolve(name.name()));
  }

  private Scalar refused(int position) {
    return Scalar.column(table.columns().size() + position, table.columns().get(position).type());
  }

  /** A column of the SELECT's tables, or null if they have none of this name. */
  private @Nullable Scalar selected(ColumnName name) {
    if (insert.query() == null
        || !(insert.query().body() instanceof Select select)
        || !select.groupBy().isEmpty()) {
      return null;
    }
    Select.Item item = new Select.Item(name.span(), name, null);
    List<ResultColumn> columns;
    try {
      columns = compiler.query(selecting(List.of(item))).columns();
    } catch (SqlError notThere) {
      return null;
    }
    if (name.table() == null && table.position(name.name()) >= 0) {
      throw SqlError.invalid(
              1052,
              "Column '%s' is in '%s' and in the SELECT. Put its table before it."
                  .formatted(name.name(), table.name()))
          .at(name.span());
    }
    extras.add(item);
    return Scalar.column(
        2 * table.columns().size() + extras.size() - 1, columns.get(columns.size() - 1).type());
  }

  private Query selecting(List<Select.Item> more) {
    Query query = requireNonNull(insert.query());
    return query.withItems(
        Stream.concat(((Select) query.body()).items().stream(), more.stream()).toList());
  }
}
