package org.lectern.web.grading.broker;

import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.lectern.grader.text.UserFacingException;

/** Keeps a {@link BrokerConnection} open: when one ends, it tries for another every second. */
final class BrokerReconnector implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(BrokerReconnector.class.getName());

  private final Broker broker;
  private final String purpose;
  private final Subscriber subscriber;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-broker"));
  private volatile BrokerConnection connection;
  private boolean down;

  /** Starts the consumers on each new connection. */
  interface Subscriber {
    void subscribe(BrokerConnection connection) throws IOException;
  }

  /** The first connection must open, or else this throws a {@link UserFacingException}. */
  BrokerReconnector(Broker broker, String purpose, Subscriber subscriber) {
    this.broker = broker;
    this.purpose = purpose;
    this.subscriber = subscriber;
    try {
      connection = open();
    } catch (IOException | ShutdownSignalException e) {
      throw new UserFacingException("Cannot reach " + broker + ": " + Broker.cause(e), e);
    }
    thread.scheduleWithFixedDelay(this::reconnect, 1, 1, TimeUnit.SECONDS);
  }

  /** Nothing while the broker is away. */
  Optional<BrokerConnection> connection() {
    return Optional.of(connection).filter(latest -> !latest.ended().isDone());
  }

  private BrokerConnection open() throws IOException {
    Connection amqp = broker.connect("Lectern: " + purpose);
    try {
      amqp.addBlockedListener(
          reason -> LOG.log(Level.WARNING, broker + " (" + purpose + "): " + Broker.alarm(reason)),
          () -> LOG.log(Level.WARNING, broker + " takes messages again (" + purpose + ")."));
      BrokerConnection opened = new BrokerConnection(amqp);
      subscriber.subscribe(opened);
      return opened;
    } catch (IOException | RuntimeException e) {
      amqp.abort(0);
      throw e;
    }
  }

  private void reconnect() {
    if (connection().isPresent()) {
      return;
    }
    if (!down) {
      down = true;
      LOG.log(
          Level.WARNING,
          "Lost " + broker + " (" + purpose + "): " + Broker.cause(connection.ended().join()));
      connection.close();
    }
    try {
      connection = open();
      down = false;
      LOG.log(Level.WARNING, broker + " is back (" + purpose + ").");
    } catch (IOException | ShutdownSignalException stillAway) {
      // The loss is in the log already.
    }
    if (thread.isShutdown()) {
      connection.close();
    }
  }

  @Override
  public void close() {
    thread.shutdown();
    connection.close();
  }
}
