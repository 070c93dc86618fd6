package org.lectern.grader.runtime.database.mysql.storage;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.RowStore;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Builds index keys that Derby sorts as MySQL sorts the values. Unequal values may share a key, so
 * the caller must still test each row found.
 */
final class IndexKeys {
  static final String LEAST = "1";
  static final String GREATEST = "3";
  private static final String NULL = "0";

  private IndexKeys() {}

  static String of(@Nullable Object value, TableDefinition table, int column) {
    if (value == null) {
      return NULL;
    }
    Type type = table.columns().get(column).type();
    String key =
        value instanceof String || value instanceof byte[]
            ? (String) Values.key(value, type)
            : sortable(value);
    StringBuilder cut = new StringBuilder("2");
    for (int i = 0; i < key.length() && cut.length() < RowStore.LONGEST_KEY; i++) {
      // Derby compares UTF-16 units, which from here on are not in the order of code points.
      if (key.charAt(i) >= Character.MIN_SURROGATE) {
        return cut.append('\uffff').toString();
      }
      cut.append(key.charAt(i));
    }
    return cut.toString();
  }

  private static String sortable(Object value) {
    long bits;
    if (value instanceof DateTime moment) {
      bits = moment.packed();
    } else if (value instanceof Time time) {
      bits = time.micros();
    } else {
      long raw = Double.doubleToLongBits(((Number) value).doubleValue() + 0.0);
      bits = raw < 0 ? raw ^ Long.MAX_VALUE : raw;
    }
    return HexFormat.of().toHexDigits(bits ^ Long.MIN_VALUE);
  }
}
