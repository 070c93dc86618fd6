package org.lectern.grader.runtime.database.mysql.show;

import org.lectern.grader.runtime.database.catalog.EventDefinition;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.mysql.parse.VersionComments;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Writes the CREATE statement of a stored program, as SHOW CREATE does. */
public record ProgramText(StoredProgram program, ServerVariant variant) {
  public String create() {
    StoredProgram.Origin origin = program.origin();
    return "CREATE DEFINER="
        + Values.identifier(origin.user())
        + "@"
        + Values.identifier(origin.host())
        + " "
        + definition();
  }

  /** What follows CREATE and the definer. */
  public String definition() {
    String heading =
        program instanceof RoutineDefinition routine
            ? routine(routine)
            : program instanceof TriggerDefinition trigger
                ? " "
                    + trigger.moment()
                    + " ON "
                    + Values.identifier(trigger.table())
                    + " FOR EACH ROW "
                : event((EventDefinition) program);
    return program.kind()
        + " "
        + Values.identifier(program.name())
        + heading
        + VersionComments.closed(program.body().span());
  }

  private String routine(RoutineDefinition routine) {
    StringBuilder text = new StringBuilder("(" + routine.parameterText() + ")");
    Type returns = routine.returns();
    if (returns != null) {
      text.append(" RETURNS ").append(TableText.typeOf(returns, variant));
      if (returns.family() == TypeFamily.TEXT) {
        Collation collation = returns.collation();
        boolean implied =
            variant.has(ServerDifference.MYSQL_SHOW_FORMAT)
                && collation.name().equals(variant.defaultCollation().name());
        text.append(
            " CHARSET " + collation.charset() + (implied ? "" : " COLLATE " + collation.name()));
      }
    }
    RoutineDefinition.Characteristics said = routine.characteristics();
    if (!said.dataAccess().equals(RoutineDefinition.Characteristics.DEFAULT.dataAccess())) {
      text.append("\n    ").append(said.dataAccess());
    }
    return text.append(said.deterministic() ? "\n    DETERMINISTIC" : "")
        .append(said.security().equals("INVOKER") ? "\n    SQL SECURITY INVOKER" : "")
        .append(
            said.comment().isEmpty()
                ? ""
                : "\n    COMMENT " + Values.literal(said.comment(), Type.TEXT))
        .append('\n')
        .toString();
  }

  private static String event(EventDefinition event) {
    EventDefinition.Schedule schedule = event.schedule();
    return " ON SCHEDULE "
        + (schedule.every() == null
            ? "AT "
            : "EVERY " + schedule.every() + " " + schedule.unit() + " STARTS ")
        + Values.literal(schedule.starts(), Type.DATETIME)
        + (schedule.ends() == null ? "" : " ENDS " + Values.literal(schedule.ends(), Type.DATETIME))
        + (event.preserved() ? " ON COMPLETION PRESERVE" : " ON COMPLETION NOT PRESERVE")
        + (event.enabled() ? " ENABLE" : " DISABLE")
        + (event.comment().isEmpty()
            ? ""
            : " COMMENT " + Values.literal(event.comment(), Type.TEXT))
        + " DO ";
  }
}
