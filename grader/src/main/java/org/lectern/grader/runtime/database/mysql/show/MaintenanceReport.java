package org.lectern.grader.runtime.database.mysql.show;

import java.util.Locale;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.TableName;

/** What ANALYZE, CHECK, OPTIMIZE and REPAIR TABLE say. A table here never needs any of them. */
public final class MaintenanceReport {
  private MaintenanceReport() {}

  public static StatementResult of(Command.Maintain command, SessionState state) {
    ShowResult output = new ShowResult("Table", "Op", "Msg_type", "Msg_text");
    String verb = command.verb().toLowerCase(Locale.ROOT);
    for (TableName table : command.tables()) {
      String name = state.databaseOf(table) + "." + table.name().toLowerCase(Locale.ROOT);
      Relation found = state.find(table);
      boolean innoDb = found instanceof TableDefinition stored && stored.isTransactional();
      if (found == null) {
        output.add(name, verb, "Error", "Table '" + name + "' doesn't exist");
      } else if (innoDb && verb.equals("repair")) {
        output.add(name, verb, "note", "The storage engine for the table doesn't support repair");
        continue;
      } else if (innoDb && verb.equals("optimize")) {
        output.add(
            name,
            verb,
            "note",
            "Table does not support optimize, doing recreate + analyze instead");
      }
      output.add(name, verb, "status", found == null ? "Operation failed" : "OK");
    }
    return output.result();
  }
}
