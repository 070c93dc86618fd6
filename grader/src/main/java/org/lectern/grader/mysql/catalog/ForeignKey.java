package org.lectern.grader.mysql.catalog;

import java.util.List;
import org.lectern.grader.mysql.syntax.TableElement.Action;

/** A foreign key. An action that was not typed is RESTRICT. */
public record ForeignKey(
    String name,
    List<String> columns,
    String parentDatabase,
    String parentTable,
    List<String> parentColumns,
    Action onDelete,
    Action onUpdate) {
  public boolean refersTo(Table table) {
    return !table.temporary()
        && parentTable.equals(table.name())
        && parentDatabase.equals(table.database());
  }
}
