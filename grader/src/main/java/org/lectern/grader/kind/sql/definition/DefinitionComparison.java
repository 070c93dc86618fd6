package org.lectern.grader.kind.sql.definition;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
 */
public record DefinitionComparison(Schema before, List<String> columns) {
  /** Whether a script could change the catalog, or which database is in use. */
  public static boolean concern(SqlScript script) {
    return script.statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Definition
                    || statement instanceof Command.Use
                    || statement instanceof Command.Execute
                    || !statement.find(Command.Account.class).isEmpty());
  }

  /** The first flaw. Each bench is as its script left it. */
  public Optional<DefinitionDifference> compare(ScratchDatabase expected, ScratchDatabase actual) {
    Catalog old = before.catalog();
    Catalog wanted = expected.catalog();
    Catalog given = actual.catalog();
    List<TableDefinition> touched =
        wanted.tables().stream()
            .filter(table -> !old.relations().contains(table) || !given.relations().contains(table))
            .toList();
    return new SchemaOutlineComparison(old, columns)
        .compare(wanted, given)
        .or(
            () ->
                touched.isEmpty()
                    ? Optional.empty()
                    : new ProbeRunner(expected, actual).compare(touched))
        .or(
            () ->
                first(
                    touched,
                    table ->
                        new TableDetailComparison(before, table, twin(table, given)).compare()))
        .or(() -> AccountComparison.compare(old.users(), wanted.users(), given.users()))
        .or(() -> inUse(expected.database(), actual.database()));
  }

  private static Optional<DefinitionDifference> inUse(
      @Nullable String wanted, @Nullable String given) {
    return wanted == null || wanted.equals(given)
        ? Optional.empty()
        : Optional.of(
            DefinitionDifference.of(
                wanted + " is not the database in use afterwards", "USE chooses a database."));
  }

  /** The answer's table of the same name, which the outline has shown to exist. */
  private static TableDefinition twin(TableDefinition table, Catalog given) {
    return given.table(table.database(), table.name()).orElseThrow();
  }

  static <T> Optional<DefinitionDifference> first(
      Collection<T> items, Function<T, Optional<DefinitionDifference>> check) {
    for (T item : items) {
      Optional<DefinitionDifference> flaw = check.apply(item);
      if (flaw.isPresent()) {
        return flaw;
      }
    }
    return Optional.empty();
  }
}
