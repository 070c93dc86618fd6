package org.lectern.web.learn.sample;

import java.util.List;
import java.util.stream.IntStream;

/** A table's place in a diagram. */
public record DiagramBox(SampleTable table, int x, int y, int width) {
  /** These suit the monospace type and the offsets in diagram.tag. */
  private static final double LETTER = 7.3;

  private static final int HEAD = 28;
  private static final int LINE = 20;
  private static final int PADDING = 10;

  /**
   * A column of the table.
   *
   * @param y its middle, from the top of the box
   * @param key {@code PK}, {@code FK}, {@code UQ} or nothing
   */
  public record Line(int y, String key, SampleTable.Field field, String shortType) {}

  static int widthFor(SampleTable table) {
    int letters =
        table.fields().stream()
            .mapToInt(field -> "PK ".length() + field.name().length() + shortType(field).length())
            .reduce(table.name().length(), Math::max);
    return (int) (letters * LETTER) + 3 * PADDING;
  }

  public int height() {
    return HEAD + table.fields().size() * LINE + PADDING / 2;
  }

  public List<Line> lines() {
    return IntStream.range(0, table.fields().size()).mapToObj(this::line).toList();
  }

  /** The height in the diagram at which an arrow meets a column. */
  int levelOf(String column) {
    return y
        + lines().stream()
            .filter(line -> line.field().name().equalsIgnoreCase(column))
            .mapToInt(Line::y)
            .findFirst()
            .orElse(HEAD / 2);
  }

  private Line line(int index) {
    SampleTable.Field field = table.fields().get(index);
    return new Line(HEAD + index * LINE + LINE / 2 + 2, key(field), field, shortType(field));
  }

  private String key(SampleTable.Field field) {
    if (field.primaryKey()) {
      return "PK";
    }
    if (table.references().stream().anyMatch(key -> key.columns().contains(field.name()))) {
      return "FK";
    }
    return field.unique() ? "UQ" : "";
  }

  private static String shortType(SampleTable.Field field) {
    return field.type().replaceFirst("(?s)[( ].*", "") + (field.nullable() ? "?" : "");
  }
}
