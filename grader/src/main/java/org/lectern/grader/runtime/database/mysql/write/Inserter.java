package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SqlLiterals;
import org.lectern.grader.runtime.database.mysql.query.CompiledQuery;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;

/** A compiled INSERT or REPLACE, which can run any number of times. */
final class Inserter {
  private final SessionState state;
  private final QueryCompiler compiler;
  private final Write.Insert insert;
  private final @Nullable WritableView view;
  private final TableDefinition table;
  private final RowRules rules;
  private final RowWriter writer;
  private final String label;
  private final int[] positions;
  private final TableTriggers triggers;
  private final TableTriggers deleteTriggers;
  private final Upsert upsert;
  private final Supplier<List<List<Scalar>>> source;
  private long affected;
  private long unchanged;
  private long lastId;

  Inserter(SessionState state, QueryCompiler compiler, Write.Insert insert) {
    this.state = state;
    this.compiler = compiler;
    this.insert = insert;
    Relation relation = state.resolve(insert.table());
    this.view =
        relation instanceof ViewDefinition named
            ? new WritableView(state, compiler, named, named.name(), 1471)
            : null;
    this.table = view == null ? (TableDefinition) relation : view.insertedTable(insert.columns());
    this.rules = new RowRules(table, state.environment());
    this.writer = new RowWriter(state, insert.ignore());
    this.label = relation.name();
    this.positions = positions();
    new WriteGuards(state).check(insert, table);
    this.triggers = new TableTriggers(state, table, TriggerMoment.Event.INSERT);
    this.deleteTriggers = new TableTriggers(state, table, TriggerMoment.Event.DELETE);
    this.upsert = new Upsert(state, compiler, insert, table, this::position, this::check);
    Query query = upsert.query();
    this.source = query == null ? listedRows() : queriedRows(query, upsert.extraColumns());
    if (triggers.anyBefore()) {
      rules.tolerateNulls();
    }
  }

  StatementResult run() {
    state.programs().checkNotInUse(table);
    affected = 0;
    unchanged = 0;
    lastId = 0;
    List<List<Scalar>> rows = source.get();
    AutoIncrement numbers = new AutoIncrement(state, table, insert.query() == null);
    for (int i = 0; i < rows.size(); i++) {
      @Nullable Object[] values = build(rows.get(i));
      List<Scalar> extras =
          rows.get(i).subList(rows.get(i).size() - upsert.extraColumns(), rows.get(i).size());
      triggers.beforeInsert(values);
      rules.settle(values, true);
      rules.generate(values);
      boolean allowed = writer.attempt(() -> check(values));
      if (allowed) {
        numbers.number(values, rows.size(), rows.size() - i);
        numbers.finishRow(write(new StoredRow(state.storage().nextId(table), values), extras));
      }
    }
    if (numbers.first() != 0) {
      state.environment().setLastInsertId(numbers.first());
    }
    return StatementResult.written(
        affected, unchanged, numbers.first() != 0 ? numbers.first() : lastId);
  }

  private void check(@Nullable Object[] values) {
    if (view != null) {
      view.checkOption(values);
    }
    rules.check(values);
  }

  /** Returns whether the row was inserted as a new one. */
  private boolean write(StoredRow row, List<Scalar> extras) {
    KeyLookup keys = new KeyLookup(state);
    KeyLookup.Clash clash =
        insert.replace() || !insert.onDuplicate().isEmpty() ? keys.clash(table, row) : null;
    if (clash != null && !insert.replace()) {
      boolean changed = upsert.update(writer, clash.row(), row.values(), extras);
      affected += changed ? 2 : 0;
      unchanged += changed ? 0 : 1;
      lastId = changed ? idOf(clash.row()) : lastId;
      return false;
    }
    for (; clash != null; clash = keys.clash(table, row)) {
      boolean same = Arrays.deepEquals(clash.row().values(), row.values());
      affected +=
          same
                  && table.isTransactional()
                  && isLastUnique(clash.key())
                  && !writer.isReferredTo(table)
                  && deleteTriggers.isEmpty()
              ? 0
              : 1;
      deleteTriggers.delete(writer, clash.row());
    }
    boolean inserted = writer.attempt(() -> writer.insert(table, row));
    if (inserted) {
      triggers.after(null, row.values());
    }
    affected += inserted ? 1 : 0;
    lastId = inserted ? idOf(row) : lastId;
    return inserted;
  }

  private long idOf(StoredRow row) {
    int position = table.autoIncrementPosition();
    return position >= 0 && row.values()[position] instanceof Long id ? id : 0;
  }

  /** On its last unique key REPLACE updates the row in place, and so counts an equal row once. */
  private boolean isLastUnique(Index key) {
    return table.indexes().stream()
        .skip(table.indexes().indexOf(key) + 1L)
        .noneMatch(Index::isUnique);
  }

  private @Nullable Object[] build(List<Scalar> given) {
    @Nullable Object[] row = rules.newRow();
    boolean[] filled = new boolean[row.length];
    for (int i = 0; i < Math.min(given.size(), positions.length); i++) {
      Scalar source = given.get(i);
      int position = positions[i];
      Column column = table.columns().get(position);
      filled[position] = source != SetClause.DEFAULT;
      Object value = source.evaluate(row);
      if (value != null && column.generated() != null) {
        state.environment().warn(1906, SetClause.generatedWarning(column));
      } else if (filled[position] && (value != null || !column.autoIncrement())) {
        // Even without strict mode, a single row cannot put NULL where it is not allowed.
        if (value == null && !column.nullable() && insert.rows().size() == 1 && !insert.ignore()) {
          state.environment().setStrict(true);
        }
        if (insert.query() == null && !state.isRestoring()) {
          // A query has counted its own values. These must count too, or a loop could fill the
          // heap.
          state.work().keep(value);
        }
        rules.set(row, position, value, source.type());
      }
    }
    for (int position = 0; position < row.length; position++) {
      if (!filled[position] && !table.columns().get(position).autoIncrement()) {
        rules.setDefault(row, position);
      }
    }
    return row;
  }

  private int[] positions() {
    if (insert.columns().isEmpty()) {
      return view == null
          ? IntStream.range(0, table.columns().size())
              .filter(i -> !table.columns().get(i).invisible())
              .toArray()
          : view.columnNames().stream().mapToInt(view::insertedPosition).toArray();
    }
    int[] listed = insert.columns().stream().mapToInt(this::position).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < listed.length; i++) {
      if (!seen.add(listed[i])) {
        ColumnName name = insert.columns().get(i);
        throw SqlError.invalid(1110, "Column '" + name.name() + "' is listed twice.")
            .at(name.span());
      }
    }
    return listed;
  }

  private int position(ColumnName name) {
    try {
      if (name.table() != null && !name.table().equalsIgnoreCase(insert.table().name())) {
        throw SqlError.invalid(1054, "'" + name.table() + "' is not the table that gets the rows.");
      }
      return view == null ? table.resolve(name.name()) : view.insertedPosition(name.name());
    } catch (SqlError error) {
      throw error.at(name.span());
    }
  }

  private Supplier<List<List<Scalar>>> listedRows() {
    boolean allDefaults = insert.columns().isEmpty() && insert.rows().get(0).isEmpty();
    List<List<Scalar>> rows = new ArrayList<>();
    for (List<Expression> row : insert.rows()) {
      if (!allDefaults || !row.isEmpty()) {
        checkCount(
            row.size(),
            allDefaults ? 0 : positions.length,
            row.isEmpty() ? insert.span() : row.get(0).span());
      }
      rows.add(row.stream().map(this::listedValue).toList());
    }
    return () -> rows;
  }

  private Scalar listedValue(Expression value) {
    return value instanceof Literal literal
        ? SqlLiterals.compile(literal)
        : SetClause.compile(
            value, each -> compiler.expression(each, label, table, this::insertedIsNull));
  }

  private @Nullable Scalar insertedIsNull(Expression node) {
    return node instanceof Expression.InsertedValue ? Scalar.NULL : null;
  }

  private Supplier<List<List<Scalar>>> queriedRows(Query query, int extraColumns) {
    CompiledQuery compiled = compiler.query(query);
    List<ResultColumn> columns = compiled.columns();
    checkCount(columns.size() - extraColumns, positions.length, query.span());
    return () ->
        compiled.run().rows().stream()
            .map(
                row ->
                    IntStream.range(0, columns.size())
                        .mapToObj(i -> Scalar.of(row[i], columns.get(i).type()))
                        .toList())
            .toList();
  }

  private void checkCount(int values, int columns, Span place) {
    if (values != columns) {
      String advice =
          insert.columns().isEmpty()
              ? " Give a value for each, or list the columns after the table's name."
              : "";
      throw SqlError.invalid(
              1136, "A row has " + values + " value(s) for " + columns + " column(s)." + advice)
          .worded("Column count doesn't match value count at row 1")
          .at(place);
    }
  }
}
