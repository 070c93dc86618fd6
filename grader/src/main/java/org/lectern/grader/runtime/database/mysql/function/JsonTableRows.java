package org.lectern.grader.runtime.database.mysql.function;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.JsonColumn;
import org.lectern.grader.runtime.database.value.Values;

/** Makes the rows of a JSON_TABLE. */
public final class JsonTableRows {
  private final Scalar document;
  private final SessionEnvironment environment;
  private final List<ResultColumn> columns = new ArrayList<>();
  private final Part root;

  /** A column with its place in the rows, or a NESTED PATH with the parts inside it. */
  private record Part(JsonColumn.Kind kind, JsonColumnReader reader, int slot, List<Part> inside) {}

  public JsonTableRows(Scalar document, JsonColumn rows, SessionEnvironment environment) {
    this.document = document;
    this.environment = environment;
    this.root = part(rows);
  }

  public List<ResultColumn> columns() {
    return columns;
  }

  /**
   * The rows for the document that one row of the tables before it gives. {@code work} counts
   * steps.
   */
  public List<@Nullable Object[]> of(@Nullable Object[] before, LongConsumer work) {
    Object value = document.evaluate(before);
    List<@Nullable Object[]> rows = new ArrayList<>();
    if (value != null) {
      work.accept(Values.text(value, document.type()).length() / 4);
      add(
          root,
          JsonArguments.document(
              value, document.type(), environment.has(ServerDifference.JSON_TYPE)),
          new Object[columns.size()],
          rows,
          work);
    }
    return rows;
  }

  private Part part(JsonColumn column) {
    JsonColumnReader reader = new JsonColumnReader(column, true, environment);
    int slot = columns.size();
    if (column.kind() != JsonColumn.Kind.NESTED) {
      columns.add(new ResultColumn(column.name(), reader.type(), true, null));
    }
    return new Part(column.kind(), reader, slot, column.nested().stream().map(this::part).toList());
  }

  /**
   * Nested paths side by side each give rows of their own. A value for which none does gives one
   * row.
   */
  private static void add(
      Part nested,
      JsonElement parent,
      @Nullable Object[] outer,
      List<@Nullable Object[]> rows,
      LongConsumer work) {
    long ordinal = 0;
    for (JsonElement value : nested.reader.path().values(parent)) {
      work.accept(20L * outer.length);
      ordinal++;
      @Nullable Object[] row = outer.clone();
      for (Part part : nested.inside) {
        if (part.kind != JsonColumn.Kind.NESTED) {
          row[part.slot] =
              part.kind == JsonColumn.Kind.ORDINALITY ? (Object) ordinal : part.reader.read(value);
        }
      }
      int count = rows.size();
      nested.inside.stream()
          .filter(part -> part.kind == JsonColumn.Kind.NESTED)
          .forEach(part -> add(part, value, row, rows, work));
      if (rows.size() == count) {
        rows.add(row);
      }
    }
  }
}
