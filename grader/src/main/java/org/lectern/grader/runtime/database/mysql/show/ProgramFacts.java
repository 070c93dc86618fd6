package org.lectern.grader.runtime.database.mysql.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.EventDefinition;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Type;

/** Lists stored programs for information_schema. */
final class ProgramFacts {
  private ProgramFacts() {}

  static Stream<SchemaRow> routines(SessionState state) {
    return state.catalog().programs(RoutineDefinition.class).stream()
        .map(
            routine ->
                typed(state, routine, routine.returns())
                    .with("ROUTINE_BODY PARAMETER_STYLE", "SQL")
                    .with(
                        "EXTERNAL_LANGUAGE",
                        state.has(ServerDifference.ROUTINES_SHOW_LANGUAGE) ? "SQL" : null)
                    .with("IS_DETERMINISTIC", routine.characteristics().deterministic())
                    .with("SQL_DATA_ACCESS", routine.characteristics().dataAccess())
                    .with("SECURITY_TYPE", routine.characteristics().security())
                    .with("ROUTINE_COMMENT", routine.characteristics().comment()));
  }

  /** A function's result is its parameter 0. */
  static Stream<SchemaRow> parameters(SessionState state) {
    return state.catalog().programs(RoutineDefinition.class).stream()
        .flatMap(
            routine ->
                Stream.concat(
                    Stream.ofNullable(routine.returns())
                        .map(type -> typed(state, routine, type).with("ORDINAL_POSITION", 0)),
                    routine.parameters().stream()
                        .map(
                            parameter ->
                                typed(state, routine, parameter.type())
                                    .with(
                                        "ORDINAL_POSITION",
                                        routine.parameters().indexOf(parameter) + 1)
                                    .with("PARAMETER_MODE", parameter.mode().name())
                                    .with("PARAMETER_NAME", parameter.name()))));
  }

  static Stream<SchemaRow> triggers(SessionState state) {
    Map<List<Object>, Integer> counts = new HashMap<>();
    return state.catalog().programs(TriggerDefinition.class).stream()
        .map(
            trigger ->
                program(state, trigger)
                    .with("EVENT_MANIPULATION", trigger.moment().event().name())
                    .with("ACTION_TIMING", trigger.moment().timing().name())
                    .with("EVENT_OBJECT_TABLE", trigger.table())
                    .with(
                        "ACTION_ORDER",
                        counts.merge(
                            List.of(trigger.database(), trigger.table(), trigger.moment()),
                            1,
                            Integer::sum))
                    .with("ACTION_ORIENTATION", "ROW")
                    .with("ACTION_REFERENCE_OLD_ROW", "OLD")
                    .with("ACTION_REFERENCE_NEW_ROW", "NEW"));
  }

  static Stream<SchemaRow> events(SessionState state) {
    return state.catalog().programs(EventDefinition.class).stream()
        .map(
            event -> {
              EventDefinition.Schedule schedule = event.schedule();
              boolean once = schedule.every() == null;
              return program(state, event)
                  .with("TIME_ZONE", "SYSTEM")
                  .with("EVENT_BODY", "SQL")
                  .with("EVENT_TYPE", once ? "ONE TIME" : "RECURRING")
                  .with(once ? "EXECUTE_AT" : "STARTS", schedule.starts())
                  .with("ENDS", schedule.ends())
                  .with("INTERVAL_VALUE", schedule.every())
                  .with("INTERVAL_FIELD", schedule.unit())
                  .with("STATUS", event.enabled() ? "ENABLED" : "DISABLED")
                  .with("ON_COMPLETION", event.preserved() ? "PRESERVE" : "NOT PRESERVE")
                  .with("EVENT_COMMENT", event.comment())
                  .with("ORIGINATOR", 1);
            });
  }

  private static SchemaRow typed(
      SessionState state, RoutineDefinition routine, @Nullable Type type) {
    SchemaRow row = program(state, routine).with("ROUTINE_TYPE", routine.kind().name());
    TableText text = new TableText(TableDefinition.ofColumns("", "", List.of()), state.variant());
    return type == null
        ? row.with("DATA_TYPE", "")
        : row.withType(type, text.typeOf(Column.plain("", type, true)));
  }

  private static SchemaRow program(SessionState state, StoredProgram program) {
    return new SchemaRow()
        .with(
            "SPECIFIC_SCHEMA ROUTINE_SCHEMA TRIGGER_SCHEMA EVENT_OBJECT_SCHEMA EVENT_SCHEMA",
            program.database())
        .with("SPECIFIC_NAME ROUTINE_NAME TRIGGER_NAME EVENT_NAME", program.name())
        .with("ROUTINE_DEFINITION ACTION_STATEMENT EVENT_DEFINITION", program.body().span().text())
        .with("CREATED LAST_ALTERED", SessionEnvironment.NOW)
        .with("SQL_MODE", program.origin().sqlMode())
        .with("DEFINER", program.origin().definer())
        .with("CHARACTER_SET_CLIENT", "utf8mb4")
        .with("COLLATION_CONNECTION", state.variant().defaultCollation().name())
        .with("DATABASE_COLLATION", state.database(program.database()).collation().name());
  }
}
