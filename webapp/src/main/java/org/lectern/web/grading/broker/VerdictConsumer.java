package org.lectern.web.grading.broker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.lectern.grader.sandbox.Wire;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreOutage;

/** Takes verdicts from their queue, and acknowledges each only when it has been recorded. */
final class VerdictConsumer implements AutoCloseable {
  private static final int AT_ONCE = 32;

  private final BiConsumer<AnswerTicket, Verdict> recorder;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, work -> new Thread(work, "lectern-verdicts"));
  private final BrokerReconnector reconnector;

  VerdictConsumer(Broker broker, BiConsumer<AnswerTicket, Verdict> recorder) {
    this.recorder = recorder;
    reconnector =
        new BrokerReconnector(
            broker,
            "recording verdicts",
            connection ->
                connection.consume(
                    BrokerQueues.VERDICTS,
                    AT_ONCE,
                    verdict -> threads.execute(() -> record(connection, verdict))));
  }

  private void record(BrokerConnection connection, Delivery delivery) {
    if (connection.ended().isDone()) {
      return; // The broker has it again.
    }
    try {
      Verdict verdict = Wire.decodeReply(delivery.getBody(), Verdict.class).orElse(Verdict::of);
      AnswerTicket.on(delivery.getProperties())
          .ifPresent(ticket -> recorder.accept(ticket, verdict));
    } catch (IOException | RuntimeException e) {
      if (StoreOutage.behind(e).isPresent() || connection.ended().isDone()) {
        threads.schedule(() -> connection.requeue(delivery), 1, TimeUnit.SECONDS);
        return;
      }
      // Its answer is still waiting in the store, and will be sent again.
      System.getLogger(VerdictConsumer.class.getName())
          .log(System.Logger.Level.ERROR, "Dropped a verdict that cannot be recorded.", e);
    }
    connection.acknowledge(delivery);
  }

  @Override
  public void close() {
    reconnector.close();
    threads.shutdown();
  }
}
