package org.lectern.web.store.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jdbi.v3.core.HandleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;
import org.lectern.web.store.Store;

class CascadingDeletesTest {
  @Test
  void aGuestSignsInWhileAnotherRequestIsHalfwayThroughItsTables(@TempDir Path folder)
      throws Exception {
    try (Store store = Store.open(folder)) {
      assertThat(store.jdbi().getHandleCallbackDecorator()).isInstanceOf(CascadingDeletes.class);
      // The cascade never stops waiting, so the result does not depend on the machine's speed.
      ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
      store.jdbi().setHandleCallbackDecorator(new CascadingDeletes(lock, Duration.ofDays(1)));
      long account = store.learners().addGuest("desk");
      long guest = store.learners().addGuest("kitchen");
      long answer = store.answers().add(account, TestCourse.exercise("a"), "1").id();
      long moved = store.answers().add(guest, TestCourse.exercise("b"), "2").id();
      FutureTask<Void> move =
          new FutureTask<>(() -> store.learnerData().move(guest, account), null);

      HandleConsumer<InterruptedException> request =
          handle -> {
            handle.execute("UPDATE answers SET score = 1 WHERE id = ?", answer);
            new Thread(move).start();
            while (!move.isDone() && !lock.hasQueuedThreads()) {
              Thread.sleep(5);
            }
            handle.execute("UPDATE learners SET active_at = 0 WHERE id = ?", account);
          };
      store.jdbi().useTransaction(request);
      move.get();

      assertThat(store.learnerData().answers(account)).containsExactly(answer, moved);
    }
  }
}
