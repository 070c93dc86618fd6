package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.query.CompiledQuery;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Runs CREATE TABLE. */
record TableCreator(SessionState state, QueryCompiler compiler) {
  private static final int MOST_TABLES = 500;

  long create(Definition.CreateTable create) {
    DatabaseDefinition database = state.database(create.table().database());
    String name = NameRules.normalized(create.table().name(), 1103);
    Relation old =
        state.catalog().relations(database.name()).stream()
            .filter(each -> each.name().equals(name) && each.temporary() == create.temporary())
            .findFirst()
            .orElse(null);
    if (old != null && !(create.orReplace() && old instanceof TableDefinition)) {
      state.refuseUnless(create.ifNotExists(), exists(create.table()));
      return 0;
    }
    if (state.catalog().relations().size() >= MOST_TABLES) {
      throw SqlError.limit("There can be at most " + MOST_TABLES + " tables and views.");
    }
    TableBuilder builder =
        new TableBuilder(
            state,
            database.name(),
            name,
            create.temporary(),
            new TableDefinition.Options("InnoDB", database.collation(), ""));
    builder.setOptions(
        Map.of("ENGINE", state.environment().system().get("default_storage_engine").toString()));
    if (create.like() != null) {
      TableDefinition model = state.table(create.like());
      builder.options = model.options();
      builder.copy(model);
      if (state.has(ServerDifference.CHECKS_BELONG_TO_TABLE)) {
        new MySqlCheckRules(state, builder).renameAll();
      }
    }
    builder.setOptions(create.options());
    for (TableElement element : create.elements()) {
      if (element instanceof ColumnDefinition column) {
        builder.columns.add(builder.define(column));
      } else {
        builder.add(element);
      }
    }
    CompiledQuery query = create.query() == null ? null : compiler.query(create.query());
    List<ResultColumn> selected = query == null ? List.of() : query.columns();
    addSelected(builder, selected);
    TableDefinition table = builder.build();
    state.beStrictUnless(false);
    TableFiller filler = new TableFiller(state, table, table.foreignKeys(), false);
    List<@Nullable Object[]> rows = query == null ? List.of() : query.run().rows();
    List<TableFiller.Source> sources = new ArrayList<>();
    for (ResultColumn column : selected) {
      sources.add(
          new TableFiller.Source(sources.size(), column.type(), table.position(column.name())));
    }
    filler.fill(rows, sources, builder.counter);
    if (old instanceof TableDefinition replaced) {
      new DropStatements(state).drop(replaced);
    }
    state.setCatalog(state.catalog().with(table));
    return rows.size();
  }

  static SqlError exists(TableName name) {
    return SqlError.invalid(1050, "There is already a table or view named '" + name.name() + "'.")
        .worded("Table '%s' already exists", name.name())
        .at(name.span());
  }

  /** The query's columns come last, and one that was also defined keeps its definition. */
  private void addSelected(TableBuilder builder, List<ResultColumn> selected) {
    NameRules.checkDistinct(selected.stream().map(ResultColumn::name).toList());
    for (ResultColumn column : selected) {
      int defined = builder.position(column.name());
      builder.columns.add(
          defined < 0 ? ColumnBuilder.of(column, state) : builder.columns.remove(defined));
    }
  }
}
