package org.lectern.grader.runtime.database.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** Implements {@link Blob} and {@link Clob}. As in Connector/J, each is a copy in memory. */
final class LargeObjectHandler implements JdbcHandler {
  /** A blob has one character for each byte. */
  private final StringBuilder content;

  private final boolean binary;
  private boolean freed;

  private LargeObjectHandler(String content, boolean binary) {
    this.content = new StringBuilder(content);
    this.binary = binary;
  }

  static Blob blob(byte[] bytes) {
    return JdbcHandler.proxy(Blob.class, new LargeObjectHandler(characters(bytes), true));
  }

  static Clob clob(String text) {
    return JdbcHandler.proxy(NClob.class, new LargeObjectHandler(text, false));
  }

  /** A setter's value. A stream or a large object is read, up to the length that the call gives. */
  static @Nullable Object parameter(Call call) throws SQLException {
    Object value = call.argument(1);
    long most =
        !call.name().equals("setObject")
                && call.count() == 3
                && call.argument(2) instanceof Number length
                && length.longValue() >= 0
            ? length.longValue()
            : Long.MAX_VALUE;
    try {
      if (value instanceof Blob blob) {
        return blob.getBytes(1, (int) blob.length());
      } else if (value instanceof Clob clob) {
        return clob.getSubString(1, (int) clob.length());
      } else if (value instanceof InputStream stream) {
        return read(stream::read, most).getBytes(ISO_8859_1);
      }
      return value instanceof Reader reader ? read(reader::read, most) : value;
    } catch (IOException e) {
      throw new SQLException(e.getMessage(), "S1000", e);
    }
  }

  private interface Source {
    int next() throws IOException;
  }

  private static String read(Source source, long most) throws IOException {
    StringBuilder read = new StringBuilder();
    while (read.length() < most) {
      RunBudget.charge(1);
      int next = source.next();
      if (next < 0) {
        break;
      }
      read.append((char) next);
    }
    return read.toString();
  }

  @Override
  public @Nullable Object handle(Call call) throws SQLException {
    if (call.name().equals("free")) {
      freed = true;
      return null;
    } else if (freed) {
      throw SqlExceptions.misuse("Invalid operation on closed " + (binary ? "BLOB" : "CLOB"));
    }
    return switch (call.name()) {
      case "length" -> Long.valueOf(content.length());
      case "getBytes" -> part(call).getBytes(ISO_8859_1);
      case "getSubString" -> part(call);
      case "getBinaryStream" -> new ByteArrayInputStream(part(call).getBytes(ISO_8859_1));
      case "getAsciiStream" -> new ByteArrayInputStream(part(call).getBytes(UTF_8));
      case "getCharacterStream" -> new StringReader(part(call));
      case "setBytes", "setString" -> {
        Object given = Objects.requireNonNull(call.argument(1));
        String all = given instanceof byte[] bytes ? characters(bytes) : given.toString();
        yield put(
            start(call),
            call.count() == 2
                ? all
                : all.substring(call.number(2), call.number(2) + call.number(3)));
      }
      case "setBinaryStream", "setAsciiStream" -> stream(start(call));
      case "setCharacterStream" -> writer(start(call));
      case "truncate" -> {
        if (call.number(0) < 0 || call.number(0) > content.length()) {
          throw SqlExceptions.misuse("The new length must be from 0 to " + content.length() + ".");
        }
        content.setLength(call.number(0));
        yield null;
      }
      default -> call.unsupported();
    };
  }

  /** All of the content, or the part that a position and a length name. */
  private String part(Call call) throws SQLException {
    int start = call.count() == 0 ? 0 : start(call);
    long end = call.count() == 0 ? content.length() : (long) start + call.number(1);
    if (end < start || end > content.length()) {
      throw SqlExceptions.misuse("The position and the length reach beyond the end of the value.");
    }
    RunBudget.allocate((int) end - start, 1);
    return content.substring(start, (int) end);
  }

  private int start(Call call) throws SQLException {
    if (call.number(0) < 1 || call.number(0) > content.length() + 1) {
      throw SqlExceptions.misuse("The position must be inside the value. The first is 1.");
    }
    return call.number(0) - 1;
  }

  private int put(int start, String text) {
    RunBudget.text(text);
    content.replace(Math.min(start, content.length()), start + text.length(), text);
    return text.length();
  }

  /** What is written reaches the value only when the stream is closed. */
  private ByteArrayOutputStream stream(int start) {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        put(start, toString(ISO_8859_1));
      }
    };
  }

  private StringWriter writer(int start) {
    return new StringWriter() {
      @Override
      public void close() {
        put(start, toString());
      }
    };
  }

  private static String characters(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
