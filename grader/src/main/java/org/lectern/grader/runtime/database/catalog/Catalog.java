package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.text.Spelling;

/** The databases, tables, views and users. It is immutable, and names ignore letter case. */
public record Catalog(
    List<DatabaseDefinition> databases, List<Relation> relations, List<DatabaseUser> users) {
  public static final Catalog EMPTY = new Catalog(List.of(), List.of(), List.of());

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
    return SqlError.invalid(1046, "No database is selected. Choose one with USE.");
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
        databases, Stream.concat(relations.stream(), Stream.of(added)).toList(), users);
  }

  public Catalog replacing(Relation old, Relation changed) {
    return new Catalog(
        databases, relations.stream().map(each -> each == old ? changed : each).toList(), users);
  }

  public Catalog without(Relation dropped) {
    return new Catalog(
        databases, relations.stream().filter(each -> each != dropped).toList(), users);
  }

  public Catalog withDatabases(List<DatabaseDefinition> all) {
    return new Catalog(List.copyOf(all), relations, users);
  }

  public Catalog withUsers(List<DatabaseUser> all) {
    return new Catalog(databases, relations, List.copyOf(all));
  }
}
