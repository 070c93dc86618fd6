package org.lectern.grader.runtime.jvm.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Standard input that comes a line at a time, as from a keyboard. So a new Scanner for each line
 * works, where the first would take all of a file.
 */
final class KeyboardInput extends InputStream {
  private final byte[] bytes;
  private int next;
  private boolean lineJustEnded;
  private boolean closed;

  KeyboardInput(String text) {
    bytes = text.getBytes(UTF_8);
  }

  @Override
  public int read() throws IOException {
    requireOpen();
    lineJustEnded = false;
    return next < bytes.length ? bytes[next++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    requireOpen();
    int count = 0;
    lineJustEnded = false;
    while (count < length && next < bytes.length && !lineJustEnded) {
      lineJustEnded = bytes[next] == '\n';
      into[offset + count++] = bytes[next++];
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** A reader asks once after each line, and reads on unless it is told that nothing is there. */
  @Override
  public int available() throws IOException {
    requireOpen();
    boolean pause = lineJustEnded;
    lineJustEnded = false;
    return pause ? 0 : bytes.length - next;
  }

  @Override
  public void close() {
    closed = true;
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream closed");
    }
  }
}
