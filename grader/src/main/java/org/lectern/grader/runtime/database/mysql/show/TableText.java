package org.lectern.grader.runtime.database.mysql.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a table's definition as SHOW CREATE TABLE does. */
public record TableText(TableDefinition table, ServerVariant variant) {
  /** The statement, given the table's next AUTO_INCREMENT value. */
  public String create(long counter) {
    List<String> lines = new ArrayList<>();
    table.columns().forEach(column -> lines.add(column(column)));
    table.indexes().forEach(index -> lines.add(index(index)));
    table.options().expressionKeys().forEach(key -> lines.add(index(key)));
    table.foreignKeys().forEach(key -> lines.add(foreignKey(key)));
    table.checks().stream()
        .filter(check -> !check.onColumn())
        .sorted(Comparator.comparing(check -> isMySql() ? check.name() : ""))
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
        + (isMySql() && isImplied(options.collation())
            ? ""
            : " COLLATE=" + options.collation().name())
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
            .map(new ExpressionText(table, variant)::of)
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
    ExpressionText text = new ExpressionText(table, variant);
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
      String text = new ExpressionText(table, variant).of(expression);
      if (isMySql()) {
        return isNow(column) ? now(type) : quoted ? "(" + text + ")" : text;
      }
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
    if (isMySql()) {
      String literal = Values.literal(text, Type.TEXT);
      return !quoted ? text : type.base().capacity() > 0 ? "(_utf8mb4" + literal + ")" : literal;
    }
    return !type.isNumber() && (quoted || type.base().capacity() > 0)
        ? Values.literal(text, Type.TEXT)
        : text;
  }

  /** The type as DESCRIBE shows it. MySQL shows an integer's width only where it has a meaning. */
  public String typeOf(Column column) {
    return typeOf(column.type(), variant);
  }

  static String typeOf(Type type, ServerVariant variant) {
    boolean meaningful =
        type.zerofill() || type.base() == DataType.BIT || type.sql().equals("tinyint(1)");
    return variant.has(ServerDifference.MYSQL_SHOW_FORMAT)
            && type.family() == TypeFamily.INTEGER
            && !meaningful
        ? type.sql().replaceFirst("\\(\\d+\\)", "")
        : type.sql();
  }

  /** What DESCRIBE shows under Extra. */
  public @Nullable String extraOf(Column column) {
    String extra = extraText(column);
    // A table without an id is only the shape of a view.
    return extra.isEmpty() && isMySql() && table.temporary() && table.id() != 0 ? null : extra;
  }

  private String extraText(Column column) {
    if (column.generated() != null) {
      return column.stored() ? "STORED GENERATED" : "VIRTUAL GENERATED";
    }
    String computed = isMySql() && column.defaultExpression() != null ? "DEFAULT_GENERATED " : "";
    return column.autoIncrement()
        ? "auto_increment"
        : (computed + (column.onUpdateNow() ? "on update " + now(column.type()) : "")).strip();
  }

  /**
   * Whether MySQL leaves the collation unsaid: it is the default of a character set other than
   * utf8mb4.
   */
  static boolean isImplied(Collation collation) {
    return !collation.charset().equals("utf8mb4")
        && Collation.ofCharset(collation.charset()).name().equals(collation.name());
  }

  private boolean isMySql() {
    return variant.has(ServerDifference.MYSQL_SHOW_FORMAT);
  }

  private static boolean isNow(Column column) {
    return column.type().base().name().matches("DATETIME|TIMESTAMP")
        && column.defaultExpression() instanceof Expression.Call call
        && call.name().matches("NOW|CURRENT_TIMESTAMP|LOCALTIME(STAMP)?");
  }

  private String now(Type type) {
    if (isMySql()) {
      return "CURRENT_TIMESTAMP" + (type.scale() == 0 ? "" : "(" + type.scale() + ")");
    }
    return "current_timestamp(" + (type.scale() == 0 ? "" : type.scale()) + ")";
  }

  private String column(Column column) {
    Type type = column.type();
    StringBuilder text = new StringBuilder(Values.identifier(column.name()) + " " + typeOf(column));
    if (type.family() == TypeFamily.TEXT
        && type.base() != DataType.JSON
        && !type.collation().name().equals(table.options().collation().name())) {
      text.append(
          " CHARACTER SET " + type.collation().charset() + " COLLATE " + type.collation().name());
    } else if (isMySql()
        && type.family() == TypeFamily.TEXT
        && type.base() != DataType.JSON
        && !isImplied(type.collation())
        && !type.collation().equals(variant.defaultCollation())) {
      text.append(" COLLATE " + type.collation().name());
    }
    if (column.generated() != null) {
      text.append(
          " GENERATED ALWAYS AS ("
              + new ExpressionText(table, variant).of(column.generated())
              + (column.stored() ? ") STORED" : ") VIRTUAL"));
      text.append(isMySql() && !column.nullable() ? " NOT NULL" : "");
    } else {
      String value = defaultOf(column, true);
      text.append(
          !column.nullable() ? " NOT NULL" : type.base() == DataType.TIMESTAMP ? " NULL" : "");
      text.append(
          value != null
              ? " DEFAULT " + value
              : column.nullable() && !(isMySql() && type.base().name().matches(".*(TEXT|BLOB)"))
                  ? " DEFAULT NULL"
                  : "");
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
    return " CHECK ("
        + new ExpressionText(table, variant).of(check.condition())
        + (check.enforced() ? ")" : isMySql() ? ") /*!80016 NOT ENFORCED */" : ") NOT ENFORCED");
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
        !isMySql()
            && index.kind() == KeyKind.UNIQUE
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

  private String action(String event, Action action) {
    return action == (isMySql() ? Action.NO_ACTION : Action.RESTRICT)
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }

  static String names(List<String> columns) {
    return columns.stream().map(Values::identifier).collect(Collectors.joining(", ", "(", ")"));
  }
}
