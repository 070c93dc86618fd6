package org.lectern.web.grading.broker;

import com.rabbitmq.client.AuthenticationFailureException;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.database.StoreOutage;

/** Where RabbitMQ is. No message from this class contains its password. */
public final class Broker {
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int HEARTBEAT_SECONDS = 15;

  private final ConnectionFactory factory = new ConnectionFactory();

  public Broker(String url) {
    factory.setConnectionTimeout(TIMEOUT_MILLIS);
    factory.setChannelRpcTimeout(TIMEOUT_MILLIS);
    factory.setRequestedHeartbeat(HEARTBEAT_SECONDS);
    // It recovers neither a closed channel nor a cancelled consumer. BrokerReconnector does.
    factory.setAutomaticRecoveryEnabled(false);
    try {
      URI address = new URI(url);
      // Without a host, as when a password has a bare @, the client would try this machine.
      if (address.getHost() == null || address.getScheme() == null) {
        throw malformed();
      }
      if (address.getScheme().toLowerCase(Locale.ROOT).equals("amqps")) {
        factory.useSslProtocol(SSLContext.getDefault());
        factory.enableHostnameVerification();
      }
      factory.setUri(address);
    } catch (URISyntaxException | GeneralSecurityException | IllegalArgumentException e) {
      throw malformed(); // The cause quotes the URL.
    }
    if (factory.getVirtualHost().isEmpty()) {
      factory.setVirtualHost(ConnectionFactory.DEFAULT_VHOST);
    }
  }

  private static UserFacingException malformed() {
    return new UserFacingException(
        "The broker's URL must have the form amqp://USER:PASSWORD@HOST:PORT/VHOST, or amqps:// for"
            + " TLS, with any special character percent-encoded.");
  }

  /** Throws a {@link UserFacingException} unless the broker accepts a connection. */
  public void check() {
    new BrokerReconnector(this, "checking", connection -> {}).close();
  }

  Connection connect(String purpose) throws IOException {
    try {
      return factory.newConnection(purpose);
    } catch (TimeoutException e) {
      throw new IOException("it does not answer as RabbitMQ does");
    }
  }

  /** Why a connection failed or ended, as a sentence. */
  static String cause(Throwable failure) {
    if (failure instanceof AuthenticationFailureException) {
      return "it refuses the user or the password.";
    }
    Throwable signal = Objects.requireNonNullElse(failure.getCause(), failure);
    return signal instanceof ShutdownSignalException
        ? StoreOutage.cause(signal).replaceFirst(".*reply-text=(.*), class-id=.*", "$1.")
        : StoreOutage.cause(failure);
  }

  /** A resource alarm in words, from the broker's own reason. */
  static String alarm(String reason) {
    return "it has a resource alarm (" + reason + "), and takes no messages until that ends.";
  }

  @Override
  public String toString() {
    return "RabbitMQ at " + factory.getHost() + ":" + factory.getPort();
  }
}
