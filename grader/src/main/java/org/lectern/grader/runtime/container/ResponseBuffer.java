package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.verdict.Status;

/** A response's body, within the limit on its size. Once closed it drops what is written. */
final class ResponseBuffer extends ServletOutputStream {
  private static final int BYTES_PER_STEP = 8;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long counted;
  private boolean flushed;
  private boolean closed;
  private boolean dropped;

  byte[] bytes() {
    return bytes.toByteArray();
  }

  int size() {
    return bytes.size();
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
    RunBudget.charge(length / BYTES_PER_STEP);
    counted += length;
    if (counted > SiteVisit.MAX_RESPONSE_KILOBYTES << 10) {
      throw JdbcServer.refuse(
          Status.LIMIT,
          "The response is larger than the limit of " + SiteVisit.MAX_RESPONSE_KILOBYTES + " KB.");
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
            boolean split = length > 0 && Character.isHighSurrogate(text.charAt(text.length() - 1));
            int whole = text.length() - (split ? 1 : 0);
            pending = text.substring(whole);
            byte[] encoded = text.substring(0, whole).getBytes(charset);
            ResponseBuffer.this.write(encoded, 0, encoded.length);
          }

          @Override
          public void flush() {
            ResponseBuffer.this.flush();
          }

          @Override
          public void close() {
            ResponseBuffer.this.close();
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
    throw UnsupportedServletApi.of("writing without blocking");
  }
}
