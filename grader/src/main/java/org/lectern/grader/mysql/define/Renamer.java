package org.lectern.grader.mysql.define;

import java.util.List;
import org.lectern.grader.mysql.catalog.ForeignKey;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.state.State;
import org.lectern.grader.mysql.syntax.TableName;

/** Gives a table or a view another name. Foreign keys follow it. */
record Renamer(State state) {
  void checkFree(Relation relation, TableName name) {
    String database = state.database(name.database()).name();
    Names.check(name.name(), 1103);
    boolean temporary = relation instanceof Table table && table.temporary();
    if (state
        .catalog()
        .find(database, name.name())
        .filter(other -> !temporary || (other instanceof Table table && table.temporary()))
        .isPresent()) {
      throw TableCreator.exists(name);
    }
  }

  void rename(Relation relation, TableName to) {
    checkFree(relation, to);
    String database = state.databaseOf(to);
    String name = Names.kept(to.name(), 1103);
    if (relation instanceof View view) {
      state.setCatalog(
          state
              .catalog()
              .replacing(
                  view,
                  new View(
                      database,
                      name,
                      view.columns(),
                      view.query(),
                      view.home(),
                      view.checkOption())));
      return;
    }
    Table table = (Table) relation;
    String stem = table.name() + "_ibfk_";
    List<ForeignKey> keys =
        table.foreignKeys().stream()
            .map(
                key ->
                    key.name().startsWith(stem)
                        ? key.withName(name + "_ibfk_" + key.name().substring(stem.length()))
                        : key)
            .toList();
    Table renamed =
        new Table(
            table.id(),
            database,
            name,
            table.columns(),
            table.indexes(),
            keys,
            table.checks(),
            table.temporary(),
            table.options());
    state.setCatalog(state.catalog().replacing(table, renamed));
    new ForeignKeys(state)
        .redirect(table, key -> key.withParent(database, name, key.parentColumns()));
  }
}
