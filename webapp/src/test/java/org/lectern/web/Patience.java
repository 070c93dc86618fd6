package org.lectern.web;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Waits for something that another thread or process will bring about. */
public final class Patience {
  private static final Duration LONGEST = Duration.ofMinutes(3);

  private Patience() {}

  public static <T> T until(String what, Callable<Optional<T>> look) throws Exception {
    long end = System.nanoTime() + LONGEST.toNanos();
    while (System.nanoTime() - end < 0) {
      Optional<T> found = look.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError("Gave up waiting for " + what);
  }
}
