package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.text.Spelling;

/**
 * A table's definition. A row is an array with one value for each column.
 *
 * @param id names the stored rows; a definition that is altered gets a new one
 * @param indexes in MySQL's order: primary, unique, ordinary, full-text
 */
public record TableDefinition(
    long id,
    String database,
    String name,
    List<Column> columns,
    List<Index> indexes,
    List<ForeignKey> foreignKeys,
    List<CheckConstraint> checks,
    boolean temporary,
    Options options)
    implements Relation {
  /**
   * The table options, and the parts of a definition that change nothing in how rows are stored.
   */
  public record Options(
      String engine,
      Collation collation,
      String comment,
      @Nullable Partitioning partitioning,
      List<ExpressionKey> expressionKeys) {
    public Options(String engine, Collation collation, String comment) {
      this(engine, collation, comment, null, List.of());
    }

    public Options with(@Nullable Partitioning other, List<ExpressionKey> keys) {
      return new Options(engine, collation, comment, other, List.copyOf(keys));
    }
  }

  /** A table that is never stored. It only gives names to the values of some rows. */
  public static TableDefinition ofColumns(String database, String name, List<Column> columns) {
    return new TableDefinition(
        0,
        database,
        name,
        columns,
        List.of(),
        List.of(),
        List.of(),
        true,
        new Options("InnoDB", Collation.DEFAULT, ""));
  }

  /** The place of a column, whatever its letter case, or -1. */
  public int position(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(column)) {
        return i;
      }
    }
    return -1;
  }

  public int[] positions(List<String> names) {
    return names.stream().mapToInt(this::position).toArray();
  }

  /** The column of a name that the table is known to have. */
  public Column column(String column) {
    return columns.get(position(column));
  }

  /** As {@link #position}, but MySQL's error if there is no such column. */
  public int resolve(String column) {
    int position = position(column);
    if (position < 0) {
      throw noColumn(1054, column).worded("Unknown column '%s' in 'field list'", column);
    }
    return position;
  }

  public SqlError noColumn(int number, String column) {
    String hint = Spelling.suggestion(column, columnNames());
    return SqlError.invalid(number, "'" + name + "' has no column '" + column + "'." + hint);
  }

  /** The place of the AUTO_INCREMENT column, or -1. */
  public int autoIncrementPosition() {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).autoIncrement()) {
        return i;
      }
    }
    return -1;
  }

  public List<CheckConstraint> enforcedChecks() {
    return checks.stream().filter(CheckConstraint::enforced).toList();
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  public Optional<Index> primaryKey() {
    return indexes.stream().filter(index -> index.kind() == KeyKind.PRIMARY).findFirst();
  }

  /** The key that InnoDB keeps the rows in: the primary one, or a unique one without NULLs. */
  public Optional<Index> clusteredKey() {
    return indexes.stream()
        .filter(Index::isUnique)
        .filter(
            index ->
                index.kind() == KeyKind.PRIMARY
                    || index.parts().stream()
                        .allMatch(part -> part.prefix() == 0 && !column(part.column()).nullable()))
        .findFirst();
  }

  /** Whether it has transactions and foreign keys, which only InnoDB does. */
  public boolean isTransactional() {
    return options.engine().equals("InnoDB");
  }

  public TableDefinition withForeignKeys(List<ForeignKey> keys) {
    return new TableDefinition(
        id, database, name, columns, indexes, keys, checks, temporary, options);
  }
}
