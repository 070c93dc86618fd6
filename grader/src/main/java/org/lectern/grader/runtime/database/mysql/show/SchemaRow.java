package org.lectern.grader.runtime.database.mysql.show;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** A row of information_schema, by the names of its columns. A column that is not given is NULL. */
final class SchemaRow {
  private final Map<String, @Nullable Object> values = new HashMap<>();

  static SchemaRow of(Relation relation) {
    return new SchemaRow()
        .with("TABLE_SCHEMA CONSTRAINT_SCHEMA INDEX_SCHEMA", relation.database())
        .with("TABLE_NAME", relation.name());
  }

  /** Sets some columns, whose names have spaces between them. A boolean becomes YES or NO. */
  SchemaRow with(String columns, @Nullable Object value) {
    Object stored =
        value instanceof Boolean yes
            ? (yes ? "YES" : "NO")
            : value instanceof Integer small ? (Object) small.longValue() : value;
    Arrays.stream(columns.split(" ")).forEach(column -> values.put(column, stored));
    return this;
  }

  /** Sets the columns that describe a type, which is written as {@code text}. */
  SchemaRow withType(Type type, String text) {
    with("DATA_TYPE", text.replaceFirst("(?s)[( ].*", "")).with("COLUMN_TYPE DTD_IDENTIFIER", text);
    if (type.isString() && type.base() != DataType.JSON && !type.base().isSpatial()) {
      long length = type.length() == Integer.MAX_VALUE ? 0xFFFF_FFFFL : type.length();
      boolean counted = type.family() == TypeFamily.TEXT && type.base().capacity() == 0;
      with("CHARACTER_MAXIMUM_LENGTH", length)
          .with(
              "CHARACTER_OCTET_LENGTH",
              counted ? length * type.collation().bytesPerCharacter() : length);
      if (type.family() == TypeFamily.TEXT) {
        with("CHARACTER_SET_NAME", type.collation().charset())
            .with("COLLATION_NAME", type.collation().name());
      }
    } else if (type.isNumber() && type.base() != DataType.YEAR) {
      boolean integer = type.family() == TypeFamily.INTEGER && type.base() != DataType.BIT;
      with("NUMERIC_PRECISION", integer ? type.maximum().precision() : type.length());
      with(
          "NUMERIC_SCALE",
          type.scale() == Type.FLOATING || type.base() == DataType.BIT
              ? null
              : (Object) type.scale());
    } else if (type.isTemporal() && type.base() != DataType.DATE) {
      with("DATETIME_PRECISION", type.scale());
    }
    return this;
  }

  @Nullable Object get(String column) {
    return column.contains("CATALOG") ? "def" : values.get(column);
  }
}
