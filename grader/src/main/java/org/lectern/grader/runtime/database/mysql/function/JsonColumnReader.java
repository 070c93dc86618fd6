package org.lectern.grader.runtime.database.mysql.function;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.JsonColumn;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.JsonPath;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Reads one typed value from a document, for a column of JSON_TABLE or for JSON_VALUE. */
final class JsonColumnReader {
  private final JsonColumn column;
  private final JsonPath path;
  private final Type type;
  private final boolean asMySql;
  private final boolean inTable;
  private final ScalarCompiler scalars;

  JsonColumnReader(JsonColumn column, boolean inTable, SessionEnvironment environment) {
    this.column = column;
    this.inTable = inTable;
    this.asMySql = environment.has(ServerDifference.JSON_TYPE);
    this.path = JsonPath.parse(column.path(), !asMySql);
    this.scalars = new ScalarCompiler(environment);
    TypeName typed = column.type();
    if (typed == null) {
      type = inTable ? Type.INT.withUnsigned(true) : Type.varchar(512).withCollation(Collation.BIN);
    } else if (inTable || typed.name().equals("JSON")) {
      type =
          DeclaredType.of(
              typed,
              environment.variant().defaultCollation(),
              column.name(),
              environment.variant());
    } else {
      type = new Casts(environment).cast(Scalar.of(null, Type.varchar(512)), typed).type();
    }
  }

  /** JSON_VALUE with its options. */
  static Scalar value(Scalar document, JsonColumn result, SessionEnvironment environment) {
    JsonColumnReader reader = new JsonColumnReader(result, false, environment);
    return JsonArguments.compile(
        new CompiledArguments(List.of(document), environment),
        reader.type,
        place -> false,
        v -> reader.read(v.document(0)));
  }

  Type type() {
    return type;
  }

  JsonPath path() {
    return path;
  }

  @Nullable Object read(JsonElement document) {
    List<JsonElement> found = path.values(document);
    if (column.kind() == JsonColumn.Kind.EXISTS) {
      return fit(Values.of(!found.isEmpty()), Type.BOOLEAN);
    } else if (found.isEmpty()) {
      return fallback(
          column.onEmpty(),
          SqlError.invalid(
              !inTable ? 3966 : asMySql ? 3665 : 4176,
              "The document has no value at " + column.path() + "."));
    }
    try {
      return convert(found.size() == 1 ? found.get(0) : JsonSearching.arrayOf(found));
    } catch (SqlError unfit) {
      return fallback(column.onError(), unfit);
    }
  }

  private @Nullable Object convert(JsonElement value) {
    if (value.isJsonNull() && (asMySql || !type.isJson())) {
      return null;
    } else if (type.isJson() || (!inTable && type.isString() && !JsonText.isString(value))) {
      return JsonText.print(value, asMySql);
    } else if (!(value instanceof JsonPrimitive scalar)) {
      throw SqlError.invalid(
          asMySql ? 3666 : 4178,
          "The value at %s is an array or an object, which '%s' cannot hold."
              .formatted(column.path(), column.name()));
    } else {
      return scalar.isBoolean() && !type.isString()
          ? fit(Values.of(scalar.getAsBoolean()), Type.BOOLEAN)
          : fit(scalar.getAsString(), Type.TEXT);
    }
  }

  private @Nullable Object fallback(JsonColumn.Fallback fallback, SqlError error) {
    if (fallback.fails()) {
      throw error;
    }
    Scalar typed = fallback.value() == null ? Scalar.NULL : scalars.constant(fallback.value());
    Object value = typed.value();
    // In MySQL's JSON_TABLE the default is itself JSON.
    return value == null
        ? null
        : inTable && asMySql
            ? convert(JsonArguments.document(value, typed.type(), true))
            : fit(value, typed.type());
  }

  /** MariaDB cuts a value to fit, where MySQL falls back. */
  private Object fit(Object value, Type from) {
    return new ColumnCoercion(
            type, column.name(), asMySql ? WarningListener.STRICT : WarningListener.IGNORE)
        .fit(value, from);
  }
}
