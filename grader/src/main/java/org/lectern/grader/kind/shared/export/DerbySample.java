package org.lectern.grader.kind.shared.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** A MySQL sample's tables and rows, as a script for Derby. */
final class DerbySample {
  private static final int LONGEST_TEXT = 32_672;
  private static final int MOST_DIGITS = 31;
  private static final int ROWS_PER_INSERT = 50;

  private final Dialect derby = Engines.of(SqlDialect.DERBY).dialect();
  private final StringBuilder script =
      new StringBuilder("-- The tables and rows of schema.sql and data.sql, in Derby's SQL.\n");
  private final Set<String> losses = new TreeSet<>();

  DerbySample(Exercise exercise) {
    try (SqlSession sample =
        Engines.openSample(
            exercise,
            (file, error) -> new BrokenExerciseException(file + ": " + error.describe()))) {
      Catalog catalog = sample.catalog();
      catalog.tables().forEach(table -> create(table, sample.rows(table)));
      catalog.tables().forEach(table -> table.foreignKeys().forEach(key -> refer(table, key)));
      if (catalog.relations().size() > catalog.tables().size() || !catalog.programs().isEmpty()) {
        losses.add("views, triggers and routines");
      }
    }
  }

  String script() {
    return script.toString();
  }

  /** What the script lacks of the sample. */
  Set<String> losses() {
    return losses;
  }

  private void create(TableDefinition table, List<@Nullable Object[]> rows) {
    List<String> parts = new ArrayList<>();
    table.columns().forEach(column -> parts.add(column(column, table, rows)));
    for (Index key : table.indexes()) {
      if (key.isUnique()) {
        parts.add(
            (key.name().equals("PRIMARY") ? "PRIMARY KEY " : "UNIQUE ") + names(key.columns()));
      }
    }
    for (CheckConstraint check : table.enforcedChecks()) {
      String condition = check.condition().span().text().replace("`", "");
      if (MySqlOnly.in(condition).isEmpty()
          && table.columns().stream()
              .noneMatch(column -> isUnlike(column) && condition.contains(column.name()))) {
        parts.add("CHECK (" + condition + ")");
      } else {
        losses.add("the check " + check.name());
      }
    }
    script.append(
        "\nCREATE TABLE %s (\n  %s\n);\n"
            .formatted(name(table.name()), String.join(",\n  ", parts)));
    for (int from = 0; from < rows.size(); from += ROWS_PER_INSERT) {
      script.append(
          rows.subList(from, Math.min(rows.size(), from + ROWS_PER_INSERT)).stream()
              .map(
                  row ->
                      IntStream.range(0, row.length)
                          .mapToObj(i -> literal(row[i], table.columns().get(i).type()))
                          .collect(Collectors.joining(", ", "(", ")")))
              .collect(
                  Collectors.joining(
                      ",\n  ", "INSERT INTO " + name(table.name()) + " VALUES\n  ", ";\n")));
    }
  }

  /** Whether an expression would have to spell this column, or its values, in another way. */
  private boolean isUnlike(Column column) {
    return name(column.name()).startsWith("\"") || isTruth(column.type());
  }

  private String column(Column column, TableDefinition table, List<@Nullable Object[]> rows) {
    String text =
        name(column.name()) + " " + type(column.type()) + (column.nullable() ? "" : " NOT NULL");
    if (column.generated() != null || column.onUpdateNow()) {
      losses.add("the automatic values of " + table.name() + "." + column.name());
    }
    if (column.autoIncrement()) {
      int position = table.position(column.name());
      long highest =
          rows.stream()
              .map(row -> row[position])
              .mapToLong(value -> value instanceof Number number ? number.longValue() : 0)
              .max()
              .orElse(0);
      return text + " GENERATED BY DEFAULT AS IDENTITY (START WITH " + (highest + 1) + ")";
    } else if (column.defaultExpression() != null) {
      if (column
              .defaultExpression()
              .span()
              .text()
              .matches("(?i)\\(?(NOW|CUR|LOCALTIME)\\w*(\\(\\d?\\))?\\)?")
          && column.type().isTemporal()) {
        return text + " DEFAULT CURRENT_" + type(column.type());
      }
      losses.add("the default of " + table.name() + "." + column.name());
    }
    return column.defaultValue() == null || column.type().family() == TypeFamily.BYTES
        ? text
        : text + " DEFAULT " + literal(column.defaultValue(), column.type());
  }

  private void refer(TableDefinition table, ForeignKey key) {
    if (changesChildren(key.onUpdate())) {
      losses.add("ON UPDATE in the foreign keys of " + table.name());
    }
    script.append(
        "\nALTER TABLE %s ADD FOREIGN KEY %s REFERENCES %s %s%s;\n"
            .formatted(
                name(table.name()),
                names(key.columns()),
                name(key.parentTable()),
                names(key.parentColumns()),
                changesChildren(key.onDelete())
                    ? " ON DELETE " + key.onDelete().name().replace('_', ' ')
                    : ""));
  }

  private static boolean changesChildren(Action action) {
    return action == Action.CASCADE || action == Action.SET_NULL;
  }

  private static String type(Type type) {
    return switch (type.family()) {
      case INTEGER ->
          isTruth(type)
              ? "BOOLEAN"
              : type.base() == DataType.BIGINT || (type.base() == DataType.INT && type.unsigned())
                  ? "BIGINT"
                  : "INT";
      case DECIMAL ->
          "DECIMAL(%s, %s)".formatted(Math.min(type.length(), MOST_DIGITS), type.scale());
      case DOUBLE -> "DOUBLE";
      case BYTES -> "BLOB";
      case DATE_TIME -> type.base() == DataType.DATE ? "DATE" : "TIMESTAMP";
      case TIME -> "TIME";
      default ->
          "VARCHAR("
              + (type.base() == DataType.VARCHAR || type.base() == DataType.CHAR
                  ? Math.max(1, Math.min(type.length(), LONGEST_TEXT))
                  : LONGEST_TEXT)
              + ")";
    };
  }

  private static boolean isTruth(Type type) {
    return (type.base() == DataType.TINYINT || type.base() == DataType.BIT) && type.length() == 1;
  }

  private static String literal(@Nullable Object value, Type type) {
    if (value == null) {
      return "NULL";
    } else if (isTruth(type)) {
      return Values.isTrue(value, type) ? "TRUE" : "FALSE";
    } else if (value instanceof byte[] bytes) {
      return "CAST(X'" + HexFormat.of().formatHex(bytes) + "' AS BLOB)";
    } else if (value instanceof Number number) {
      return number instanceof BigDecimal exact ? exact.toPlainString() : number.toString();
    }
    return "'" + Values.text(value, type).replace("'", "''") + "'";
  }

  /** Derby reads a name without quotes in capitals. */
  private String name(String name) {
    String spelt = derby.name(name.toUpperCase(Locale.ROOT));
    return spelt.startsWith("\"") ? spelt : name;
  }

  private String names(List<String> names) {
    return names.stream().map(this::name).collect(Collectors.joining(", ", "(", ")"));
  }
}
