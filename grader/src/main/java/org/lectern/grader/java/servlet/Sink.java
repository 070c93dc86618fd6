package org.lectern.grader.java.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.kind.Visit;
import org.lectern.grader.verdict.Status;

/** A response's body, within the limit on its size. Once closed it drops what is written. */
final class Sink extends ServletOutputStream {
  private static final int BYTES_PER_STEP = 8;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long counted;
  private boolean flushed;
  private boolean closed;
  private boolean dropped;

  byte[] bytes() {
    return bytes.toByteArray();
  }

  boolean hasDropped() {
    return dropped;
  }

  void clear() {
    bytes.reset();
  }

  /** Whether a real server would have begun to send the response. */
  boolean isSent(int bufferSize) {
    return flushed || bytes.size() > bufferSize;
  }

  void count(int length) {
    Budget.charge(length / BYTES_PER_STEP);
    counted += length;
    if (counted > Visit.MAX_RESPONSE_KILOBYTES << 10) {
      throw Server.refuse(
          Status.LIMIT,
          "The response is larger than the limit of " + Visit.MAX_RESPONSE_KILOBYTES + " KB.");
    }
  }

  /** It keeps nothing back, so that a page needs no flush. */
  PrintWriter writer(Charset charset) {
    return new PrintWriter(
        new Writer() {
          /** The first half of a character whose second is still to come. */
          private String pending = "";

          @Override
          public void write(char[] characters, int offset, int length) {
            String text = pending + new String(characters, offset, length);
            int whole =
                text.length()
                    - (length > 0 && Character.isHighSurrogate(text.charAt(text.length() - 1))
                        ? 1
                        : 0);
            pending = text.substring(whole);
            byte[] encoded = text.substring(0, whole).getBytes(charset);
            Sink.this.write(encoded, 0, encoded.length);
          }

          @Override
          public void flush() {
            Sink.this.flush();
          }

          @Override
          public void close() {
            Sink.this.close();
          }
        });
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) {
    count(length);
    dropped |= closed;
    if (!closed) {
      bytes.write(data, offset, length);
    }
  }

  @Override
  public void flush() {
    flushed = true;
  }

  @Override
  public void close() {
    flushed = true;
    closed = true;
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    throw Lack.of("writing without blocking");
  }
}
