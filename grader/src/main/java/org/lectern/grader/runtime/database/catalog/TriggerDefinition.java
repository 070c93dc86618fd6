package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;

/** A trigger on a table of its own database. Triggers run in the order of the catalog. */
public record TriggerDefinition(
    String database, String name, Origin origin, String table, TriggerMoment moment, Statement body)
    implements StoredProgram {
  @Override
  public ProgramKind kind() {
    return ProgramKind.TRIGGER;
  }

  public boolean isOn(Relation relation) {
    return !relation.temporary()
        && relation.name().equals(table)
        && relation.database().equals(database);
  }

  TriggerDefinition on(Relation other) {
    return new TriggerDefinition(database, name, origin, other.name(), moment, body);
  }
}
