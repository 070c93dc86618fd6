package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private long seconds;
  private final RateLimit limit =
      new RateLimit(2, "answers", () -> TimeUnit.SECONDS.toNanos(seconds));

  @Test
  void eachAnswerCountsForOneMinuteAndARefusedOneNotAtAll() {
    limit.admit(1);
    seconds = 30;
    limit.admit(1);
    seconds = 59;
    assertThatThrownBy(() -> limit.admit(1)).isInstanceOf(BusyException.class);
    limit.admit(2);

    seconds = 60;
    limit.admit(1);
    assertThatThrownBy(() -> limit.admit(1)).hasMessageContaining("2 answers a minute");
  }
}
