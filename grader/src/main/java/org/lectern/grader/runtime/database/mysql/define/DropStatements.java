package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.text.Spelling;

/** Runs DROP and TRUNCATE. MariaDB drops all that it can before it reports an error. */
record DropStatements(SessionState state) {
  void dropTables(Definition.DropTable drop) {
    if (state.has(ServerDifference.ATOMIC_DEFINITIONS)) {
      dropTogether(drop);
      return;
    }
    SqlError failure = null;
    for (TableName name : drop.tables()) {
      try {
        Relation found = state.find(name);
        if (found instanceof TableDefinition table && (table.temporary() || !drop.temporary())) {
          drop(table);
        } else if (found instanceof ViewDefinition) {
          state.refuseUnless(drop.ifExists(), isView(name));
        } else {
          state.refuseUnless(
              drop.ifExists(), unknown(1051, drop.temporary() ? "temporary table" : "table", name));
        }
      } catch (SqlError error) {
        failure = failure == null ? error.at(name.span()) : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Checks all the tables first. A table may go with those that refer to it, in any order. */
  private void dropTogether(Definition.DropTable drop) {
    List<TableDefinition> tables = new ArrayList<>();
    for (TableName name : drop.tables()) {
      Relation found = state.find(name);
      if (found instanceof TableDefinition table && (table.temporary() || !drop.temporary())) {
        tables.add(table);
      } else {
        state.refuseUnless(
            drop.ifExists(),
            found instanceof ViewDefinition ? isView(name) : unknown(1051, "table", name));
      }
    }
    tables.forEach(table -> checkUnreferenced(table, 3730, child -> !tables.contains(child)));
    tables.forEach(this::remove);
  }

  private static SqlError isView(TableName name) {
    return SqlError.invalid(1965, "'" + name.name() + "' is a view. Use DROP VIEW.");
  }

  void dropViews(Definition.DropView drop) {
    for (TableName name :
        state.has(ServerDifference.ATOMIC_DEFINITIONS) ? drop.views() : List.<TableName>of()) {
      if (state.find(name) instanceof TableDefinition) {
        throw SqlError.invalid(1347, "'" + name.name() + "' is a table. Use DROP TABLE.")
            .at(name.span());
      } else if (state.find(name) == null && !drop.ifExists()) {
        throw unknown(1051, "view", name);
      }
    }
    List<TableName> missing = new ArrayList<>();
    for (TableName name : drop.views()) {
      if (state.find(name) instanceof ViewDefinition view) {
        state.setCatalog(state.catalog().without(view));
      } else {
        missing.add(name);
      }
    }
    missing.forEach(name -> state.refuseUnless(drop.ifExists(), unknown(4092, "view", name)));
  }

  long dropDatabase(Definition.DropDatabase drop) {
    DatabaseDefinition database = state.catalog().database(drop.name()).orElse(null);
    if (database == null) {
      state.refuseUnless(
          drop.ifExists(),
          SqlError.invalid(1008, "There is no database '" + drop.name() + "' to drop."));
      return 0;
    }
    List<Relation> relations = state.catalog().relations(database.name());
    for (TableDefinition table : state.catalog().tables(database.name())) {
      checkUnreferenced(
          table,
          state.variant().errorNumber(1451, 3730),
          child -> !child.database().equals(database.name()));
    }
    relations.forEach(this::remove);
    List<DatabaseDefinition> others =
        state.catalog().databases().stream().filter(each -> each != database).toList();
    state.setCatalog(state.catalog().withDatabases(others));
    if (database.name().equals(state.environment().database())) {
      state.environment().setDatabase(null);
    }
    return relations.size();
  }

  void truncate(TableName name) {
    if (!(state.resolve(name) instanceof TableDefinition table)) {
      throw SqlError.invalid(1146, "'" + name.name() + "' is a view, and TRUNCATE needs a table.");
    }
    checkUnreferenced(table, 1701, child -> true);
    state.discard(table);
  }

  void drop(TableDefinition table) {
    checkUnreferenced(table, 1451, child -> true);
    remove(table);
  }

  private void remove(Relation relation) {
    state.setCatalog(state.catalog().without(relation));
    if (relation instanceof TableDefinition table) {
      state.discard(table);
    }
  }

  private void checkUnreferenced(
      TableDefinition table, int number, Predicate<TableDefinition> counts) {
    for (ForeignKeyBuilder.Reference reference : new ForeignKeyBuilder(state).referencesTo(table)) {
      if (state.checksForeignKeys() && counts.test(reference.child())) {
        throw SqlError.invalid(
            number,
            "'"
                + table.name()
                + "' is needed by "
                + reference.describe()
                + (number == 1701 ? ". Use DELETE instead." : ". Drop that first."));
      }
    }
  }

  private SqlError unknown(int number, String noun, TableName name) {
    List<String> known =
        state.catalog().relations(state.databaseOf(name)).stream()
            .map(Relation::name)
            .filter(each -> !each.equalsIgnoreCase(name.name()))
            .toList();
    return SqlError.invalid(
            number,
            "There is no %s '%s' to drop.%s"
                .formatted(noun, name.name(), Spelling.suggestion(name.name(), known)))
        .at(name.span());
  }
}
