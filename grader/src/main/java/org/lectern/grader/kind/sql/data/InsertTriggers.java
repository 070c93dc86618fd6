package org.lectern.grader.kind.sql.data;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;

/** What the INSERT triggers do while a dataset is loaded, which its script must undo. */
final class InsertTriggers {
  private final Schema schema;
  private final Set<ColumnShape> replaced = new HashSet<>();
  private final Set<ColumnShape> updated = new HashSet<>();
  private final Set<TableShape> filled = new HashSet<>();

  InsertTriggers(Dataset data) {
    schema = data.schema();
    for (TableShape table : schema.tables()) {
      for (TriggerDefinition trigger : schema.catalog().triggers(table.definition())) {
        if (trigger.moment().event() == TriggerMoment.Event.INSERT && !data.rows(table).isEmpty()) {
          trigger.body().walk(node -> read(node, table));
        }
      }
    }
  }

  private void read(Node node, TableShape table) {
    if (node instanceof ProgramStatement.Assign assign
        && assign.target() instanceof Expression.TriggerColumn column) {
      Optional.ofNullable(table.column(column.name())).ifPresent(replaced::add);
    } else if (node instanceof Write.Insert insert) {
      Optional.ofNullable(schema.table(insert.table().name())).ifPresent(filled::add);
    } else if (node instanceof Write.Update update) {
      for (TableName name : update.tables().find(TableName.class)) {
        for (Write.Assignment set : update.assignments()) {
          Optional.ofNullable(schema.table(name.name()))
              .map(other -> other.column(set.column().name()))
              .ifPresent(updated::add);
        }
      }
    }
  }

  /** Whether they add rows to a table, so that it must be emptied and filled last. */
  boolean fill(TableShape table) {
    return filled.contains(table) && schema.referencesTo(table).isEmpty();
  }

  /** The columns to set again after each row is inserted. */
  List<ColumnShape> replacedIn(TableShape table) {
    return toRestore(table, replaced);
  }

  /** The columns to set again after all rows of all tables are inserted. */
  List<ColumnShape> updatedIn(TableShape table) {
    return toRestore(table, updated);
  }

  private static List<ColumnShape> toRestore(TableShape table, Set<ColumnShape> wrong) {
    return Collections.disjoint(table.columns(), wrong) || table.primaryKey().isEmpty()
        ? List.of()
        : table.columns().stream()
            .filter(column -> wrong.contains(column) || column.definition().onUpdateNow())
            .toList();
  }
}
