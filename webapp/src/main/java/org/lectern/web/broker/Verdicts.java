package org.lectern.web.broker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.lectern.grader.Grader;
import org.lectern.grader.sandbox.Messages;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.Outage;

/** Takes verdicts from their queue, and acknowledges each only when it has been recorded. */
final class Verdicts implements AutoCloseable {
  private static final int AT_ONCE = 32;

  private final BiConsumer<Ticket, Verdict> recorder;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, work -> new Thread(work, "lectern-verdicts"));
  private final Link link;

  Verdicts(Broker broker, BiConsumer<Ticket, Verdict> recorder) {
    this.recorder = recorder;
    link =
        new Link(
            broker,
            "recording verdicts",
            line ->
                line.consume(
                    Queues.VERDICTS,
                    AT_ONCE,
                    verdict -> threads.execute(() -> record(line, verdict))));
  }

  private void record(Line line, Delivery delivery) {
    if (line.ended().isDone()) {
      return; // The broker has it again.
    }
    try {
      Verdict verdict = Grader.verdictOf(Messages.reply(delivery.getBody()));
      Ticket.on(delivery.getProperties()).ifPresent(ticket -> recorder.accept(ticket, verdict));
    } catch (IOException | RuntimeException e) {
      if (Outage.behind(e).isPresent() || line.ended().isDone()) {
        threads.schedule(() -> line.handBack(delivery), 1, TimeUnit.SECONDS);
        return;
      }
      // Its answer is still waiting in the store, and will be sent again.
      System.getLogger(Verdicts.class.getName())
          .log(System.Logger.Level.ERROR, "Dropped a verdict that cannot be recorded.", e);
    }
    line.acknowledge(delivery);
  }

  @Override
  public void close() {
    link.close();
    threads.shutdown();
  }
}
