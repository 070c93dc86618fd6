package org.lectern.web.grading.broker;

import com.rabbitmq.client.AMQP;
import java.util.Optional;

/**
 * Which answer a message is about; it travels as the message's id.
 *
 * @param receivedAt tells it from another with the same id, as after a restore
 */
public record AnswerTicket(long answer, long receivedAt) {
  static Optional<AnswerTicket> on(AMQP.BasicProperties message) {
    return Optional.ofNullable(message.getMessageId())
        .filter(id -> id.matches("[0-9]{1,18}@[0-9]{1,18}"))
        .map(id -> id.split("@"))
        .map(parts -> new AnswerTicket(Long.parseLong(parts[0]), Long.parseLong(parts[1])));
  }

  String messageId() {
    return answer + "@" + receivedAt;
  }
}
