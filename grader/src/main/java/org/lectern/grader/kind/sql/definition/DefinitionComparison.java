package org.lectern.grader.kind.sql.definition;

import static org.lectern.grader.kind.sql.definition.DefinitionDifference.first;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.run.ScratchDatabase;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;

/**
 * Compares what two scripts leave defined.
 *
 * @param before the schema that both start from
 * @param columns which of "named", "ordered" and "typed" the columns must be
 * @param assumed whether a dataset meets the exercise's assumptions
 */
public record DefinitionComparison(
    Schema before, List<String> columns, Predicate<Dataset> assumed) {
  /** Whether a script could change the catalog, or which database is in use. */
  public static boolean mayDefine(SqlScript script) {
    return script.statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Definition
                    || statement instanceof Command.Use
                    || statement instanceof Command.Execute
                    || !statement.find(Command.Account.class).isEmpty());
  }

  /** The first difference between the databases that the two scripts have left. */
  public Optional<DefinitionDifference> compare(ScratchDatabase expected, ScratchDatabase actual) {
    Catalog old = before.catalog();
    Catalog wanted = expected.session().catalog();
    Catalog given = actual.session().catalog();
    List<TableDefinition> touched =
        wanted.tables().stream()
            .filter(table -> !old.relations().contains(table) || !given.relations().contains(table))
            .toList();
    String wantedInUse = expected.session().database();
    String givenInUse = actual.session().database();
    // A schema is only a part of a table's name, so it does not matter which one is
    // current.
    boolean chooses = !before.dialect().traits().schemas();
    return new SchemaOutlineComparison(before.dialect(), old, columns)
        .compare(wanted, given)
        .or(() -> ProbeRunner.compare(expected, actual, touched))
        .or(() -> first(touched, table -> details(table, given)))
        .or(
            () ->
                new SchemaObjectComparison(before.dialect(), columns.contains("typed"))
                    .compare(expected.session().objects(), actual.session().objects()))
        .or(() -> TriggerComparison.compare(expected, actual, before, assumed))
        .or(() -> AccountComparison.compare(old.users(), wanted.users(), given.users()))
        .or(() -> chooses ? inUse(wantedInUse, givenInUse) : Optional.empty());
  }

  private static Optional<DefinitionDifference> inUse(
      @Nullable String wanted, @Nullable String given) {
    return wanted == null || wanted.equals(given)
        ? Optional.empty()
        : DefinitionDifference.of(
            wanted + " is not the database in use afterwards", "USE chooses a database.");
  }

  /** The outline has already shown that the answer has a table of this name. */
  private Optional<DefinitionDifference> details(TableDefinition table, Catalog given) {
    TableDefinition other = given.table(table.database(), table.name()).orElseThrow();
    return new TableDetailComparison(before, table, other).compare();
  }
}
