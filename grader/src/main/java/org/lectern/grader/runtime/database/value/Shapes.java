package org.lectern.grader.runtime.database.value;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts spatial values from and to well-known text, such as {@code POINT(1 2)}. A value is
 * stored as the servers store it: four bytes for the reference system, then well-known binary.
 */
public final class Shapes {
  private static final int DEEPEST = 20;
  private static final Pattern TOKEN =
      Pattern.compile("\\s*+([A-Za-z]++|[-+.\\d][-+.\\deE]*+|\\S|$)");

  private final Matcher tokens;
  private final boolean swapped;
  private final ByteBuffer out;
  private String token = "";

  private Shapes(String text, boolean swapped) {
    this.tokens = TOKEN.matcher(text);
    this.swapped = swapped;
    this.out = ByteBuffer.allocate(16 + 8 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
    next();
  }

  /** The value that a text describes, or null. {@code swapped} says that y comes before x. */
  public static byte @Nullable [] parse(String text, int system, boolean swapped) {
    Shapes reader = new Shapes(text, swapped);
    try {
      reader.out.putInt(system);
      reader.named(0);
      reader.expect("");
      return Arrays.copyOf(reader.out.array(), reader.out.position());
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** The text of a value, or null if the bytes are not a spatial value. */
  public static @Nullable String text(byte[] value, boolean swapped) {
    try {
      ByteBuffer in = ByteBuffer.wrap(value).position(4);
      String text = shape(in, swapped, true, 0);
      return in.hasRemaining() ? null : text;
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      return null;
    }
  }

  /** The number of a value's reference system. */
  public static int system(byte[] value) {
    return ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /** Whether a column of this type can hold these bytes. */
  static boolean fits(byte[] value, DataType column) {
    String text = text(value, false);
    return text != null
        && (column == DataType.GEOMETRY
            || text.startsWith(column.name())
            || (column == DataType.GEOMETRYCOLLECTION && text.startsWith("MULTI")));
  }

  private static String shape(ByteBuffer in, boolean swapped, boolean named, int depth) {
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    if (code < 1 || code > 7 || depth > DEEPEST) {
      throw new IllegalArgumentException();
    }
    DataType kind = DataType.values()[DataType.GEOMETRY.ordinal() + code];
    Supplier<String> point =
        () -> {
          String x = Numbers.text(in.getDouble(), Type.DOUBLE);
          String y = Numbers.text(in.getDouble(), Type.DOUBLE);
          return swapped ? y + " " + x : x + " " + y;
        };
    return (named ? kind.name() : "")
        + switch (kind) {
          case POINT -> "(" + point.get() + ")";
          case LINESTRING -> list(in, point);
          case POLYGON -> list(in, () -> list(in, point));
          default ->
              list(in, () -> shape(in, swapped, kind == DataType.GEOMETRYCOLLECTION, depth + 1));
        };
  }

  private static String list(ByteBuffer in, Supplier<String> part) {
    StringJoiner parts = new StringJoiner(",", "(", ")").setEmptyValue(" EMPTY");
    for (int left = in.getInt(); left > 0; left--) {
      parts.add(part.get());
    }
    return parts.toString();
  }

  private void named(int depth) {
    DataType kind = DataType.valueOf(next().toUpperCase(Locale.ROOT));
    if (!kind.isSpatial() || kind == DataType.GEOMETRY || depth > DEEPEST) {
      throw new IllegalArgumentException();
    }
    read(kind, depth);
  }

  private void read(DataType kind, int depth) {
    out.put((byte) 1).putInt(kind.ordinal() - DataType.GEOMETRY.ordinal());
    switch (kind) {
      case POINT -> readPoint();
      case LINESTRING -> readList(this::readPoint);
      case POLYGON -> readList(() -> readList(this::readPoint));
      case GEOMETRYCOLLECTION -> readList(() -> named(depth + 1));
      default ->
          readList(() -> read(DataType.valueOf(kind.name().substring("MULTI".length())), depth));
    }
  }

  private void readPoint() {
    boolean bracketed = take("(");
    double first = Double.parseDouble(next());
    double second = Double.parseDouble(next());
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      throw new IllegalArgumentException();
    }
    out.putDouble(swapped ? second : first).putDouble(swapped ? first : second);
    if (bracketed) {
      expect(")");
    }
  }

  private void readList(Runnable part) {
    int place = out.position();
    out.putInt(0);
    if (!take("EMPTY")) {
      expect("(");
      do {
        part.run();
        out.putInt(place, out.getInt(place) + 1);
      } while (take(","));
      expect(")");
    }
  }

  private void expect(String wanted) {
    if (!take(wanted)) {
      throw new IllegalArgumentException();
    }
  }

  private boolean take(String wanted) {
    return token.equalsIgnoreCase(wanted) && next().equalsIgnoreCase(wanted);
  }

  private String next() {
    String taken = token;
    token = tokens.find() ? tokens.group(1) : "";
    return taken;
  }
}
