package org.lectern.grader.runtime.database.mysql.show;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Runs SHOW and DESCRIBE. */
public record ShowStatements(SessionState state, QueryCompiler compiler) {
  public StatementResult run(Command.Show show) {
    String pattern = show.like() == null ? "" : " (" + show.like() + ")";
    ShowResult output =
        switch (show.subject()) {
          case DATABASES -> databases(pattern);
          case TABLES -> tables(state.database(show.database()), pattern, show.full());
          case COLUMNS -> columns(shapeOf(relation(show)), show.full());
          case INDEX -> indexes(shapeOf(relation(show)));
          case CREATE_TABLE, CREATE_VIEW -> definition(relation(show), show.subject());
          case CREATE_DATABASE -> definition(state.database(show.database()));
          case CREATE_PROCEDURE,
              CREATE_FUNCTION,
              CREATE_TRIGGER,
              CREATE_EVENT,
              PROCEDURE_STATUS,
              FUNCTION_STATUS,
              TRIGGERS,
              EVENTS ->
              new ProgramListings(state).show(show);
          case VARIABLES -> variables();
          case WARNINGS, ERRORS -> warnings(show.subject() == Command.Subject.ERRORS);
        };
    return output.filter(show.like(), show.where(), compiler).result();
  }

  private Relation relation(Command.Show show) {
    TableName name = requireNonNull(show.table());
    return state.resolve(
        show.database() == null ? name : new TableName(name.span(), show.database(), name.name()));
  }

  private ShowResult databases(String pattern) {
    ShowResult output = new ShowResult("Database" + pattern);
    state.catalog().databaseNames().stream().sorted().forEach(output::add);
    return output;
  }

  private ShowResult tables(DatabaseDefinition database, String pattern, boolean full) {
    String heading = "Tables_in_" + database.name() + pattern;
    ShowResult output = full ? new ShowResult(heading, "Table_type") : new ShowResult(heading);
    List<Relation> relations = new ArrayList<>(state.catalog().relations(database.name()));
    relations.removeIf(Relation::temporary);
    relations.sort(Comparator.comparing(Relation::name));
    for (Relation each : relations) {
      if (full) {
        output.add(each.name(), each instanceof ViewDefinition ? "VIEW" : "BASE TABLE");
      } else {
        output.add(each.name());
      }
    }
    return output;
  }

  TableDefinition shapeOf(Relation relation) {
    if (relation instanceof TableDefinition table) {
      return table;
    }
    String name = Values.identifier(relation.database()) + "." + Values.identifier(relation.name());
    List<Column> columns = new ArrayList<>();
    for (ResultColumn column :
        compiler.columnsOfView(
            (Query) MySqlParser.statement("SELECT * FROM " + name, state.variant()))) {
      Column origin = column.origin();
      Object blank = column.nullable() ? null : ColumnCoercion.blank(column.type());
      columns.add(
          Column.plain(column.name(), column.type().storable(), column.nullable())
              .withDefault(
                  origin == null || origin.autoIncrement() ? blank : origin.defaultValue(), null));
    }
    return TableDefinition.ofColumns(relation.database(), relation.name(), columns);
  }

  private ShowResult columns(TableDefinition table, boolean full) {
    TableText text = new TableText(table, state.variant());
    ShowResult output =
        full
            ? new ShowResult(
                "Field",
                "Type",
                "Collation",
                "Null",
                "Key",
                "Default",
                "Extra",
                "Privileges",
                "Comment")
            : new ShowResult("Field", "Type", "Null", "Key", "Default", "Extra");
    for (Column column : table.columns()) {
      Type type = column.type();
      String nullable = column.nullable() ? "YES" : "NO";
      String value = text.defaultOf(column, false);
      if (full) {
        String collation =
            type.family() == TypeFamily.TEXT && type.base() != DataType.JSON
                ? type.collation().name()
                : null;
        output.add(
            column.name(),
            text.typeOf(column),
            collation,
            nullable,
            key(table, column),
            value,
            text.extraOf(column),
            "select,insert,update,references",
            column.comment());
      } else {
        output.add(
            column.name(),
            text.typeOf(column),
            nullable,
            key(table, column),
            value,
            text.extraOf(column));
      }
    }
    return output;
  }

  static String key(TableDefinition table, Column column) {
    if (table.clusteredKey().filter(key -> key.columns().contains(column.name())).isPresent()) {
      return "PRI";
    }
    List<Index> led =
        table.indexes().stream()
            .filter(index -> index.columns().get(0).equals(column.name()))
            .toList();
    return led.stream().anyMatch(index -> index.isUnique() && index.parts().size() == 1)
        ? "UNI"
        : led.isEmpty() ? "" : "MUL";
  }

  private ShowResult indexes(TableDefinition table) {
    ShowResult output =
        new ShowResult(
            "Table",
            "Non_unique",
            "Key_name",
            "Seq_in_index",
            "Column_name",
            "Collation",
            "Cardinality",
            "Sub_part",
            "Packed",
            "Null",
            "Index_type",
            "Comment",
            "Index_comment",
            "Ignored");
    if (isMySql()) {
      output = output.endingWith("Visible", "Expression");
    }
    // InnoDB's estimate for a small table is its count of rows, whatever the column holds.
    Long rows = table.indexes().isEmpty() ? null : (Long) (long) state.storage().rows(table).size();
    for (Index index : table.indexes()) {
      boolean words = index.kind() == KeyKind.FULLTEXT;
      long place = 0;
      for (Index.Part part : index.parts()) {
        output.add(
            table.name(),
            Values.of(!index.isUnique()),
            index.name(),
            ++place,
            part.column(),
            words ? null : part.descending() ? "D" : "A",
            words ? null : rows,
            part.prefix() == 0 ? null : (Object) (long) part.prefix(),
            null,
            table.column(part.column()).nullable() ? "YES" : "",
            words ? "FULLTEXT" : "BTREE",
            "",
            "",
            isMySql() ? "YES" : "NO");
      }
    }
    return output;
  }

  private ShowResult definition(Relation relation, Command.Subject subject) {
    if (relation instanceof ViewDefinition view) {
      String text =
          "CREATE ALGORITHM=UNDEFINED DEFINER=`root`@`localhost` SQL SECURITY DEFINER VIEW "
              + Values.identifier(view.name())
              + " AS "
              + view.query().span().text()
              + (view.checkOption() ? " WITH CASCADED CHECK OPTION" : "");
      return new ShowResult("View", "Create View", "character_set_client", "collation_connection")
          .add(view.name(), text, "utf8mb4", state.variant().defaultCollation().name());
    }
    if (subject == Command.Subject.CREATE_VIEW) {
      throw SqlError.invalid(1347, "'" + relation.name() + "' is a table, not a view.");
    }
    TableDefinition table = (TableDefinition) relation;
    return new ShowResult("Table", "Create Table")
        .add(table.name(), new TableText(table, state.variant()).create(state.counter(table)));
  }

  private boolean isMySql() {
    return state.has(ServerDifference.MYSQL_SHOW_FORMAT);
  }

  private ShowResult definition(DatabaseDefinition database) {
    Collation collation = database.collation();
    return new ShowResult("Database", "Create Database")
        .add(
            database.name(),
            "CREATE DATABASE "
                + Values.identifier(database.name())
                + " /*!40100 DEFAULT CHARACTER SET "
                + collation.charset()
                + (isMySql() && TableText.isImplied(collation)
                    ? ""
                    : " COLLATE " + collation.name())
                + (isMySql() ? " */ /*!80016 DEFAULT ENCRYPTION='N' */" : " */"));
  }

  private ShowResult variables() {
    ShowResult output = new ShowResult("Variable_name", "Value");
    state.environment().system().all().forEach((name, value) -> output.add(name, value));
    return output;
  }

  private ShowResult warnings(boolean onlyErrors) {
    ShowResult output = new ShowResult("Level", "Code", "Message");
    for (SessionEnvironment.Warning each : state.environment().warnings()) {
      if (!onlyErrors || each.level().equals("Error")) {
        output.add(each.level(), (long) each.number(), each.message());
      }
    }
    return output;
  }
}
