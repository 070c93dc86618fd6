package org.lectern.grader.runtime.database.mysql.show;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.EventDefinition;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Runs the SHOW statements about stored programs. */
record ProgramListings(SessionState state) {
  private static final String SETTINGS =
      "character_set_client,collation_connection,Database Collation";

  /** No time is recorded, so that a saved session shows the same as the one that it came from. */
  private static final String CREATED = SessionEnvironment.NOW.text(0);

  ShowResult show(Command.Show show) {
    return switch (show.subject()) {
      case TRIGGERS -> triggers(state.database(show.database()).name());
      case EVENTS -> events(state.database(show.database()).name());
      case PROCEDURE_STATUS -> routines(ProgramKind.PROCEDURE);
      case FUNCTION_STATUS -> routines(ProgramKind.FUNCTION);
      default -> {
        TableName name = requireNonNull(show.table());
        ProgramKind kind = ProgramKind.valueOf(show.subject().name().replace("CREATE_", ""));
        yield definition(
            state
                .catalog()
                .resolve(
                    new ProgramName(name.span(), kind, name.database(), name.name()),
                    state.environment().database()));
      }
    };
  }

  private ShowResult definition(StoredProgram program) {
    String text = new ProgramText(program, state.variant()).create();
    String mode = program.origin().sqlMode();
    return switch (program.kind()) {
      case PROCEDURE ->
          listing("Procedure,sql_mode,Create Procedure")
              .add(row(program, program.name(), mode, text));
      case FUNCTION ->
          listing("Function,sql_mode,Create Function")
              .add(row(program, program.name(), mode, text));
      case EVENT ->
          listing("Event,sql_mode,time_zone,Create Event")
              .add(row(program, program.name(), mode, "SYSTEM", text));
      case TRIGGER ->
          new ShowResult(
                  ("Trigger,sql_mode,SQL Original Statement," + SETTINGS + ",Created").split(","))
              .add(
                  Stream.concat(
                          Arrays.stream(row(program, program.name(), mode, text)),
                          Stream.of(CREATED + ".00"))
                      .toArray());
    };
  }

  private ShowResult triggers(String database) {
    ShowResult output =
        listing("Trigger,Event,Table,Statement,Timing,Created,sql_mode,Definer").likeOn("Table");
    state.catalog().programs(TriggerDefinition.class).stream()
        .filter(trigger -> trigger.database().equals(database))
        .sorted(
            Comparator.comparing(TriggerDefinition::table)
                .thenComparing(trigger -> trigger.moment().event())
                .thenComparing(trigger -> trigger.moment().timing()))
        .forEach(
            trigger ->
                output.add(
                    row(
                        trigger,
                        trigger.name(),
                        trigger.moment().event().name(),
                        trigger.table(),
                        trigger.body().span().text(),
                        trigger.moment().timing().name(),
                        CREATED + ".00",
                        trigger.origin().sqlMode(),
                        trigger.origin().definer())));
    return output;
  }

  private ShowResult routines(ProgramKind kind) {
    boolean language = state.has(ServerDifference.ROUTINES_SHOW_LANGUAGE);
    ShowResult output =
        listing(
                "Db,Name,Type,"
                    + (language ? "Language," : "")
                    + "Definer,Modified,Created,Security_type,Comment")
            .likeOn("Name");
    for (RoutineDefinition routine : byName(RoutineDefinition.class)) {
      if (routine.kind() == kind) {
        List<Object> values =
            new ArrayList<>(
                List.of(
                    routine.database(),
                    routine.name(),
                    kind.name(),
                    routine.origin().definer(),
                    CREATED,
                    CREATED,
                    routine.characteristics().security(),
                    routine.characteristics().comment()));
        values.addAll(3, language ? List.of("SQL") : List.of());
        output.add(row(routine, values.toArray()));
      }
    }
    return output;
  }

  private ShowResult events(String database) {
    ShowResult output =
        listing(
                "Db,Name,Definer,Time zone,Type,Execute at,Interval value,Interval field,Starts,Ends,Status,Originator")
            .likeOn("Name");
    for (EventDefinition event : byName(EventDefinition.class)) {
      EventDefinition.Schedule schedule = event.schedule();
      boolean once = schedule.every() == null;
      String starts = schedule.starts().text(0);
      if (event.database().equals(database)) {
        output.add(
            row(
                event,
                database,
                event.name(),
                event.origin().definer(),
                "SYSTEM",
                once ? "ONE TIME" : "RECURRING",
                once ? starts : null,
                schedule.every(),
                schedule.unit(),
                once ? null : starts,
                Values.print(schedule.ends(), Type.DATETIME),
                event.enabled() ? "ENABLED" : "DISABLED",
                1L));
      }
    }
    return output;
  }

  private <T extends StoredProgram> List<T> byName(Class<T> type) {
    return state.catalog().programs(type).stream()
        .sorted(
            Comparator.<T, String>comparing(StoredProgram::database)
                .thenComparing(StoredProgram::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static ShowResult listing(String headings) {
    return new ShowResult((headings + "," + SETTINGS).split(","));
  }

  /** The values, and then those for {@link #SETTINGS}. */
  private @Nullable Object[] row(StoredProgram program, @Nullable Object... values) {
    List<@Nullable Object> row = new ArrayList<>(Arrays.asList(values));
    row.add("utf8mb4");
    row.add(state.environment().system().get("collation_connection"));
    row.add(state.database(program.database()).collation().name());
    return row.toArray();
  }
}
