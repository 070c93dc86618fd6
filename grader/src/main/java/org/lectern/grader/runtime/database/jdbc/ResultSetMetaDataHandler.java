package org.lectern.grader.runtime.database.jdbc;

import java.sql.JDBCType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Implements {@link ResultSetMetaData}. */
record ResultSetMetaDataHandler(List<ResultColumn> columns) implements JdbcHandler {
  static ResultColumn column(List<ResultColumn> columns, int number) throws SQLException {
    if (number < 1 || number > columns.size()) {
      throw SqlExceptions.misuse(
          "Column Index out of range, "
              + number
              + (number < 1 ? " < 1. Columns are numbered from 1." : " > " + columns.size() + "."));
    }
    return columns.get(number - 1);
  }

  @Override
  public Object handle(Call call) throws SQLException {
    if (call.name().equals("getColumnCount")) {
      return columns.size();
    }
    ResultColumn column = column(columns, call.number(0));
    Column origin = column.origin();
    Type type = column.type();
    return switch (call.name()) {
      case "getColumnLabel" -> column.name();
      case "getColumnName" -> origin == null ? column.name() : origin.name();
      case "getColumnType" -> jdbcType(type).getVendorTypeNumber();
      case "getColumnTypeName" -> typeName(type);
      case "getColumnClassName" -> ColumnValues.classOf(type).getName();
      case "getColumnDisplaySize" -> type.width();
      case "getPrecision" -> precision(type);
      case "getScale" -> scale(type);
      case "getTableName" -> tableOf(origin).map(TableDefinition::name).orElse("");
      case "getCatalogName" -> tableOf(origin).map(TableDefinition::database).orElse("");
      case "getSchemaName" -> "";
      case "isNullable" ->
          column.nullable() ? ResultSetMetaData.columnNullable : ResultSetMetaData.columnNoNulls;
      case "isAutoIncrement" -> origin != null && origin.autoIncrement();
      case "isSigned" -> type.isNumber() && !type.unsigned();
      default -> call.unsupported();
    };
  }

  static int precision(Type type) {
    return type.family() == TypeFamily.INTEGER && jdbcType(type) != JDBCType.BIT
        ? type.wholeDigits()
        : type.length();
  }

  static int scale(Type type) {
    return type.family() == TypeFamily.DECIMAL ? type.scale() : 0;
  }

  static String typeName(Type type) {
    return switch (type.base()) {
      case ENUM, SET -> "CHAR";
      case DATE_TEXT -> "VARCHAR";
      case HEX -> "VARBINARY";
      default ->
          jdbcType(type) == JDBCType.BIT
              ? "BIT"
              : type.base().name()
                  + (type.unsigned() && type.base() != DataType.YEAR ? " UNSIGNED" : "");
    };
  }

  static JDBCType jdbcType(Type type) {
    return switch (type.base()) {
      case TINYINT -> ColumnValues.classOf(type) == Boolean.class ? JDBCType.BIT : JDBCType.TINYINT;
      case MEDIUMINT, INT -> JDBCType.INTEGER;
      case FLOAT -> JDBCType.REAL;
      case YEAR -> JDBCType.DATE;
      case DATETIME -> JDBCType.TIMESTAMP;
      case ENUM, SET -> JDBCType.CHAR;
      case TINYTEXT, DATE_TEXT -> JDBCType.VARCHAR;
      case TEXT, MEDIUMTEXT, LONGTEXT -> JDBCType.LONGVARCHAR;
      case TINYBLOB, HEX -> JDBCType.VARBINARY;
      case BLOB, MEDIUMBLOB, LONGBLOB -> JDBCType.LONGVARBINARY;
      default -> JDBCType.valueOf(type.base().name());
    };
  }

  /** Finds a column's table by identity, since two tables can have equal columns. */
  static Optional<TableDefinition> tableOf(@Nullable Column origin) {
    return MySqlBackend.current().session().catalog().tables().stream()
        .filter(table -> table.columns().stream().anyMatch(column -> column == origin))
        .findFirst();
  }
}
