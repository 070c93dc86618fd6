package org.lectern.grader.runtime.jvm.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;

/** The standard streams of running code. */
public final class StandardStreams {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new Screen(true);
  private PrintStream err = new Screen(false);
  private int room;

  /** The streams to go back to. */
  public record Streams(InputStream in, PrintStream out, PrintStream err) {
    public void restore() {
      System.setIn(in);
      System.setOut(out);
      System.setErr(err);
    }
  }

  /** Keeps what goes to standard error too, as a terminal would. */
  void showErrors() {
    err = out;
  }

  /** Installs these as the JVM's standard streams, and returns the previous ones. */
  public Streams attach(String input) {
    Streams before = new Streams(System.in, System.out, System.err);
    clear();
    new Streams(new KeyboardInput(input), out, err).restore();
    return before;
  }

  /** Forgets what was printed. */
  public void clear() {
    printed.reset();
    room = RunBudget.OUTPUT_KILOBYTES << 10;
  }

  public String printed() {
    return printed.size() == 0 ? "" : printed.toString(UTF_8).replace("\r\n", "\n");
  }

  /** How many bytes were printed. */
  public int size() {
    return printed.size();
  }

  /** What was printed after the output had the given size. */
  public String printedSince(int size) {
    int length = printed.size() - size;
    return length <= 0 ? "" : new String(printed.toByteArray(), size, length, UTF_8);
  }

  private final class Screen extends PrintStream {
    Screen(boolean kept) {
      super(new Sink(kept), false, UTF_8);
    }

    /** Closing a writer around {@code System.out} must not silence the next call. */
    @Override
    public void close() {}
  }

  /** Never throws, which would leave the text in the buffers of the stream above it. */
  private final class Sink extends OutputStream {
    private final boolean kept;

    Sink(boolean kept) {
      this.kept = kept;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      int taken = Math.min(length, room);
      if (kept) {
        printed.write(bytes, offset, taken);
      }
      room -= taken;
      if (taken < length) {
        RunBudget.stop(RunStopped.Reason.OUTPUT);
      }
    }
  }
}
