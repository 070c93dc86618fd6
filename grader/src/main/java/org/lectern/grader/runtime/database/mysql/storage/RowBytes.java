package org.lectern.grader.runtime.database.mysql.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Time;

/** A row as the bytes that Derby keeps: a letter for each value's class, then the value. */
final class RowBytes {
  private RowBytes() {}

  static byte[] encode(@Nullable Object[] row) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Object value : row) {
        write(out, value);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static @Nullable Object[] decode(byte[] bytes, int width) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    @Nullable Object[] row = new Object[width];
    for (int i = 0; i < width; i++) {
      row[i] = read(in);
    }
    return row;
  }

  private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.write('0');
    } else if (value instanceof Long integer) {
      out.write('L');
      out.writeLong(integer);
    } else if (value instanceof Double real) {
      out.write('R');
      out.writeDouble(real);
    } else if (value instanceof Time time) {
      out.write('T');
      out.writeLong(time.micros());
    } else if (value instanceof DateTime moment) {
      out.write('D');
      out.writeShort(moment.year());
      out.write(moment.month());
      out.write(moment.day());
      out.writeLong(moment.micros());
    } else {
      out.write(value instanceof byte[] ? 'B' : value instanceof BigDecimal ? 'N' : 'S');
      byte[] bytes = value instanceof byte[] raw ? raw : value.toString().getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static @Nullable Object read(ByteBuffer in) {
    return switch (in.get()) {
      case 'L' -> Long.valueOf(in.getLong());
      case 'R' -> Double.valueOf(in.getDouble());
      case 'T' -> new Time(in.getLong());
      case 'D' -> new DateTime(in.getShort(), in.get(), in.get(), in.getLong());
      case 'B' -> bytes(in);
      case 'N' -> new BigDecimal(new String(bytes(in), UTF_8));
      case 'S' -> new String(bytes(in), UTF_8);
      default -> null;
    };
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}
