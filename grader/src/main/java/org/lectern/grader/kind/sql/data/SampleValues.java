package org.lectern.grader.kind.sql.data;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.Type;

/** Turns a sample's rows into those of a {@link Dataset}. All users of a long table share them. */
final class SampleValues {
  private static final int LONG_TABLE = 100;

  /** Arrays are equal only to themselves, so an entry lasts as long as the session's own rows. */
  private static final Map<List<Object[]>, List<DatasetValue[]>> SHARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private SampleValues() {}

  static List<DatasetValue[]> of(TableDefinition table, List<Object[]> rows) {
    return rows.size() < LONG_TABLE
        ? convert(table, rows)
        : SHARED.computeIfAbsent(rows, key -> convert(table, rows));
  }

  private static List<DatasetValue[]> convert(TableDefinition table, List<Object[]> rows) {
    DatasetValue[][] converted = new DatasetValue[rows.size()][table.columns().size()];
    for (int column = 0; column < table.columns().size(); column++) {
      Type type = table.columns().get(column).type();
      Map<@Nullable Object, DatasetValue> known = new HashMap<>();
      for (int row = 0; row < converted.length; row++) {
        converted[row][column] =
            known.computeIfAbsent(rows.get(row)[column], value -> DatasetValue.of(value, type));
      }
    }
    return List.of(converted);
  }
}
