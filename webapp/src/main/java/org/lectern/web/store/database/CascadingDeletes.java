package org.lectern.web.store.database;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;

/**
 * For a delete that cascades, Derby locks each dependent table whole, which deadlocks with anyone
 * who is using two of them. So on Derby such a transaction runs alone.
 *
 * @param longestWait other requests queue behind a waiting cascade, so after this time it runs
 *     among them
 */
record CascadingDeletes(ReadWriteLock store, Duration longestWait)
    implements HandleCallbackDecorator {

  record Cascade<R, X extends Exception>(HandleCallback<R, X> work)
      implements HandleCallback<R, X> {
    @Override
    public R withHandle(Handle handle) throws X {
      return handle.inTransaction(work);
    }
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
      if (store.writeLock().tryLock(longestWait.toMillis(), TimeUnit.MILLISECONDS)) {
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
