package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** GROUP_CONCAT, with its own ORDER BY, SEPARATOR and LIMIT. */
record GroupConcat(
    Scalar part,
    List<Scalar> keys,
    List<Boolean> descending,
    String separator,
    long offset,
    long count) {
  private record Entry(String text, @Nullable Object[] keys) {}

  Aggregation aggregation(SessionEnvironment environment) {
    Scalar text = part.as(Type.TEXT);
    Comparator<Entry> order = order();
    return new Aggregation(
        Type.of(DataType.MEDIUMTEXT, DataType.MEDIUMTEXT.capacity(), Type.FLOATING)
            .withCollation(part.type().collation()),
        () ->
            new Aggregation.Accumulator() {
              private final List<Entry> entries = new ArrayList<>();
              private long length;

              @Override
              public void add(@Nullable Object[] row) {
                if (text.evaluate(row) instanceof String value) {
                  length += value.length() + separator.length();
                  UnicodeStrings.checkLength(length);
                  entries.add(
                      new Entry(value, keys.stream().map(key -> key.evaluate(row)).toArray()));
                }
              }

              @Override
              public @Nullable Object result() {
                if (entries.isEmpty()) {
                  return null;
                }
                // MariaDB puts the later of two rows that tie first.
                List<Entry> sorted = new ArrayList<>(entries);
                if (!keys.isEmpty()) {
                  Collections.reverse(sorted);
                  sorted.sort(order);
                }
                String all =
                    sorted.stream()
                        .skip(offset)
                        .limit(count)
                        .map(Entry::text)
                        .collect(Collectors.joining(separator));
                return UnicodeStrings.first(
                    all, (Long) environment.system().get("group_concat_max_len"));
              }
            });
  }

  private Comparator<Entry> order() {
    Comparator<Entry> order = Comparator.comparingInt(entry -> 0);
    for (int i = 0; i < keys.size(); i++) {
      int place = i;
      Comparator<@Nullable Object> values = Values.order(keys.get(i).type());
      Comparator<Entry> byKey = (a, b) -> values.compare(a.keys()[place], b.keys()[place]);
      order = order.thenComparing(descending.get(i) ? byKey.reversed() : byKey);
    }
    return order;
  }
}
