package org.lectern.web.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;

/**
 * For a delete that cascades, Derby locks each dependent table whole, which deadlocks with anyone
 * who is using two of them. So on Derby such a transaction has the store to itself.
 */
public final class CascadingDeletes implements HandleCallbackDecorator {
  /** Everybody queues behind a waiting cascade, so after this long it goes ahead among them. */
  private static final int PATIENCE_SECONDS = 2;

  private final ReadWriteLock store = new ReentrantReadWriteLock(true);

  private record Cascade<R, X extends Exception>(HandleCallback<R, X> work)
      implements HandleCallback<R, X> {
    @Override
    public R withHandle(Handle handle) throws X {
      return handle.inTransaction(work);
    }
  }

  CascadingDeletes() {}

  /** Runs a transaction that deletes from a table that others refer to with a cascade. */
  public static <R> R inTransaction(Jdbi jdbi, HandleCallback<R, RuntimeException> work) {
    return jdbi.withHandle(new Cascade<>(work));
  }

  public static void useTransaction(Jdbi jdbi, HandleConsumer<RuntimeException> work) {
    jdbi.withHandle(new Cascade<>(work.asCallback()));
  }

  @Override
  public <R, X extends Exception> HandleCallback<R, X> decorate(HandleCallback<R, X> work) {
    return handle -> {
      Lock held = work instanceof Cascade<?, ?> ? alone() : shared();
      try {
        return work.withHandle(handle);
      } finally {
        held.unlock();
      }
    };
  }

  private Lock alone() {
    try {
      if (store.writeLock().tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return store.writeLock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return shared();
  }

  private Lock shared() {
    store.readLock().lock();
    return store.readLock();
  }
}
