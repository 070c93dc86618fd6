package org.lectern.grader.runtime.database.mysql.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.EventDefinition;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.DeclaredType;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/**
 * Runs CREATE, ALTER and DROP of stored programs. A body's tables are looked up only when it runs.
 */
public record ProgramDefinitions(
    SessionState state, QueryCompiler compiler, StatementRunner runner) {
  private static final int MOST_PROGRAMS = 500;

  /** The type of a parameter, a variable or a result. */
  static Type typeOf(SessionState state, String database, TypeName type, String name) {
    Collation collation =
        state
            .catalog()
            .database(database)
            .map(DatabaseDefinition::collation)
            .orElse(Collation.DEFAULT);
    try {
      return DeclaredType.of(type, collation, name, state.variant());
    } catch (SqlError error) {
      throw error.at(type.span());
    }
  }

  public void run(Definition.OfProgram definition) {
    if (definition instanceof Definition.CreateRoutine create) {
      add(create.header(), routine(create), null, false);
    } else if (definition instanceof Definition.CreateTrigger create) {
      add(create.header(), trigger(create), create.neighbour(), create.precedes());
    } else if (definition instanceof Definition.AlterRoutine alter) {
      RoutineDefinition old = (RoutineDefinition) resolve(alter.name());
      replace(old, old.with(old.characteristics().with(alter.characteristics())));
    } else if (definition instanceof Definition.DefineEvent event) {
      event(event);
    } else {
      drop((Definition.DropProgram) definition);
    }
  }

  private RoutineDefinition routine(Definition.CreateRoutine create) {
    ProgramName name = create.header().name();
    String database = state.database(name.database()).name();
    RoutineDefinition.Characteristics characteristics =
        RoutineDefinition.Characteristics.DEFAULT.with(create.characteristics());
    if (create.returns() != null) {
      FunctionRules.checkBody(create.body(), runner);
      checkSafeToLog(name, characteristics);
    }
    return new RoutineDefinition(
        database,
        name.name(),
        origin(create.header()),
        create.parameters().stream()
            .map(
                each ->
                    new RoutineDefinition.Parameter(
                        each.mode(),
                        each.name(),
                        typeOf(state, database, each.type(), each.name())))
            .toList(),
        create.parameterText(),
        create.returns() == null ? null : typeOf(state, database, create.returns(), name.name()),
        characteristics,
        create.body());
  }

  private void checkSafeToLog(
      ProgramName function, RoutineDefinition.Characteristics characteristics) {
    if (state.has(ServerDifference.BINARY_LOG)
        && !state.isRestoring()
        && !state.environment().system().trustsFunctions()
        && !characteristics.deterministic()
        && !List.of("NO SQL", "READS SQL DATA").contains(characteristics.dataAccess())) {
      throw SqlError.invalid(
              1418,
              "MySQL needs to know what this function does. After the type of its result, write DETERMINISTIC if the same arguments always give the same result, or READS SQL DATA if it reads tables.")
          .at(function.span());
    }
  }

  private TriggerDefinition trigger(Definition.CreateTrigger create) {
    FunctionRules.checkBody(create.body(), runner);
    ProgramName name = create.header().name();
    String database = state.database(name.database()).name();
    TableName typed = create.table();
    TableDefinition table =
        state.table(
            typed.database() == null ? new TableName(typed.span(), database, typed.name()) : typed);
    if (table.temporary()) {
      throw SqlError.invalid(1361, "A temporary table cannot have a trigger.").at(typed.span());
    } else if (!table.database().equals(database)) {
      throw SqlError.invalid(1435, "A trigger must be in the same database as its table.")
          .at(name.span());
    }
    for (Expression.TriggerColumn column : create.body().find(Expression.TriggerColumn.class)) {
      if (table.position(column.name()) < 0 && !state.isRestoring()) {
        throw table.noColumn(1054, column.name()).at(column.span());
      }
    }
    return new TriggerDefinition(
        database,
        name.name(),
        origin(create.header()),
        table.name(),
        create.moment(),
        create.body());
  }

  private void event(Definition.DefineEvent define) {
    ProgramName name = define.header().name();
    EventDefinition old = define.alters() ? (EventDefinition) resolve(name) : null;
    EventDefinition event =
        new EventBuilder(state, compiler).build(define, old, origin(define.header()));
    StoredProgram namesake = existing(event);
    if (old == null) {
      add(define.header(), event, null, false);
    } else if (define.newName() != null && namesake != null) {
      throw namesake == old
          ? SqlError.invalid(1551, "The event has this name already.")
          : exists(define.newName());
    } else {
      replace(old, event);
    }
  }

  private void drop(Definition.DropProgram drop) {
    if (drop.name().database() == null) {
      state.database(null);
    }
    try {
      StoredProgram dropped = resolve(drop.name());
      state.setCatalog(
          state
              .catalog()
              .withPrograms(
                  state.catalog().programs().stream().filter(each -> each != dropped).toList()));
    } catch (SqlError missing) {
      state.refuseUnless(drop.ifExists(), missing);
    }
  }

  /** Adds a program last, or a trigger beside the one that it names. */
  private void add(
      Definition.ProgramHeader header,
      StoredProgram program,
      @Nullable String neighbour,
      boolean precedes) {
    checkVariables(program);
    StoredProgram old = existing(program);
    if (old != null && !header.orReplace()) {
      state.refuseUnless(header.ifNotExists(), exists(header.name()));
      return;
    }
    List<StoredProgram> all = new ArrayList<>(state.catalog().programs());
    all.removeIf(each -> each == old);
    if (all.size() >= MOST_PROGRAMS) {
      throw SqlError.limit("There can be at most " + MOST_PROGRAMS + " stored programs.");
    }
    all.add(
        neighbour == null
            ? all.size()
            : placeOf(neighbour, (TriggerDefinition) program, all) + (precedes ? 0 : 1),
        program);
    state.setCatalog(state.catalog().withPrograms(all));
  }

  private int placeOf(String neighbour, TriggerDefinition trigger, List<StoredProgram> all) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof TriggerDefinition other
          && other.name().equalsIgnoreCase(neighbour)
          && other.database().equals(trigger.database())
          && other.table().equals(trigger.table())
          && other.moment().equals(trigger.moment())) {
        return i;
      }
    }
    throw SqlError.invalid(
        state.variant().errorNumber(4031, 3011),
        "'%s' has no %s trigger '%s'.".formatted(trigger.table(), trigger.moment(), neighbour));
  }

  /** A name after SET that was not declared is taken for a system variable, which must exist. */
  private void checkVariables(StoredProgram program) {
    for (ProgramStatement.DeclareVariables declare :
        program.body().find(ProgramStatement.DeclareVariables.class)) {
      typeOf(state, program.database(), declare.type(), declare.variables().get(0).name());
    }
    for (Command.Setting setting : program.body().find(Command.Setting.class)) {
      try {
        if (setting.system() && !setting.span().text().startsWith("@@")) {
          state.environment().system().get(setting.name());
        }
      } catch (SqlError unknown) {
        throw SqlError.invalid(
                1193,
                "There is no variable '%s' here. DECLARE it after BEGIN%s."
                    .formatted(
                        setting.name(),
                        program instanceof TriggerDefinition
                            ? ", or write NEW." + setting.name() + " for a column"
                            : ""))
            .at(setting.span());
      }
    }
  }

  private StoredProgram.Origin origin(Definition.ProgramHeader header) {
    Command.Account definer = header.definer();
    return new StoredProgram.Origin(
        definer == null ? "root" : definer.user(),
        definer == null ? "localhost" : definer.host(),
        state.environment().system().get("sql_mode").toString());
  }

  private StoredProgram resolve(ProgramName name) {
    return state.catalog().resolve(name, state.environment().database());
  }

  private @Nullable StoredProgram existing(StoredProgram like) {
    return state.catalog().program(like.kind(), like.database(), like.name()).orElse(null);
  }

  private void replace(StoredProgram old, StoredProgram changed) {
    state.setCatalog(
        state
            .catalog()
            .withPrograms(
                state.catalog().programs().stream()
                    .map(each -> each == old ? changed : each)
                    .toList()));
  }

  private static SqlError exists(ProgramName name) {
    int number =
        switch (name.kind()) {
          case PROCEDURE, FUNCTION -> 1304;
          case TRIGGER -> 1359;
          case EVENT -> 1537;
        };
    return SqlError.invalid(
            number,
            "The %s '%s' exists already. To replace it, write DROP %s IF EXISTS %2$s first."
                .formatted(name.kind().noun(), name.name(), name.kind()))
        .at(name.span());
  }
}
