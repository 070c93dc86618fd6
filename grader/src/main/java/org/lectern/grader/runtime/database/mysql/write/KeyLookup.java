package org.lectern.grader.runtime.database.mysql.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.ValueComparison;
import org.lectern.grader.runtime.database.value.Values;

/** Finds rows by the values of a key. */
public record KeyLookup(SessionState state) {
  /** A stored row that has the same values in a unique key. */
  record Clash(Index key, StoredRow row) {}

  /** Refuses a row if a row with another id has the same values in a unique key. */
  public void checkUnique(TableDefinition table, StoredRow row) {
    ExpressionKeys.checkUnique(state, table, row);
    Clash clash = clash(table, row);
    if (clash != null) {
      List<String> columns = clash.key.columns();
      List<String> entry =
          columns.stream()
              .map(
                  name ->
                      String.valueOf(
                          Values.print(
                              row.values()[table.position(name)], table.column(name).type())))
              .toList();
      throw SqlError.invalid(
              1062,
              "Duplicate entry: '"
                  + table.name()
                  + "' already has a row with "
                  + describe(table, columns, row.values())
                  + (clash.key.kind() == KeyKind.PRIMARY
                      ? ", which is its primary key."
                      : ", and its key '" + clash.key.name() + "' is UNIQUE."))
          .worded(
              "%s", new KeyErrorTexts(state.variant(), table).duplicate(clash.key.name(), entry));
    }
  }

  /** Refuses a row that refers to no row of the parent table. */
  public void checkParent(TableDefinition table, ForeignKey key, @Nullable Object[] row) {
    List<Object> values = values(table, key.columns(), row);
    if (values.isEmpty() || !state.checksForeignKeys()) {
      return;
    }
    TableDefinition parent =
        state.catalog().tables().stream().filter(key::refersTo).findFirst().orElse(null);
    if (parent == null || find(parent, key.parentColumns(), values).isEmpty()) {
      throw SqlError.invalid(
              1452,
              "A row of '%s' would have %s, but no row of '%s' has that %s (foreign key '%s')."
                  .formatted(
                      table.name(),
                      describe(table, key.columns(), row),
                      key.parentTable(),
                      String.join(", ", key.parentColumns()),
                      key.name()))
          .worded("%s", new KeyErrorTexts(state.variant(), table).noParent(key));
    }
  }

  @Nullable Clash clash(TableDefinition table, StoredRow row) {
    for (Index key : table.indexes()) {
      List<Object> values = key.isUnique() ? values(table, key.columns(), row.values()) : List.of();
      for (StoredRow other :
          values.isEmpty() ? List.<StoredRow>of() : search(table, key.parts(), values)) {
        if (other.id() != row.id()) {
          return new Clash(key, other);
        }
      }
    }
    return null;
  }

  List<StoredRow> find(TableDefinition table, List<String> columns, List<Object> values) {
    return search(
        table, columns.stream().map(column -> new Index.Part(column, 0, false)).toList(), values);
  }

  private List<StoredRow> search(
      TableDefinition table, List<Index.Part> parts, List<Object> values) {
    Index.Part first = parts.get(0);
    List<StoredRow> found =
        first.prefix() > 0
            ? state.storage().scan(table)
            : state
                .storage()
                .scan(table, KeyRange.equal(table.position(first.column()), values.get(0)));
    state.work().spend(found.size());
    for (int i = 0; i < parts.size() && !found.isEmpty(); i++) {
      int position = table.position(parts.get(i).column());
      int prefix = parts.get(i).prefix();
      Type type = table.columns().get(position).type();
      ValueComparison comparison = ValueComparison.of(type, type);
      Object wanted = cut(values.get(i), prefix);
      List<StoredRow> kept = new ArrayList<>();
      for (StoredRow row : found) {
        Object value = row.values()[position];
        if (value != null && comparison.compare(cut(value, prefix), wanted) == 0) {
          kept.add(row);
        }
      }
      found = kept;
    }
    return found;
  }

  /** The values of some columns, or none if one of them is NULL, which equals nothing. */
  static List<Object> values(TableDefinition table, List<String> columns, @Nullable Object[] row) {
    List<Object> values = new ArrayList<>(columns.size());
    for (String column : columns) {
      Object value = row[table.position(column)];
      if (value == null) {
        return List.of();
      }
      values.add(value);
    }
    return values;
  }

  static String describe(TableDefinition table, List<String> columns, @Nullable Object[] row) {
    return columns.stream()
        .map(
            name ->
                name + " = " + Values.literal(row[table.position(name)], table.column(name).type()))
        .collect(Collectors.joining(" and "));
  }

  private static Object cut(Object value, int prefix) {
    if (prefix > 0
        && value instanceof String text
        && text.codePointCount(0, text.length()) > prefix) {
      return text.substring(0, text.offsetByCodePoints(0, prefix));
    }
    return prefix > 0 && value instanceof byte[] bytes && bytes.length > prefix
        ? Arrays.copyOf(bytes, prefix)
        : value;
  }
}
