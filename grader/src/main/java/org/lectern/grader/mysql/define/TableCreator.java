package org.lectern.grader.mysql.define;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Database;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.query.CompiledQuery;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.query.ResultColumn;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.mysql.syntax.TableElement;
import org.lectern.grader.mysql.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.mysql.syntax.TableName;

/** Runs CREATE TABLE. */
record TableCreator(State state, QueryCompiler compiler) {
  private static final int MOST_TABLES = 500;

  long create(Definition.CreateTable create) {
    Database database = state.database(create.table().database());
    String name = Names.kept(create.table().name(), 1103);
    Relation old =
        state.catalog().relations(database.name()).stream()
            .filter(
                each ->
                    each.name().equals(name)
                        && (each instanceof Table table && table.temporary()) == create.temporary())
            .findFirst()
            .orElse(null);
    if (old != null && !(create.orReplace() && old instanceof Table)) {
      state.refuseUnless(create.ifNotExists(), exists(create.table()));
      return 0;
    }
    if (state.catalog().relations().size() >= MOST_TABLES) {
      throw MySqlError.limit("There can be at most " + MOST_TABLES + " tables and views.");
    }
    Draft draft =
        new Draft(
            database.name(),
            name,
            create.temporary(),
            new Table.Options("InnoDB", database.collation(), ""));
    if (create.like() != null) {
      Table model = state.table(create.like());
      draft.options = model.options();
      draft.copy(model);
    }
    draft.setOptions(create.options());
    for (TableElement element : create.elements()) {
      if (element instanceof ColumnDefinition column) {
        draft.columns.add(draft.define(column));
      } else {
        draft.add(element);
      }
    }
    CompiledQuery query = create.query() == null ? null : compiler.query(create.query());
    List<ResultColumn> selected = query == null ? List.of() : query.columns();
    addSelected(draft, selected);
    Table table = draft.build(state);
    state.environment().setStrict(state.environment().system().hasMode("STRICT_"));
    Filler filler = new Filler(state, table, table.foreignKeys(), false);
    List<@Nullable Object[]> rows = query == null ? List.of() : query.run().rows();
    List<Filler.Source> sources =
        IntStream.range(0, selected.size())
            .mapToObj(
                i ->
                    new Filler.Source(
                        i, selected.get(i).type(), table.position(selected.get(i).name())))
            .toList();
    filler.fill(rows, sources, draft.counter);
    if (old instanceof Table replaced) {
      new Dropper(state).drop(replaced);
    }
    state.setCatalog(state.catalog().with(table));
    return rows.size();
  }

  static MySqlError exists(TableName name) {
    return MySqlError.invalid(1050, "There is already a table or view named '" + name.name() + "'.")
        .at(name.span());
  }

  /** The query's columns come last, and one that was also defined keeps its definition. */
  private static void addSelected(Draft draft, List<ResultColumn> selected) {
    Names.checkDistinct(selected.stream().map(ResultColumn::name).toList());
    for (ResultColumn column : selected) {
      int defined = draft.position(column.name());
      draft.columns.add(defined < 0 ? Columns.of(column) : draft.columns.remove(defined));
    }
  }
}
