package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.text.Spelling;

/**
 * The databases, tables, views, stored programs and users. It is immutable, and names ignore letter
 * case.
 */
public record Catalog(
    List<DatabaseDefinition> databases,
    List<Relation> relations,
    List<DatabaseUser> users,
    List<StoredProgram> programs) {
  public static final Catalog EMPTY = new Catalog(List.of(), List.of(), List.of(), List.of());

  public Optional<DatabaseDefinition> database(String name) {
    return databases.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  public List<String> databaseNames() {
    return databases.stream().map(DatabaseDefinition::name).toList();
  }

  /** The table or view of this name. A temporary table hides a permanent one. */
  public Optional<Relation> find(String database, String name) {
    Relation found = null;
    for (Relation each : relations) {
      if (each.name().equalsIgnoreCase(name)
          && each.database().equalsIgnoreCase(database)
          && (found == null || each.temporary())) {
        found = each;
      }
    }
    return Optional.ofNullable(found);
  }

  /** As {@link #find}, but MySQL's error if there is none. */
  public Relation resolve(TableName name, @Nullable String currentDatabase) {
    String database = databaseOf(name, currentDatabase);
    Relation found = find(database, name.name()).orElse(null);
    if (found != null) {
      return found;
    }
    List<String> known = relations(database).stream().map(Relation::name).toList();
    throw SqlError.invalid(
            1146,
            "There is no table '%s' in the database '%s'.%s"
                .formatted(name.name(), database, Spelling.suggestion(name.name(), known)))
        .worded("Table '%s.%s' doesn't exist", database, name.name())
        .at(name.span());
  }

  /** The database of a table's name, in lower case. */
  public static String databaseOf(TableName name, @Nullable String currentDatabase) {
    String database = name.database() == null ? currentDatabase : name.database();
    if (database == null) {
      throw noDatabase().at(name.span());
    }
    return database.toLowerCase(Locale.ROOT);
  }

  public static SqlError noDatabase() {
    return SqlError.invalid(1046, "No database is selected. Choose one with USE.")
        .worded("No database selected");
  }

  public Optional<TableDefinition> table(String database, String name) {
    return find(database, name)
        .filter(TableDefinition.class::isInstance)
        .map(TableDefinition.class::cast);
  }

  public List<Relation> relations(String database) {
    return relations.stream().filter(each -> each.database().equalsIgnoreCase(database)).toList();
  }

  /** The tables of all databases, oldest first. */
  public List<TableDefinition> tables() {
    return relations.stream()
        .filter(TableDefinition.class::isInstance)
        .map(TableDefinition.class::cast)
        .toList();
  }

  public List<TableDefinition> tables(String database) {
    return tables().stream().filter(each -> each.database().equalsIgnoreCase(database)).toList();
  }

  public Catalog with(Relation added) {
    return new Catalog(
        databases, Stream.concat(relations.stream(), Stream.of(added)).toList(), users, programs);
  }

  /** A table's triggers follow it to its new name. */
  public Catalog replacing(Relation old, Relation changed) {
    List<StoredProgram> moved =
        programs.stream()
            .map(
                each ->
                    each instanceof TriggerDefinition trigger && trigger.isOn(old)
                        ? trigger.on(changed)
                        : each)
            .toList();
    return new Catalog(
        databases,
        relations.stream().map(each -> each == old ? changed : each).toList(),
        users,
        moved);
  }

  /** A table's triggers go with it. */
  public Catalog without(Relation dropped) {
    List<StoredProgram> kept =
        programs.stream()
            .filter(each -> !(each instanceof TriggerDefinition trigger && trigger.isOn(dropped)))
            .toList();
    return new Catalog(
        databases, relations.stream().filter(each -> each != dropped).toList(), users, kept);
  }

  /** The programs of a database that is left out go with it. */
  public Catalog withDatabases(List<DatabaseDefinition> all) {
    List<StoredProgram> kept =
        programs.stream()
            .filter(
                each -> all.stream().anyMatch(database -> database.name().equals(each.database())))
            .toList();
    return new Catalog(List.copyOf(all), relations, users, kept);
  }

  public Catalog withUsers(List<DatabaseUser> all) {
    return new Catalog(databases, relations, List.copyOf(all), programs);
  }

  /** The privileges on a routine that is left out go with it. */
  public Catalog withPrograms(List<StoredProgram> all) {
    Catalog changed = new Catalog(databases, relations, users, List.copyOf(all));
    Predicate<DatabaseUser.Permission> stays =
        each ->
            each.routine() == null
                || changed.program(each.routine(), each.database(), each.table()).isPresent();
    return changed.withUsers(
        users.stream()
            .map(user -> user.withPermissions(user.permissions().stream().filter(stays).toList()))
            .toList());
  }

  /** The routines, the triggers or the events of all databases. */
  public <T extends StoredProgram> List<T> programs(Class<T> type) {
    return programs.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public Optional<StoredProgram> program(ProgramKind kind, String database, String name) {
    for (StoredProgram each : programs) {
      if (each.kind() == kind
          && each.name().equalsIgnoreCase(name)
          && each.database().equalsIgnoreCase(database)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** As {@link #program}, but MySQL's error if there is none. */
  public StoredProgram resolve(ProgramName name, @Nullable String currentDatabase) {
    String database =
        databaseOf(new TableName(name.span(), name.database(), name.name()), currentDatabase);
    return program(name.kind(), database, name.name()).orElseThrow(() -> noProgram(name, database));
  }

  /** A table's triggers. Those of one moment are in the order in which they run. */
  public List<TriggerDefinition> triggers(TableDefinition table) {
    return programs(TriggerDefinition.class).stream().filter(each -> each.isOn(table)).toList();
  }

  /** Whether a query could change rows or the session, by calling a stored function. */
  public boolean hasFunctionWithEffects() {
    return programs.stream()
        .anyMatch(
            each ->
                each instanceof RoutineDefinition routine
                    && routine.returns() != null
                    && routine.hasEffects());
  }

  private SqlError noProgram(ProgramName name, String database) {
    int number =
        switch (name.kind()) {
          case PROCEDURE, FUNCTION -> 1305;
          case TRIGGER -> 1360;
          case EVENT -> 1539;
        };
    List<String> known =
        programs.stream()
            .filter(each -> each.kind() == name.kind() && each.database().equals(database))
            .map(StoredProgram::name)
            .toList();
    String hint =
        name.kind() == ProgramKind.PROCEDURE
                && program(ProgramKind.FUNCTION, database, name.name()).isPresent()
            ? " That is a function. Use it as a value, as in SELECT " + name.name() + "(...)."
            : Spelling.suggestion(name.name(), known);
    return SqlError.invalid(
            number,
            "There is no %s '%s' in the database '%s'.%s"
                .formatted(name.kind().noun(), name.name(), database, hint))
        .at(name.span());
  }
}
