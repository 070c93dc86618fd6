package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;

/** A foreign key. An action that was not typed is RESTRICT, or on MySQL NO ACTION. */
public record ForeignKey(
    String name,
    List<String> columns,
    String parentDatabase,
    String parentTable,
    List<String> parentColumns,
    Action onDelete,
    Action onUpdate) {
  public ForeignKey withName(String other) {
    return new ForeignKey(
        other, columns, parentDatabase, parentTable, parentColumns, onDelete, onUpdate);
  }

  public ForeignKey withParent(String database, String table, List<String> keyColumns) {
    return new ForeignKey(name, columns, database, table, keyColumns, onDelete, onUpdate);
  }

  public boolean refersTo(TableDefinition table) {
    return !table.temporary()
        && parentTable.equals(table.name())
        && parentDatabase.equals(table.database());
  }
}
