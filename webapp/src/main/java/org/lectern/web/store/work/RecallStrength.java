package org.lectern.web.store.work;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * How well a learner knows a question that they once missed.
 *
 * @param since when they last missed it, or last got it right when it was due
 * @param streak how many reviews in a row they have got right
 */
public record RecallStrength(String question, Instant since, int streak) {
  private static final List<Integer> DAYS = List.of(1, 3, 7, 21, 60);

  /** What was missed late one evening is due early the next. */
  private static final Duration LEEWAY = Duration.ofHours(6);

  /** Whether it was right after the longest interval, and so needs no more reviews. */
  public boolean learned() {
    return streak >= DAYS.size();
  }

  public Instant due() {
    return learned() ? Instant.MAX : since.plus(Duration.ofDays(DAYS.get(streak))).minus(LEEWAY);
  }

  public boolean isDue(Instant now) {
    return !due().isAfter(now);
  }

  /** A right response before it is due proves little, and changes nothing. */
  RecallStrength after(boolean right, Instant now) {
    if (!right) {
      return new RecallStrength(question, now, 0);
    }
    return isDue(now) ? new RecallStrength(question, now, streak + 1) : this;
  }

  /** How long until it is due, in words that need no time zone. */
  public String waitFrom(Instant now) {
    long days = Math.round(Duration.between(now, due()).toHours() / 24.0);
    return days < 1 ? "in a few hours" : days == 1 ? "in a day" : "in " + days + " days";
  }
}
