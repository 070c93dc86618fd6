package org.lectern.grader.kind.sql.program;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;

/** Picks arguments and written values: the data's own, the programs' constants, and edges. */
final class ValuePicker {
  private static final int ATTEMPTS = 8;
  private static final int MOST_CONSTANTS = 60;
  private static final List<String> TEXTS =
      List.of("", "a", "Ada", "ada lee", "Ada Mae Lee", " Ada ", "ADA", "O'Neil", "a-b", "a1 2");
  private static final List<String> DAYS =
      List.of("2024-02-29", "2024-12-31", "2025-01-01", "2025-03-15", "2025-06-30", "2000-03-01");

  private final Schema schema;
  private final Random random;
  private final List<BigDecimal> numbers = new ArrayList<>(List.of(BigDecimal.ZERO));
  private final List<String> texts = new ArrayList<>();

  /** The row of each table that the step is about, so that a key and a limit belong together. */
  private final Map<TableShape, DatasetValue[]> focus = new HashMap<>();

  private final List<String> picked = new ArrayList<>();
  private final boolean signals;
  private List<String> favored = List.of();
  private Dataset data;

  ValuePicker(Schema schema, List<Node> nodes, Random random) {
    this.schema = schema;
    this.random = random;
    this.signals = nodes.stream().anyMatch(ProgramStatement.Signal.class::isInstance);
    this.data = schema.empty();
    for (String constant : constants(nodes)) {
      if (isNumber(constant)) {
        numbers.add(new BigDecimal(constant));
      } else {
        texts.add(constant);
      }
    }
  }

  /** The constants in some programs, without the wording of their errors. */
  static List<String> constants(List<Node> nodes) {
    Set<Node> messages = Collections.newSetFromMap(new IdentityHashMap<>());
    nodes.stream()
        .filter(ProgramStatement.Signal.class::isInstance)
        .forEach(signal -> signal.walk(messages::add));
    return nodes.stream()
        .filter(node -> node instanceof Expression.Literal && !messages.contains(node))
        .map(Expression.Literal.class::cast)
        .filter(it -> it.kind() == Expression.Literal.Kind.STRING || isNumber(it.text()))
        .map(Expression.Literal::text)
        .distinct()
        .limit(MOST_CONSTANTS)
        .toList();
  }

  private static boolean isNumber(String text) {
    return text.matches("-?(\\d{1,12}(\\.\\d{0,6})?|\\.\\d{1,6})");
  }

  /** Makes these constants the most frequent values. */
  void favor(List<String> constants) {
    favored = constants;
  }

  /** Starts on the values of another step. */
  void begin(Dataset rows) {
    data = rows;
    focus.clear();
    picked.clear();
  }

  /** The row of a table that this step is about, or null if the table is empty. */
  DatasetValue @Nullable [] row(TableShape table) {
    return data.rows(table).isEmpty()
        ? null
        : focus.computeIfAbsent(table, key -> any(data.rows(table)));
  }

  /** Makes the step be about the parent of this row. */
  void focus(ForeignKeyShape key, DatasetValue[] child) {
    data.rows(key.parent()).stream()
        .filter(parent -> key.connects(child, parent))
        .findFirst()
        .ifPresent(parent -> focus.put(key.parent(), parent));
  }

  /** A value that the target can hold. The linked columns are those that it will meet. */
  DatasetValue pick(ColumnShape target, List<ColumnShape> linked) {
    List<ColumnShape> alike =
        linked.stream()
            .filter(
                column ->
                    column.kind().mixesWith(target.kind())
                        || (column.kind() == ValueKind.CHOICE && target.kind() == ValueKind.TEXT))
            .toList();
    for (int i = 0; i < ATTEMPTS; i++) {
      String text =
          !favored.isEmpty() && random.nextInt(4) == 0 ? any(favored) : propose(target, alike);
      DatasetValue value = text == null ? null : target.value(text);
      if (value != null && isPlausible(value, alike)) {
        picked.add(String.valueOf(value.text()));
        return value;
      }
    }
    return Stream.of("1", "2025-01-01", "{}")
        .flatMap(text -> Stream.ofNullable(target.value(text)))
        .findFirst()
        .orElse(DatasetValue.NULL);
  }

  /** An answer may give a parameter the type of its column, unless it has something to refuse. */
  private boolean isPlausible(DatasetValue value, List<ColumnShape> linked) {
    String text = String.valueOf(value.text());
    return signals
        || linked.isEmpty()
        || linked.stream()
            .anyMatch(
                column ->
                    column.kind() == ValueKind.TEXT
                        ? text.length() <= column.length()
                        : !(column.type().unsigned() && text.startsWith("-")));
  }

  private @Nullable String propose(ColumnShape target, List<ColumnShape> linked) {
    if (target.kind() == ValueKind.CHOICE) {
      return any(target.members());
    }
    ColumnShape column = linked.isEmpty() ? null : any(linked);
    String stored = column == null ? null : stored(column);
    if (column != null && isKey(column)) {
      // A key is one that exists, or else one that is missing. It is never negative or empty.
      return stored != null && random.nextInt(8) > 0 ? stored : missing(column, stored);
    } else if (stored != null && random.nextInt(target.kind().isNumber() ? 5 : 2) == 0) {
      return stored;
    } else if (target.kind().isNumber()) {
      return number(target, stored);
    } else if (target.kind().isDate()) {
      return date(target, stored);
    } else if (target.kind() == ValueKind.TIME) {
      return "%02d:%02d:00".formatted(any(numbers).abs().intValue() % 24, any(List.of(0, 1, 59)));
    }
    return target.kind() == ValueKind.TEXT ? text(target, stored) : example(target, stored);
  }

  private boolean isKey(ColumnShape column) {
    TableShape table = schema.table(column);
    return column.kind() == ValueKind.INTEGER
        && (table.refersBy(column) || table.primaryKey().equals(List.of(column)));
  }

  private String missing(ColumnShape column, @Nullable String stored) {
    return stored == null || !isNumber(stored)
        ? "1"
        : String.valueOf(
            Math.abs(Long.parseLong(stored)) + 1 + data.rows(schema.table(column)).size());
  }

  private @Nullable String stored(ColumnShape column) {
    ForeignKeyShape key = schema.table(column).referenceBy(column);
    ColumnShape source =
        key != null && random.nextInt(3) == 0
            ? key.targets().get(key.columns().indexOf(column))
            : column;
    TableShape table = schema.table(source);
    DatasetValue[] row = row(table);
    if (row == null) {
      return source.examples().isEmpty() ? null : any(source.examples());
    }
    String text = row[source.index()].text();
    // Two keys of one table, as in a transfer, should mostly differ.
    return random.nextInt(8) == 0 || (picked.contains(text) && isKey(source))
        ? any(data.rows(table))[source.index()].text()
        : text;
  }

  private String number(ColumnShape target, @Nullable String stored) {
    int scale = Math.min(target.scale(), 2);
    BigDecimal nudge = BigDecimal.valueOf(any(List.of(0, 0, 1, -1)), scale);
    List<String> earlier = picked.stream().filter(ValuePicker::isNumber).toList();
    BigDecimal near =
        stored != null && isNumber(stored)
            ? new BigDecimal(stored)
            : earlier.isEmpty() ? any(numbers) : new BigDecimal(any(earlier));
    BigDecimal constant = any(numbers);
    BigDecimal range = near.abs().max(constant.abs()).max(BigDecimal.TEN);
    BigDecimal value =
        switch (random.nextInt(10)) {
          case 0, 1 -> near.add(nudge);
          case 2, 3, 4 -> constant.add(nudge);
          case 5 ->
              any(List.of(
                      near.add(constant), near.subtract(constant).abs(), near.multiply(constant)))
                  .min(range.multiply(BigDecimal.TEN))
                  .add(nudge);
          case 6 -> BigDecimal.valueOf(1 + random.nextInt(5));
          case 7 ->
              random.nextBoolean()
                  ? range.multiply(BigDecimal.valueOf(5))
                  : BigDecimal.valueOf(random.nextInt(21));
          default -> range.multiply(BigDecimal.valueOf(random.nextInt(2000), 3));
        };
    return value.setScale(scale, RoundingMode.HALF_UP).toPlainString();
  }

  private @Nullable String date(ColumnShape target, @Nullable String stored) {
    List<String> known =
        Stream.of(picked.stream(), texts.stream(), Stream.ofNullable(stored))
            .flatMap(each -> each)
            .filter(
                text -> text.matches("[12]\\d{3}-\\d\\d-\\d\\d.*") && target.value(text) != null)
            .toList();
    String start = any(known.isEmpty() || random.nextInt(4) == 0 ? DAYS : known);
    LocalDate day = LocalDate.parse(start.substring(0, 10));
    int distance = random.nextInt(3) == 0 ? random.nextInt(40) : any(numbers).intValue() % 400;
    distance *= random.nextInt(3) == 0 ? -1 : 1;
    LocalDate moved = random.nextInt(6) == 0 ? day.plusYears(distance) : day.plusDays(distance);
    return moved.plusDays(any(List.of(0, 0, 1, -1)))
        + (target.kind() == ValueKind.DATE
            ? ""
            : any(List.of(start.substring(10), " 00:00:00", " 12:30:00", " 23:59:59")));
  }

  private @Nullable String text(ColumnShape target, @Nullable String stored) {
    String base = stored == null ? any(TEXTS) : stored;
    String constant = texts.isEmpty() ? base : any(texts);
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> constant;
      case 3 ->
          any(
              List.of(
                  base + constant,
                  constant + base,
                  base + constant + any(TEXTS),
                  any(TEXTS) + constant + base));
      case 4 ->
          base.substring(0, base.offsetByCodePoints(0, base.codePointCount(0, base.length()) / 2));
      case 5 -> "a".repeat(Math.abs(any(numbers).intValue() % 300 + random.nextInt(3) - 1));
      case 6 -> any(List.of(" " + base + " ", base.toUpperCase(Locale.ROOT)));
      case 7 -> example(target, stored);
      default -> any(TEXTS);
    };
  }

  /** A value of the sample, from any column of the same kind. */
  private @Nullable String example(ColumnShape target, @Nullable String stored) {
    List<String> examples =
        schema.tables().stream()
            .flatMap(table -> table.columns().stream())
            .filter(column -> column.kind() == target.kind())
            .flatMap(column -> column.examples().stream())
            .toList();
    return stored != null || examples.isEmpty() ? stored : any(examples);
  }

  private <T> T any(List<T> choices) {
    return ValueSource.any(choices, random);
  }
}
