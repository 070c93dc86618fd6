package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.lectern.web.Launched;
import org.lectern.web.store.Store;
import org.lectern.web.store.database.StoreOutage;

/** A PostgreSQL that keeps its connection open, but stops answering. */
class SilentDatabaseIT {
  private static long serversProcess(Handle handle) {
    return handle.select("SELECT pg_backend_pid()").mapTo(Long.class).one();
  }

  @Test
  void aStatementEndsAsAnOutageAndTheStoreGoesOn() throws Exception {
    try (Store store = Store.open(PrivatePostgres.shared().newDatabase(), Clock.systemUTC());
        Handle handle = store.jdbi().open()) {
      ProcessHandle server = ProcessHandle.of(serversProcess(handle)).orElseThrow();

      Launched.signal(server, "STOP");
      try {
        Throwable failure =
            CompletableFuture.supplyAsync(() -> catchThrowable(() -> serversProcess(handle)))
                .get(3, TimeUnit.MINUTES);
        assertThat(StoreOutage.behind(failure)).contains(StoreOutage.UNREACHABLE);
        assertThat(StoreOutage.cause(failure)).isEqualTo("it does not answer.");
      } finally {
        Launched.signal(server, "CONT");
      }

      assertThat(store.reachable()).isTrue();
    }
  }
}
