package org.lectern.grader.kind.sql.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** A column, and which values it can hold. */
public final class ColumnShape {
  private static final int MOST_REMEMBERED = 500;
  private static final int MOST_EXAMPLES = 60;
  private static final List<String> FLAGS = List.of("0", "1");

  /** A picture would make a counterexample's script unreadable. */
  private static final int MOST_BYTES = 200;

  private final String table;
  private final int index;
  private final Column column;
  private final ValueKind kind;
  private final List<String> examples;
  private final List<Predicate<DatasetValue>> checks = new ArrayList<>();
  private final Map<String, Optional<DatasetValue>> values = new HashMap<>();

  /** Bytes cannot be made again from their text. */
  private final Map<String, Object> binaryExamples = new HashMap<>();

  ColumnShape(String table, int index, Column column, List<Object[]> sample) {
    this.table = table;
    this.index = index;
    this.column = column;
    this.kind = ValueKind.of(column.type());
    this.examples = readExamples(sample);
    if (isFlag()) {
      restrict(value -> value.isNull() || FLAGS.contains(value.text()));
    }
  }

  /** Stands for a parameter, or for anything else that only a type restricts. */
  public static ColumnShape ofType(String name, Type type) {
    return new ColumnShape("", 0, Column.plain(name, type, true), List.of());
  }

  /** Takes them from all over the sample, since its first rows are often much alike. */
  private List<String> readExamples(List<Object[]> sample) {
    List<Object> distinct =
        sample.stream().map(row -> row[index]).filter(Objects::nonNull).distinct().toList();
    int count = Math.min(distinct.size(), MOST_EXAMPLES);
    Set<String> texts = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      Object stored = distinct.get(i * distinct.size() / count);
      if (!(stored instanceof byte[] bytes)) {
        texts.add(Values.text(stored, type()));
      } else if (bytes.length <= MOST_BYTES) {
        String text = Values.text(stored, type());
        texts.add(text);
        binaryExamples.put(text, stored);
      }
    }
    return texts.stream().toList();
  }

  /** MySQL keeps a BOOLEAN as TINYINT(1), which could hold 7. Nobody means that. */
  private boolean isFlag() {
    return type().base() == DataType.TINYINT
        && type().length() == 1
        && !column.autoIncrement()
        && FLAGS.containsAll(examples);
  }

  void restrict(Predicate<DatasetValue> check) {
    checks.add(check);
  }

  /** The value that a text stands for, or null if the type or a check on this column refuses it. */
  public @Nullable DatasetValue value(String text) {
    if (values.size() == MOST_REMEMBERED && !values.containsKey(text)) {
      values.clear();
    }
    return values.computeIfAbsent(text, this::store).orElse(null);
  }

  /** Frees the values that {@link #value} remembers. */
  public void forgetValues() {
    values.clear();
  }

  private Optional<DatasetValue> store(String text) {
    // An AUTO_INCREMENT column takes 0 as a request for the next number.
    if (column.autoIncrement() && (text.startsWith("-") || text.matches("0*(\\..*)?"))) {
      return Optional.empty();
    }
    if (binaryExamples.containsKey(text)) {
      return Optional.of(DatasetValue.of(binaryExamples.get(text), type()));
    }
    try {
      ColumnCoercion storing = new ColumnCoercion(type(), name(), WarningListener.STRICT);
      Object stored =
          type().base() == DataType.BIT && text.matches("\\d{1,9}")
              ? storing.fit(Long.valueOf(text), Type.BIGINT)
              : text.matches("0x(\\p{XDigit}{2})++") && type().base().isSpatial()
                  ? storing.fit(HexFormat.of().parseHex(text.substring(2)), Type.BYTES)
                  : storing.fit(text, Type.TEXT);
      DatasetValue value = DatasetValue.of(stored, type());
      return Optional.of(value).filter(it -> checks.stream().allMatch(check -> check.test(it)));
    } catch (SqlError refused) {
      return Optional.empty();
    }
  }

  /** Another column's value as one of this column, if it can be. */
  public @Nullable DatasetValue convert(DatasetValue other) {
    return other.text() == null ? DatasetValue.NULL : value(other.text());
  }

  /** The value so many days or units further on, or the same if the column cannot hold that. */
  public DatasetValue shifted(DatasetValue value, int strides) {
    String text = value.text();
    ValueAxis axis = ValueAxis.of(kind);
    if (text == null) {
      return value;
    }
    BigDecimal at = axis == null ? null : axis.position(text);
    DatasetValue moved =
        value(
            axis == null || at == null
                ? text + " " + strides
                : axis.text(at.add(axis.stride().multiply(BigDecimal.valueOf(strides)))));
    return moved == null ? value : moved;
  }

  /** Whether the sample has values for both columns, and none in common. */
  public boolean isApartFrom(ColumnShape other) {
    return !examples.isEmpty()
        && !other.examples.isEmpty()
        && Collections.disjoint(examples, other.examples);
  }

  /** The sample's distinct values. */
  public List<String> examples() {
    return examples;
  }

  public Column definition() {
    return column;
  }

  public boolean isGenerated() {
    return column.generated() != null;
  }

  public String name() {
    return column.name();
  }

  public int index() {
    return index;
  }

  public Type type() {
    return column.type();
  }

  public ValueKind kind() {
    return kind;
  }

  public boolean nullable() {
    return column.nullable();
  }

  /** The decimals that generated values get. */
  public int scale() {
    int declared = type().scale() == Type.FLOATING ? 2 : Math.min(type().scale(), 3);
    return kind == ValueKind.FRACTION ? declared : 0;
  }

  /** The most characters of a text. */
  public int length() {
    return type().base().capacity() > 0 ? 255 : type().length();
  }

  public List<String> members() {
    return type().members();
  }

  @Override
  public String toString() {
    return table + "." + name();
  }
}
