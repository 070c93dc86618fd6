package org.lectern.grader.runtime.database.derby.engine;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyToken;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyTokens;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.Type;

/** The commands of Derby's client, ij, which are no SQL that Derby could run. */
final class IjCommands {
  private static final Pattern DESCRIBE = Pattern.compile("DESCRIBE \\S*");

  private IjCommands() {}

  /** Runs a statement, if it is such a command. */
  static Optional<StatementResult> run(Statement statement, DerbySession session)
      throws SQLException {
    if (statement instanceof Command.Other other) {
      return show(other, session);
    } else if (statement instanceof Command.Begin) {
      session.held().learner().setAutoCommit(false);
    } else if (statement instanceof Command.Commit) {
      Connection connection = session.held().learner();
      connection.commit();
      if (DerbyTokens.of(statement.span()).get(0).is("AUTOCOMMIT")) {
        connection.setAutoCommit(true);
      }
    } else if (statement instanceof Command.Rollback rollback && rollback.savepoint() == null) {
      session.held().learner().rollback();
    } else {
      return Optional.empty();
    }
    return Optional.of(StatementResult.affected(0, 0));
  }

  private static Optional<StatementResult> show(Command.Other command, DerbySession session)
      throws SQLException {
    if (DESCRIBE.matcher(command.words()).matches()) {
      return Optional.of(describe(command.span(), session));
    }
    Stream<Relation> relations = session.catalog().relations().stream();
    String words = command.words();
    List<DerbyToken> tokens = DerbyTokens.of(command.span());
    if (tokens.size() == 4 && tokens.get(2).is("IN") && tokens.get(3).isName()) {
      relations = relations.filter(relation -> relation.database().equals(tokens.get(3).name()));
      words = tokens.get(0).name() + " " + tokens.get(1).name();
    }
    return switch (words) {
      case "SHOW TABLES" -> Optional.of(names(relations.filter(TableDefinition.class::isInstance)));
      case "SHOW VIEWS" -> Optional.of(names(relations.filter(ViewDefinition.class::isInstance)));
      case "SHOW SCHEMAS" ->
          Optional.of(
              table(session.catalog().databaseNames().stream().map(List::of), "TABLE_SCHEM"));
      default -> Optional.empty();
    };
  }

  private static StatementResult names(Stream<Relation> relations) {
    return table(
        relations
            .sorted(Comparator.comparing(Relation::database).thenComparing(Relation::name))
            .map(relation -> List.of(relation.database(), relation.name())),
        "TABLE_SCHEM",
        "TABLE_NAME");
  }

  private static StatementResult describe(Span command, DerbySession session) throws SQLException {
    String name = command.text().substring("DESCRIBE".length());
    session.held().meter().begin();
    try (PreparedStatement all =
        session.held().learner().prepareStatement("SELECT * FROM " + name)) {
      return table(
          DerbyResults.columns(all.getMetaData(), true).stream()
              .map(
                  column ->
                      List.of(
                          column.name(),
                          DerbyTypes.sql(column.type()),
                          column.nullable() ? "YES" : "NO")),
          "COLUMN_NAME",
          "TYPE_NAME",
          "IS_NULLABLE");
    }
  }

  private static StatementResult table(Stream<List<String>> rows, String... headings) {
    return StatementResult.of(
        Stream.of(headings)
            .map(heading -> new ResultColumn(heading, Type.TEXT, false, null))
            .toList(),
        rows.<@Nullable Object[]>map(List::toArray).toList());
  }
}
