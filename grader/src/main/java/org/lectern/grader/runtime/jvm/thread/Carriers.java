package org.lectern.grader.runtime.jvm.thread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The real threads of one scheduler. Exactly one of them, or the main thread, has the turn. */
final class Carriers {
  static final String NAME = "answer-thread";

  /** Small, because code can fill the stack of every thread, and that memory is not heap. */
  private static final long STACK_BYTES = 512 << 10;

  private final Runnable work;
  private final List<Thread> all = new ArrayList<>();
  private final Deque<Thread> idle = new ArrayDeque<>();
  private volatile @Nullable Thread turn;
  private volatile boolean closing;

  /** A carrier does the work each time that it is taken and given the turn. */
  Carriers(Runnable work) {
    this.work = work;
  }

  Thread take() {
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    Thread carrier = new Thread(null, this::carry, NAME, STACK_BYTES);
    carrier.setDaemon(true);
    carrier.start();
    all.add(carrier);
    return carrier;
  }

  void release(Thread carrier) {
    idle.push(carrier);
  }

  void giveTurnTo(Thread next) {
    turn = next;
    LockSupport.unpark(next);
  }

  @SuppressWarnings("ReferenceEquality")
  void awaitTurn() {
    while (turn != Thread.currentThread()) {
      LockSupport.park();
    }
  }

  boolean isClosing() {
    return closing;
  }

  /** Lets each carrier in turn leave its work and end. */
  void close() {
    closing = true;
    for (Thread carrier : all) {
      giveTurnTo(carrier);
      try {
        carrier.join();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private void carry() {
    awaitTurn();
    while (!closing) {
      work.run();
      awaitTurn();
    }
  }
}
