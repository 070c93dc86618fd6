package org.lectern.grader.runtime.database.mysql.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a table's definition as SHOW CREATE TABLE does. */
public record TableText(TableDefinition table) {
  /** The statement, given the table's next AUTO_INCREMENT value. */
  public String create(long counter) {
    List<String> lines = new ArrayList<>();
    table.columns().forEach(column -> lines.add(column(column)));
    table.indexes().forEach(index -> lines.add(index(index)));
    table.options().expressionKeys().forEach(key -> lines.add(index(key)));
    table.foreignKeys().forEach(key -> lines.add(foreignKey(key)));
    table.checks().stream()
        .filter(check -> !check.onColumn())
        .forEach(
            check -> lines.add("CONSTRAINT " + Values.identifier(check.name()) + check(check)));
    TableDefinition.Options options = table.options();
    return "CREATE "
        + (table.temporary() ? "TEMPORARY " : "")
        + "TABLE "
        + Values.identifier(table.name())
        + " (\n  "
        + String.join(",\n  ", lines)
        + "\n) ENGINE="
        + options.engine()
        + (counter > 1 && table.autoIncrementPosition() >= 0 ? " AUTO_INCREMENT=" + counter : "")
        + " DEFAULT CHARSET="
        + options.collation().charset()
        + " COLLATE="
        + options.collation().name()
        + (options.comment().isEmpty()
            ? ""
            : " COMMENT=" + Values.literal(options.comment(), Type.TEXT))
        + partitions(options.partitioning());
  }

  private String partitions(@Nullable Partitioning partitioning) {
    if (partitioning == null) {
      return "";
    }
    return partitioning.keys().stream()
            .map(new ExpressionText(table)::of)
            .collect(
                Collectors.joining(",", "\n PARTITION BY " + partitioning.method() + " (", ")\n"))
        + partitioning.partitions().stream()
            .map(
                each ->
                    each.span().equals(Span.NONE) ? "PARTITION " + each.name() : each.span().text())
            .collect(Collectors.joining(",\n ", "(", ")"));
  }

  private String index(ExpressionKey key) {
    String start =
        (key.unique() ? "UNIQUE KEY " : "KEY ") + Values.identifier(String.valueOf(key.name()));
    ExpressionText text = new ExpressionText(table);
    return key.parts().stream()
        .map(part -> part instanceof ColumnName ? text.of(part) : "(" + text.of(part) + ")")
        .collect(Collectors.joining(",", start + " (", ")"));
  }

  /** A column's default, with a constant in quotes or bare; null if it has none. */
  @Nullable String defaultOf(Column column, boolean quoted) {
    Expression expression = column.defaultExpression();
    Object value = column.defaultValue();
    Type type = column.type();
    if (expression != null) {
      String text = new ExpressionText(table).of(expression);
      return text.startsWith("current_timestamp(") && type.family() == TypeFamily.DATE_TIME
          ? now(type)
          : expression instanceof Expression.Call || expression instanceof ColumnName
              ? text
              : "(" + text + ")";
    }
    if (value == null) {
      return null;
    }
    if (type.base() == DataType.BIT) {
      return "b'" + Long.toBinaryString(((Number) value).longValue()) + "'";
    }
    String text = Values.text(value, type);
    return !type.isNumber() && (quoted || type.base().capacity() > 0)
        ? Values.literal(text, Type.TEXT)
        : text;
  }

  static String now(Type type) {
    return "current_timestamp(" + (type.scale() == 0 ? "" : type.scale()) + ")";
  }

  private String column(Column column) {
    Type type = column.type();
    StringBuilder text = new StringBuilder(Values.identifier(column.name()) + " " + type.sql());
    if (type.family() == TypeFamily.TEXT
        && !type.collation().name().equals(table.options().collation().name())) {
      text.append(
          " CHARACTER SET " + type.collation().charset() + " COLLATE " + type.collation().name());
    }
    if (column.generated() != null) {
      text.append(
          " GENERATED ALWAYS AS ("
              + new ExpressionText(table).of(column.generated())
              + (column.stored() ? ") STORED" : ") VIRTUAL"));
    } else {
      String value = defaultOf(column, true);
      text.append(
          !column.nullable() ? " NOT NULL" : type.base() == DataType.TIMESTAMP ? " NULL" : "");
      text.append(value != null ? " DEFAULT " + value : column.nullable() ? " DEFAULT NULL" : "");
    }
    text.append(column.onUpdateNow() ? " ON UPDATE " + now(type) : "");
    text.append(column.autoIncrement() ? " AUTO_INCREMENT" : "");
    text.append(column.invisible() ? " INVISIBLE" : "");
    text.append(
        column.comment().isEmpty()
            ? ""
            : " COMMENT " + Values.literal(column.comment(), Type.TEXT));
    table.checks().stream()
        .filter(check -> check.onColumn() && check.name().equalsIgnoreCase(column.name()))
        .forEach(check -> text.append(check(check)));
    return text.toString();
  }

  private String check(CheckConstraint check) {
    return " CHECK (" + new ExpressionText(table).of(check.condition()) + ")";
  }

  private String index(Index index) {
    String start =
        switch (index.kind()) {
          case PRIMARY -> "PRIMARY KEY";
          case INDEX -> "KEY " + Values.identifier(index.name());
          case UNIQUE, FULLTEXT, SPATIAL ->
              index.kind() + " KEY " + Values.identifier(index.name());
        };
    boolean hashed =
        index.kind() == KeyKind.UNIQUE
            && index.parts().stream()
                .anyMatch(
                    part ->
                        part.prefix() == 0 && table.column(part.column()).type().length() > 768);
    return start
        + index.parts().stream()
            .map(
                part ->
                    Values.identifier(part.column())
                        + (part.prefix() > 0 ? "(" + part.prefix() + ")" : "")
                        + (part.descending() ? " DESC" : ""))
            .collect(Collectors.joining(",", " (", ")"))
        + (hashed ? " USING HASH" : "");
  }

  private String foreignKey(ForeignKey key) {
    String database =
        key.parentDatabase().equals(table.database())
            ? ""
            : Values.identifier(key.parentDatabase()) + ".";
    return "CONSTRAINT "
        + Values.identifier(key.name())
        + " FOREIGN KEY "
        + names(key.columns())
        + " REFERENCES "
        + database
        + Values.identifier(key.parentTable())
        + " "
        + names(key.parentColumns())
        + action("DELETE", key.onDelete())
        + action("UPDATE", key.onUpdate());
  }

  private static String action(String event, Action action) {
    return action == Action.RESTRICT ? "" : " ON " + event + " " + action.name().replace('_', ' ');
  }

  static String names(List<String> columns) {
    return columns.stream().map(Values::identifier).collect(Collectors.joining(", ", "(", ")"));
  }
}
