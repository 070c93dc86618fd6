package org.lectern.grader.runtime.database.mysql.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;

/** A page of rows as the bytes that Derby keeps. Each value follows a letter for its class. */
final class RowBytes {
  /** The most digits that always fit a long. */
  private static final int LONG_DIGITS = 18;

  private ByteBuffer out = ByteBuffer.allocate(1024);

  private RowBytes() {}

  static byte[] encode(List<StoredRow> rows) {
    RowBytes page = new RowBytes();
    for (StoredRow row : rows) {
      page.room(0).putLong(row.id()).putInt(row.values().length);
      for (Object value : row.values()) {
        page.write(value);
      }
    }
    return Arrays.copyOf(page.out.array(), page.out.position());
  }

  static List<StoredRow> decode(byte[] page) {
    List<StoredRow> rows = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(page); in.hasRemaining(); ) {
      long id = in.getLong();
      @Nullable Object[] values = new Object[in.getInt()];
      for (int i = 0; i < values.length; i++) {
        values[i] = read(in);
      }
      rows.add(new StoredRow(id, values));
    }
    return rows;
  }

  private void write(@Nullable Object value) {
    if (value == null) {
      start('0', 0);
    } else if (value instanceof Long integer) {
      start('L', 0).putLong(integer);
    } else if (value instanceof Double real) {
      start('R', 0).putDouble(real);
    } else if (value instanceof Time time) {
      start('T', 0).putLong(time.micros());
    } else if (value instanceof DateTime moment) {
      start('D', 0)
          .putShort((short) moment.year())
          .put((byte) moment.month())
          .put((byte) moment.day())
          .putLong(moment.micros());
    } else if (value instanceof BigDecimal number && number.precision() <= LONG_DIGITS) {
      start('F', 0).putLong(number.unscaledValue().longValue()).putInt(number.scale());
    } else if (value instanceof BigDecimal number) {
      write('N', number.toString().getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      write('B', bytes);
    } else {
      writeText((String) value);
    }
  }

  /** Java code can bind half of a surrogate pair, which UTF-8 would turn into a question mark. */
  private void writeText(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (new String(bytes, UTF_8).equals(text)) {
      write('S', bytes);
    } else {
      ByteBuffer units = ByteBuffer.allocate(2 * text.length());
      units.asCharBuffer().put(text);
      write('U', units.array());
    }
  }

  private void write(char letter, byte[] bytes) {
    start(letter, bytes.length).putInt(bytes.length).put(bytes);
  }

  private ByteBuffer start(char letter, int length) {
    return room(length).put((byte) letter);
  }

  /** The buffer, with room for a value of fixed size and this many bytes more. */
  private ByteBuffer room(int length) {
    if (out.remaining() < length + 16) {
      out = ByteBuffer.allocate(2 * out.capacity() + length).put(out.flip());
    }
    return out;
  }

  private static @Nullable Object read(ByteBuffer in) {
    return switch (in.get()) {
      case 'L' -> Long.valueOf(in.getLong());
      case 'R' -> Double.valueOf(in.getDouble());
      case 'T' -> new Time(in.getLong());
      case 'D' -> new DateTime(in.getShort(), in.get(), in.get(), in.getLong());
      case 'F' -> BigDecimal.valueOf(in.getLong(), in.getInt());
      case 'N' -> new BigDecimal(new String(bytes(in), UTF_8));
      case 'B' -> bytes(in);
      case 'S' -> new String(bytes(in), UTF_8);
      case 'U' -> ByteBuffer.wrap(bytes(in)).asCharBuffer().toString();
      default -> null;
    };
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}
