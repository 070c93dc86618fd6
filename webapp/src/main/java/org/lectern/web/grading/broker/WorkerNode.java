package org.lectern.web.grading.broker;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.lectern.grader.sandbox.Reply;
import org.lectern.grader.sandbox.SampleWantedException;
import org.lectern.grader.sandbox.Wire;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.verdict.Status;

/** Takes work from the broker to this machine's workers, and their replies back. */
public final class WorkerNode implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(WorkerNode.class.getName());
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** The header that counts the nodes that were lost while they had this work. */
  private static final String LOSSES = "lectern-losses";

  private static final int MOST_LOSSES = 4;

  private final Workers workers;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(work -> new Thread(work, "lectern-work"));
  private final AtomicLong done = new AtomicLong();
  private final AtomicLong setAside = new AtomicLong();
  private final Object moving = new Object();
  private final BrokerReconnector reconnector;
  private volatile boolean stopping;

  /**
   * Connects and starts work, or throws a {@code UserFacingException}. The caller closes the
   * workers.
   */
  public WorkerNode(Broker broker, Workers workers) {
    this.workers = workers;
    reconnector = new BrokerReconnector(broker, "taking work", this::subscribe);
  }

  public boolean ready() {
    return !stopping && reconnector.connection().isPresent();
  }

  public long done() {
    return done.get();
  }

  public long setAside() {
    return setAside.get();
  }

  /** Takes no more work, and finishes what it has. */
  @Override
  public void close() {
    stopping = true;
    reconnector.connection().ifPresent(BrokerConnection::stopConsuming);
    threads.shutdown();
    try {
      threads.awaitTermination(GRACE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    reconnector.close();
  }

  private void subscribe(BrokerConnection connection) throws IOException {
    // One spare for each worker, so that none is idle while a reply is being confirmed.
    connection.consume(BrokerQueues.WORK, 2 * workers.size(), work -> start(connection, work));
    connection.consume(BrokerQueues.SUSPECTS, 1, work -> start(connection, work));
  }

  private void start(BrokerConnection connection, Delivery work) {
    try {
      threads.execute(() -> take(connection, work));
    } catch (RejectedExecutionException tooLate) {
      // Closing the connection gives it to another node.
    }
  }

  private void take(BrokerConnection connection, Delivery work) {
    try {
      if (work.getEnvelope().isRedeliver()) {
        synchronized (moving) {
          suspect(connection, work).join();
          connection.acknowledge(work);
        }
      } else {
        reply(connection, work, run(work)).join();
        connection.acknowledge(work);
      }
    } catch (IOException | RuntimeException e) {
      if (!connection.ended().isDone() && !stopping) {
        LOG.log(Level.ERROR, "Cannot do " + name(work) + ": " + e);
        connection.requeue(work);
      }
    }
  }

  /** The reply, or a {@link Wire.SampleWanted}. */
  private Object run(Delivery work) throws IOException {
    if (work.getEnvelope().getRoutingKey().equals(BrokerQueues.SUSPECTS)) {
      synchronized (moving) {
        // Waits until the move to this queue is acknowledged. A crash before that would double it.
      }
    }
    Reply<?> reply;
    try {
      reply = workers.call(Wire.decodeRequest(work.getBody()));
    } catch (SampleWantedException e) {
      return new Wire.SampleWanted();
    }
    if (stopping && reply instanceof Reply.Stopped<?> stopped && stopped.status() == Status.ERROR) {
      throw new IOException("the signal to stop may have reached its worker");
    }
    done.incrementAndGet();
    return reply;
  }

  /**
   * A node was lost with this work, and with other work beside it. From now on it is kept apart, so
   * that only the work which keeps killing nodes reaches the limit.
   */
  private CompletableFuture<Void> suspect(BrokerConnection connection, Delivery work)
      throws IOException {
    Map<String, Object> headers = work.getProperties().getHeaders();
    int losses =
        1 + (headers != null && headers.get(LOSSES) instanceof Integer before ? before : 0);
    if (losses < MOST_LOSSES) {
      return connection.publish(
          BrokerQueues.SUSPECTS,
          work.getProperties().builder().headers(Map.of(LOSSES, losses)).build(),
          work.getBody());
    }
    LOG.log(Level.WARNING, "Set aside " + name(work) + ": " + losses + " nodes were lost with it.");
    setAside.incrementAndGet();
    return reply(
        connection,
        work,
        new Reply.Stopped<>(
            Status.ERROR,
            "Lectern set this aside, because the machine that ran it stopped each time."
                + " It does not count as an attempt."));
  }

  /** Completes when the broker has confirmed the reply. */
  private static CompletableFuture<Void> reply(
      BrokerConnection connection, Delivery work, Object reply) throws IOException {
    AMQP.BasicProperties asked = work.getProperties();
    byte[] body = Wire.encode(reply);
    AMQP.BasicProperties.Builder properties =
        new AMQP.BasicProperties.Builder()
            .correlationId(asked.getCorrelationId())
            .messageId(asked.getMessageId());
    CompletableFuture<Void> told =
        connection.publish(
            Objects.requireNonNullElse(asked.getReplyTo(), ""), properties.build(), body);
    return AnswerTicket.on(asked).isEmpty() || reply instanceof Wire.SampleWanted
        ? told
        : connection.publish(
            BrokerQueues.VERDICTS,
            properties.deliveryMode(BrokerConnection.PERSISTENT).build(),
            body);
  }

  private static String name(Delivery work) {
    return AnswerTicket.on(work.getProperties())
        .map(ticket -> "answer " + ticket.answer())
        .orElse("a run or a regrade");
  }
}
