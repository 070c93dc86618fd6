package org.lectern.web.store.backup;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Values as text that is the same from either database, and loses nothing. */
final class BackupValues {
  private BackupValues() {}

  static @Nullable String read(ResultSet row, int column, int type) throws SQLException {
    Object value = isText(type) ? row.getString(column) : row.getObject(column);
    return value == null ? null : value.toString();
  }

  static void bind(PreparedBatch batch, int place, int type, @Nullable String text) {
    if (text == null) {
      batch.bindNull(place, type);
    } else {
      batch.bind(place, isText(type) ? text : parse(type, text));
    }
  }

  private static boolean isText(int type) {
    return type == Types.VARCHAR || type == Types.CHAR || type == Types.CLOB;
  }

  private static Object parse(int type, String text) {
    return switch (type) {
      case Types.BIGINT, Types.INTEGER, Types.SMALLINT -> Long.valueOf(text);
      case Types.DOUBLE -> Double.valueOf(text);
      case Types.DECIMAL, Types.NUMERIC -> new BigDecimal(text);
      case Types.BOOLEAN, Types.BIT -> Boolean.valueOf(text);
      default -> throw new IllegalStateException("A backup cannot hold the JDBC type " + type);
    };
  }
}
