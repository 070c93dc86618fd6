package org.lectern.grader.sql.definition;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.sql.run.Bench;
import org.lectern.grader.sql.run.Script;

/**
 * Compares what two scripts leave defined.
 *
 * @param before the catalog that both start from
 * @param columns which of "named", "ordered" and "typed" the columns must be
 */
public record Definitions(Catalog before, List<String> columns) {
  /** Whether a script could change the catalog, or which database is in use. */
  public static boolean concern(Script script) {
    return script.statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Definition
                    || statement instanceof Command.Use
                    || statement instanceof Command.Execute
                    || !statement.find(Command.Account.class).isEmpty());
  }

  /** The first flaw. Each bench is as its script left it. */
  public Optional<Flaw> compare(Bench expected, Bench actual) {
    Catalog wanted = expected.catalog();
    Catalog given = actual.catalog();
    List<Table> touched =
        wanted.tables().stream()
            .filter(
                table -> !before.relations().contains(table) || !given.relations().contains(table))
            .toList();
    return new Outline(before, columns)
        .compare(wanted, given)
        .or(
            () ->
                touched.isEmpty()
                    ? Optional.empty()
                    : new Probes(expected, actual).compare(touched))
        .or(() -> first(touched, table -> new Details(before, table, twin(table, given)).compare()))
        .or(() -> Accounts.compare(before.users(), wanted.users(), given.users()))
        .or(() -> inUse(expected.database(), actual.database()));
  }

  private static Optional<Flaw> inUse(@Nullable String wanted, @Nullable String given) {
    return wanted == null || wanted.equals(given)
        ? Optional.empty()
        : Optional.of(
            Flaw.of(wanted + " is not the database in use afterwards", "USE chooses a database."));
  }

  /** The answer's table of the same name, which the outline has shown to exist. */
  private static Table twin(Table table, Catalog given) {
    return given.table(table.database(), table.name()).orElseThrow();
  }

  static <T> Optional<Flaw> first(Collection<T> items, Function<T, Optional<Flaw>> check) {
    for (T item : items) {
      Optional<Flaw> flaw = check.apply(item);
      if (flaw.isPresent()) {
        return flaw;
      }
    }
    return Optional.empty();
  }
}
