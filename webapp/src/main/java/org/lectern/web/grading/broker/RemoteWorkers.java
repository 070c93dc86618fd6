package org.lectern.web.grading.broker;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.sandbox.Reply;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.SampleWantedException;
import org.lectern.grader.sandbox.Transport;
import org.lectern.grader.sandbox.Wire;
import org.lectern.grader.sandbox.Workers;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** Sends a web node's requests to the worker nodes. It runs no learner's code itself. */
public final class RemoteWorkers implements Workers {
  /**
   * Each request that is sent holds a thread. The rest wait on the web node, where learners take
   * turns.
   */
  private static final int SENT_AT_ONCE = 200;

  /** Work expires in the queue when its sender stops waiting, so that repeats never pile up. */
  private static final Duration RUN_TIMEOUT = Duration.ofSeconds(30);

  private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(10);

  private final Broker broker;
  private final Map<String, Awaited> awaited = new ConcurrentHashMap<>();
  private final BrokerReconnector reconnector;
  private @Nullable VerdictConsumer verdicts;

  private record Awaited(BrokerConnection connection, CompletableFuture<byte[]> reply) {}

  /** Connects, or throws a {@code UserFacingException} that says why not. */
  public RemoteWorkers(Broker broker) {
    this.broker = broker;
    reconnector = new BrokerReconnector(broker, "sending work", this::subscribe);
  }

  /**
   * Hands over the verdict on every answer that any node sent, also if that node has since died. A
   * verdict may come twice, and comes again if the recorder throws.
   */
  public void collectVerdicts(BiConsumer<AnswerTicket, Verdict> recorder) {
    verdicts = new VerdictConsumer(broker, recorder);
  }

  /** For work that a page is waiting for, and that is not kept. */
  @Override
  public <R> Reply<R> call(Request<R> request) {
    try {
      if (count() > 0) {
        return send(
            request, properties(BrokerQueues.INTERACTIVE, BrokerConnection.TRANSIENT), RUN_TIMEOUT);
      }
    } catch (NoReplyException e) {
      // The learner is told below, and the reconnector logs an outage once.
    }
    return new Reply.Stopped<>(
        Status.ERROR,
        alarm()
            .map(
                reason ->
                    "Lectern cannot run this, because its queue is "
                        + reason
                        + ". Try again later.")
            .orElse("Lectern has no worker free to run this just now. Try again in a moment."));
  }

  /** For a stored answer. A call throws {@link NoReplyException} rather than make up a verdict. */
  public Transport forAnswer(AnswerTicket ticket) {
    return new Transport() {
      @Override
      public <R> Reply<R> call(Request<R> request) {
        AMQP.BasicProperties.Builder properties =
            properties(BrokerQueues.INTERACTIVE, BrokerConnection.PERSISTENT);
        // Judging a question may take a run, whose reply is no verdict.
        if (request instanceof Request.Grade) {
          properties.messageId(ticket.messageId());
        }
        return send(request, properties, ANSWER_TIMEOUT);
      }
    };
  }

  /** For a regrade, which waits behind all other work. Throws {@link NoReplyException}. */
  public <R> Reply<R> callForRegrade(Request<R> request) {
    return send(
        request, properties(BrokerQueues.BACKGROUND, BrokerConnection.TRANSIENT), ANSWER_TIMEOUT);
  }

  public boolean connected() {
    return reconnector.connection().isPresent();
  }

  /** What the broker is short of, while it takes no work for that reason. */
  public Optional<String> alarm() {
    return reconnector.connection().flatMap(BrokerConnection::alarm);
  }

  /** How many worker nodes take work. */
  public int count() {
    return reconnector
        .connection()
        .map(connection -> connection.inspect(BrokerQueues.WORK).getConsumerCount())
        .orElse(0);
  }

  /** How much work, from all web nodes, no worker node has taken yet. */
  public int queued() {
    return reconnector
        .connection()
        .map(connection -> connection.inspect(BrokerQueues.WORK).getMessageCount())
        .orElse(0);
  }

  @Override
  public int size() {
    return SENT_AT_ONCE;
  }

  @Override
  public String describeSandbox() {
    return "Answers go through " + broker + ". Worker nodes connected: " + count() + ".";
  }

  @Override
  public void close() {
    reconnector.close();
    if (verdicts != null) {
      verdicts.close();
    }
  }

  private static AMQP.BasicProperties.Builder properties(int priority, int deliveryMode) {
    return new AMQP.BasicProperties.Builder()
        .priority(priority)
        .deliveryMode(deliveryMode)
        .replyTo(BrokerQueues.DIRECT_REPLIES);
  }

  private <R> Reply<R> send(
      Request<R> request, AMQP.BasicProperties.Builder properties, Duration timeout) {
    try {
      try {
        return Wire.decodeReply(
            exchange(Wire.encode(request), properties, timeout), request.resultType());
      } catch (SampleWantedException e) {
        return Wire.decodeReply(
            exchange(Wire.encodeWithSample(request), properties, timeout), request.resultType());
      }
    } catch (IOException e) {
      return new Reply.Stopped<>(
          Status.ERROR, "Lectern cannot pass this on: " + e.getMessage() + ".");
    }
  }

  private byte[] exchange(
      byte[] request, AMQP.BasicProperties.Builder properties, Duration timeout) {
    BrokerConnection connection =
        reconnector
            .connection()
            .filter(open -> open.alarm().isEmpty())
            .orElseThrow(NoReplyException::new);
    String id = UUID.randomUUID().toString();
    CompletableFuture<byte[]> reply = new CompletableFuture<>();
    awaited.put(id, new Awaited(connection, reply));
    try {
      properties.correlationId(id).expiration(Long.toString(timeout.toMillis()));
      connection
          .publish(BrokerQueues.WORK, properties.build(), request)
          .exceptionally(
              unsent -> {
                reply.completeExceptionally(unsent);
                return null;
              });
      return reply.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      throw new NoReplyException();
    } finally {
      awaited.remove(id);
    }
  }

  private void subscribe(BrokerConnection connection) throws IOException {
    connection.consumeDirectReplies(this::receive);
    connection
        .ended()
        .thenAccept(
            cause ->
                awaited.values().stream()
                    .filter(each -> each.connection() == connection)
                    .forEach(each -> each.reply().completeExceptionally(cause)));
  }

  private void receive(Delivery reply) {
    Awaited sender = awaited.get(String.valueOf(reply.getProperties().getCorrelationId()));
    if (sender != null) {
      sender.reply().complete(reply.getBody());
    }
  }
}
