package org.lectern.grader.runtime.database.mysql.define;

import java.util.List;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Gives a table or a view another name. Foreign keys follow it. */
record TableRenamer(SessionState state) {
  void checkFree(Relation relation, TableName name) {
    String database = state.database(name.database()).name();
    NameRules.check(name.name(), 1103);
    Relation other = state.catalog().find(database, name.name()).orElse(null);
    if (other != null && (!relation.temporary() || other.temporary())) {
      throw TableCreator.exists(name);
    }
    if (relation instanceof TableDefinition table
        && !database.equals(table.database())
        && !state.catalog().triggers(table).isEmpty()) {
      throw SqlError.invalid(
          1435, "A table with triggers cannot move to another database. Drop them first.");
    }
  }

  void rename(Relation relation, TableName to) {
    checkFree(relation, to);
    String database = state.databaseOf(to);
    String name = NameRules.normalized(to.name(), 1103);
    if (relation instanceof ViewDefinition view) {
      ViewDefinition renamed =
          new ViewDefinition(
              database, name, view.columns(), view.query(), view.home(), view.checkOption());
      state.setCatalog(state.catalog().replacing(view, renamed));
      return;
    }
    TableDefinition table = (TableDefinition) relation;
    String stem = table.name() + "_ibfk_";
    List<ForeignKey> keys =
        table.foreignKeys().stream()
            .map(
                key ->
                    key.name().startsWith(stem)
                        ? key.withName(name + "_ibfk_" + key.name().substring(stem.length()))
                        : key)
            .toList();
    TableDefinition renamed =
        new TableDefinition(
            table.id(),
            database,
            name,
            table.columns(),
            table.indexes(),
            keys,
            MySqlCheckRules.moved(table.checks(), table.name(), name),
            table.temporary(),
            table.options());
    state.setCatalog(state.catalog().replacing(table, renamed));
    new ForeignKeyBuilder(state)
        .redirect(table, key -> key.withParent(database, name, key.parentColumns()));
  }
}
