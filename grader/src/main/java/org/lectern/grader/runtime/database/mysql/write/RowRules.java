package org.lectern.grader.runtime.database.mysql.write;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.DateRules;
import org.lectern.grader.runtime.database.mysql.function.PartitionFinder;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Applies a table's rules to one row: types, NOT NULL, defaults, generated values, CHECKs. */
public final class RowRules {
  private final TableDefinition table;
  private final SessionEnvironment environment;
  private final DateRules dates;
  private final @Nullable PartitionFinder partitions;
  private final @Nullable Scalar[] computed;
  private final List<Scalar> checks;

  /** The NOT NULL columns of the latest row that got neither a value nor a default. */
  private final BitSet leftOut = new BitSet();

  private boolean toleratesNulls;

  /** For the server's messages, which number the rows of a statement. */
  private int rowsSettled;

  public RowRules(TableDefinition table, SessionEnvironment environment) {
    this.table = table;
    this.environment = environment;
    this.partitions =
        table.options().partitioning() == null ? null : new PartitionFinder(table, environment);
    this.dates = new DateRules(environment);
    ScalarCompiler scalars = new ScalarCompiler(environment);
    this.computed = new Scalar[table.columns().size()];
    for (int i = 0; i < computed.length; i++) {
      Column column = table.columns().get(i);
      Expression source =
          column.generated() == null ? column.defaultExpression() : column.generated();
      computed[i] = source == null ? null : scalars.overRow(source, table);
    }
    this.checks =
        table.enforcedChecks().stream()
            .map(check -> scalars.overRow(check.condition(), table))
            .toList();
  }

  /**
   * Lets a NOT NULL column hold NULL, which a BEFORE trigger may replace, until {@link #settle}.
   */
  void tolerateNulls() {
    toleratesNulls = true;
  }

  /** Applies NOT NULL to a row that its BEFORE triggers have seen. */
  void settle(@Nullable Object[] row, boolean numberedLater) {
    rowsSettled++;
    if (!toleratesNulls) {
      return;
    }
    toleratesNulls = false;
    try {
      for (int i = 0; i < row.length; i++) {
        Column column = table.columns().get(i);
        if (row[i] == null && leftOut.get(i)) {
          setDefault(row, i);
        } else if (row[i] == null
            && column.generated() == null
            && !(column.autoIncrement() && numberedLater)) {
          set(row, i, null, Type.NULL);
        }
      }
    } finally {
      toleratesNulls = true;
      leftOut.clear();
    }
  }

  /** A row of the constant defaults. */
  public @Nullable Object[] newRow() {
    return table.columns().stream().map(Column::defaultValue).toArray();
  }

  /** Stores a value in a row, fitted to its column. */
  public void set(@Nullable Object[] row, int position, @Nullable Object value, Type from) {
    Column column = table.columns().get(position);
    if (value != null) {
      row[position] =
          new ColumnCoercion(
                  column.type(),
                  column.name(),
                  (number, message) ->
                      warn(numberFor(column, number), message, column, Values.text(value, from)))
              .fit(dates.rounded(value, from, column.type()), from);
      if (row[position] instanceof DateTime date && dates.forbids(date)) {
        environment.warn(
            1292, "The SQL mode allows no zero for the month or day in '" + column.name() + "'.");
        row[position] = DateTime.ZERO;
      }
    } else if (column.nullable() || (toleratesNulls && column.generated() == null)) {
      row[position] = null;
    } else if (column.type().base() == DataType.TIMESTAMP
        && !environment.has(ServerDifference.NO_NULL_FOR_TIMESTAMP)) {
      row[position] = environment.now();
    } else {
      warn(
          1048,
          "Column '" + column.name() + "' is NOT NULL, so it cannot be given NULL.",
          column,
          "");
      row[position] =
          column.type().base() == DataType.ENUM ? "" : ColumnCoercion.blank(column.type());
    }
  }

  /** In strict mode the warning is an error, which also gets the server's words. */
  private void warn(int number, String message, Column column, String value) {
    try {
      environment.warn(number, message);
    } catch (SqlError error) {
      String place = " for column '%1$s' at row %2$s";
      String format =
          switch (number) {
            case 1048 -> "Column '%s' cannot be null";
            case 1364 -> "Field '%s' doesn't have a default value";
            case 1406 -> "Data too long" + place;
            case 1264 -> "Out of range value" + place;
            case 1265 -> "Data truncated" + place;
            case 1292, 1366 -> "Incorrect %3$s value: '%4$s'" + place;
            default -> null;
          };
      throw format == null
          ? error
          : error.worded(format, column.name(), rowsSettled + 1, sortOf(column.type()), value);
    }
  }

  private static String sortOf(Type type) {
    return switch (type.family()) {
      case INTEGER, DECIMAL, DOUBLE, TIME -> type.family().name().toLowerCase(Locale.ROOT);
      case DATE_TIME -> type.base() == DataType.DATE ? "date" : "datetime";
      default -> "string";
    };
  }

  /**
   * MySQL numbers a text that is no number by the column's type, and MariaDB by how the text
   * starts.
   */
  private int numberFor(Column column, int number) {
    TypeFamily family = column.type().family();
    return number != 1265 && number != 1366
        ? number
        : environment
            .variant()
            .errorNumber(
                number,
                family == TypeFamily.DECIMAL ? 1366 : family == TypeFamily.DOUBLE ? 1265 : number);
  }

  /** Stores a column's default. The caller numbers an AUTO_INCREMENT column afterwards. */
  public void setDefault(@Nullable Object[] row, int position) {
    Column column = table.columns().get(position);
    Scalar source = computed[position];
    if (source != null && column.generated() == null) {
      set(row, position, source.evaluate(row), source.type());
    } else if (column.defaultValue() != null || column.nullable()) {
      row[position] = column.defaultValue();
    } else if (toleratesNulls && !column.isOptional()) {
      leftOut.set(position);
      row[position] = null;
    } else {
      if (!column.isOptional()) {
        warn(
            1364,
            "Column '" + column.name() + "' needs a value: it is NOT NULL and has no default.",
            column,
            "");
      }
      row[position] = ColumnCoercion.blank(column.type());
    }
  }

  /** Computes the generated columns. */
  public void generate(@Nullable Object[] row) {
    for (int i = 0; i < computed.length; i++) {
      Scalar source = computed[i];
      if (source != null && table.columns().get(i).generated() != null) {
        set(row, i, source.evaluate(row), source.type());
      }
    }
  }

  /** The first CHECK that is false for the row. One that is NULL lets the row in. */
  public Optional<CheckConstraint> brokenCheck(@Nullable Object[] row) {
    for (int i = 0; i < checks.size(); i++) {
      Object value = checks.get(i).evaluate(row);
      if (value != null && !Values.isTrue(value, checks.get(i).type())) {
        return Optional.of(table.enforcedChecks().get(i));
      }
    }
    return Optional.empty();
  }

  public void check(@Nullable Object[] row) {
    if (partitions != null && partitions.nameFor(row) == null) {
      throw SqlError.invalid(
          1526, "The table '" + table.name() + "' has no partition for the values of this row.");
    }
    CheckConstraint broken = brokenCheck(row).orElse(null);
    if (broken != null) {
      throw SqlError.invalid(
              environment.variant().errorNumber(4025),
              "A row of '%s' would break the constraint '%s': CHECK (%s)."
                  .formatted(table.name(), broken.name(), broken.condition().span().text()))
          .worded(
              environment.has(ServerDifference.MYSQL_ERROR_NUMBERS)
                  ? "Check constraint '%s' is violated."
                  : "CONSTRAINT `%s` failed for `%s`.`%s`",
              broken.name(),
              table.database(),
              table.name());
    }
  }
}
