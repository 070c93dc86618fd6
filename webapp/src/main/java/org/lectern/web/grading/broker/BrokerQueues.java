package org.lectern.web.grading.broker;

import com.rabbitmq.client.Channel;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.workshop.Workshop;

/** The durable queues. Each release has its own, so no node reads what another release wrote. */
public final class BrokerQueues {
  private static final String PREFIX =
      "lectern-"
          + Objects.requireNonNullElse(
              Workshop.class.getPackage().getImplementationVersion(), "dev");

  /** Answers, runs and regrades. */
  public static final String WORK = PREFIX + ".work";

  /** Work that a worker node had when it was lost. A node takes one of these at a time. */
  public static final String SUSPECTS = PREFIX + ".suspects";

  /** The reply to each answer, for whichever web node is there to record it. */
  public static final String VERDICTS = PREFIX + ".verdicts";

  /** RabbitMQ's way to reply to one connection, without a queue. */
  static final String DIRECT_REPLIES = "amq.rabbitmq.reply-to";

  static final int BACKGROUND = 0;
  static final int INTERACTIVE = 1;

  private BrokerQueues() {}

  static void declare(Channel channel) throws IOException {
    Map<String, Object> ranked = Map.of("x-queue-type", "classic", "x-max-priority", INTERACTIVE);
    channel.queueDeclare(WORK, true, false, false, ranked);
    channel.queueDeclare(SUSPECTS, true, false, false, ranked);
    channel.queueDeclare(VERDICTS, true, false, false, Map.of("x-queue-type", "classic"));
  }
}
