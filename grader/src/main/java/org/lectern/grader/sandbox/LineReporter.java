package org.lectern.grader.sandbox;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.verdict.Position;

/**
 * Tells a worker's parent where a long-running answer is. The limits on time and memory end the
 * worker without warning, and then the parent can still name the line.
 */
final class LineReporter {
  /** A loop can fill the heap in a tenth of a second. */
  private static final int PAUSE_MILLIS = 15;

  private final Wire wire;
  private final Thread runner;
  private @Nullable Judge judge;
  private String lastReported = "";

  LineReporter(Wire wire, Thread runner) {
    this.wire = wire;
    this.runner = runner;
  }

  /** Starts to watch a judge. After a null, it sends nothing, so the wire is free for the reply. */
  synchronized void watch(@Nullable Judge working) {
    judge = working;
    lastReported = "";
    if (working != null) {
      notifyAll();
    }
  }

  void run() {
    Wire.warmUp(new Wire.Busy(new CodeLocation("", new Position(1, 1))));
    try {
      while (true) {
        awaitWork();
        Thread.sleep(PAUSE_MILLIS);
        report();
      }
    } catch (IOException | InterruptedException parentGone) {
      // The thread that listens to the parent ends the worker.
    }
  }

  private synchronized void awaitWork() throws InterruptedException {
    while (judge == null) {
      wait();
    }
  }

  private synchronized void report() throws IOException {
    CodeLocation location = judge == null ? null : judge.location(runner);
    // Compares the texts: a record's first equals() is so slow that the heap may fill meanwhile.
    String words = location == null ? "" : location.words();
    if (!words.equals(lastReported)) {
      lastReported = words;
      wire.send(new Wire.Busy(location));
    }
  }
}
