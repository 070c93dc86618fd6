package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;

/** Hands out values that a column does not have yet in one dataset: the sample's, then others. */
final class FreshValues {
  /** After so many values in a row that do not fit, a column has no more. */
  private static final int ATTEMPTS = 80;

  private final Schema schema;
  private final DatasetBuilder builder;
  private final Random random;
  private final Map<ColumnShape, Series> series = new HashMap<>();

  FreshValues(Schema schema, DatasetBuilder builder, Random random) {
    this.schema = schema;
    this.builder = builder;
    this.random = random;
  }

  /** For a foreign key, this is a value that the parent does not have. Null if there is none. */
  @Nullable DatasetValue next(ColumnShape column) {
    DatasetValue value = series.computeIfAbsent(source(column), Series::new).next();
    return value == null ? null : column.convert(value);
  }

  private ColumnShape source(ColumnShape column) {
    ColumnShape source = column;
    for (int step = 0; step < schema.tables().size(); step++) {
      ForeignKeyShape reference = schema.table(source).referenceBy(source);
      if (reference == null) {
        break;
      }
      source = reference.targetOf(source);
    }
    return source;
  }

  private final class Series {
    private final ColumnShape column;
    private final List<DatasetValue[]> rows;
    private final List<String> known;
    private final Set<Object> taken = new HashSet<>();
    private final DatasetValue first;
    private int position;
    private int rowsSeen;
    private int failures;

    Series(ColumnShape column) {
      this.column = column;
      this.rows = builder.rows(schema.table(column));
      this.known =
          new ArrayList<>(column.members().isEmpty() ? column.examples() : column.members());
      DatasetValue example = known.isEmpty() ? null : column.value(known.get(0));
      this.first = example == null ? builder.drawValue(column, 0) : example;
      Collections.shuffle(known, random);
    }

    @Nullable DatasetValue next() {
      for (; rowsSeen < rows.size(); rowsSeen++) {
        taken.add(rows.get(rowsSeen)[column.index()].key());
      }
      for (; failures < ATTEMPTS; failures++) {
        DatasetValue value = propose(position++);
        if (value != null && !value.isNull() && taken.add(value.key())) {
          failures = 0;
          return value;
        }
      }
      return null;
    }

    private @Nullable DatasetValue propose(int step) {
      if (step < known.size()) {
        return column.value(known.get(step));
      }
      DatasetValue shifted = column.shifted(first, step - known.size() + 1);
      return shifted.equals(first) ? builder.drawValue(column, 4 + step / 4) : shifted;
    }
  }
}
