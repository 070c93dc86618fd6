package org.lectern.web.grading.broker;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ChannelContinuationTimeoutException;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.Delivery;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection to the broker, with publisher confirms. Any failure ends it for good. */
final class BrokerConnection {
  static final int PERSISTENT = 2;
  static final int TRANSIENT = 1;

  private static final int CLOSING_MILLIS = 2000;

  private final Connection connection;
  private final Channel channel;
  private final List<String> consumers = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Throwable> ended = new CompletableFuture<>();
  private final ConcurrentNavigableMap<Long, CompletableFuture<Void>> unconfirmed =
      new ConcurrentSkipListMap<>();
  private final Map<String, AMQP.Queue.DeclareOk> lastSeen = new ConcurrentHashMap<>();
  private volatile @Nullable String alarm;

  BrokerConnection(Connection connection) throws IOException {
    this.connection = connection;
    connection.addBlockedListener(reason -> alarm = reason, () -> alarm = null);
    channel = connection.createChannel();
    channel.addShutdownListener(this::end);
    channel.confirmSelect();
    channel.addConfirmListener(
        this::confirmed, (number, several) -> end(new IOException("it refused a message")));
    BrokerQueues.declare(channel);
  }

  /** Completes with the cause when the connection ends. */
  CompletableFuture<Throwable> ended() {
    return ended;
  }

  /** Why the broker has stopped reading from this connection, such as "low on memory". */
  Optional<String> alarm() {
    return Optional.ofNullable(alarm);
  }

  /** Completes when the broker has the message safe, and fails if the connection ends first. */
  synchronized CompletableFuture<Void> publish(
      String queue, AMQP.BasicProperties properties, byte[] body) {
    CompletableFuture<Void> safe = new CompletableFuture<>();
    unconfirmed.put(channel.getNextPublishSeqNo(), safe);
    attempt(() -> channel.basicPublish("", queue, properties, body));
    if (ended.isDone()) {
      safe.completeExceptionally(ended.join());
    }
    return safe;
  }

  /** The receiver must not block. It gets up to {@code atOnce} that it has not acknowledged. */
  void consume(String queue, int atOnce, Consumer<Delivery> receiver) throws IOException {
    channel.basicQos(atOnce);
    consumers.add(subscribe(queue, false, receiver));
  }

  void consumeDirectReplies(Consumer<Delivery> receiver) throws IOException {
    subscribe(BrokerQueues.DIRECT_REPLIES, true, receiver);
  }

  void stopConsuming() {
    consumers.forEach(consumer -> attempt(() -> channel.basicCancel(consumer)));
  }

  void acknowledge(Delivery delivery) {
    attempt(() -> channel.basicAck(delivery.getEnvelope().getDeliveryTag(), false));
  }

  void requeue(Delivery delivery) {
    attempt(() -> channel.basicReject(delivery.getEnvelope().getDeliveryTag(), true));
  }

  /** A queue's length and its consumers, as last seen. During an alarm no reply would come. */
  AMQP.Queue.DeclareOk inspect(String queue) {
    if (alarm == null) {
      attempt(() -> lastSeen.put(queue, channel.queueDeclarePassive(queue)));
    }
    AMQP.Queue.DeclareOk empty = new AMQP.Queue.DeclareOk.Builder().queue(queue).build();
    return ended.isDone() ? empty : lastSeen.getOrDefault(queue, empty);
  }

  /** The broker gives what is unacknowledged to others. */
  void close() {
    end(new IOException("this node is stopping"));
    connection.abort(CLOSING_MILLIS);
  }

  private String subscribe(String queue, boolean automatic, Consumer<Delivery> receiver)
      throws IOException {
    return channel.basicConsume(
        queue,
        automatic,
        (consumer, delivery) -> receiver.accept(delivery),
        consumer -> end(new IOException("the queue " + queue + " was deleted")));
  }

  private void confirmed(long number, boolean andEarlier) {
    Map<Long, CompletableFuture<Void>> safe =
        unconfirmed.subMap(andEarlier ? 0 : number, true, number, true);
    safe.values().forEach(message -> message.complete(null));
    safe.clear();
  }

  private void end(Throwable cause) {
    ended.complete(cause);
    unconfirmed.values().forEach(message -> message.completeExceptionally(cause));
  }

  private interface Step {
    void run() throws IOException;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (ChannelContinuationTimeoutException e) {
      end(new IOException(alarm().map(Broker::alarm).orElse("it does not answer")));
    } catch (IOException | ShutdownSignalException e) {
      end(e);
    }
  }
}
