package org.lectern.web.learn.review;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.work.RecallStrength;

/**
 * How far a learner has got in practising early. A right response changes nothing in the store, so
 * the page's address has to hold this.
 *
 * @param began a question that was missed after this has already been practised
 * @param due with {@code question}, the last one that was shown
 */
record EarlyPractice(Instant began, Instant due, String question) {
  private static final Pattern PLACE = Pattern.compile("(\\d{1,15})-(\\d{1,15})-(.+)");

  /** Reads what {@link #after} wrote. An empty text starts at the first question. */
  static EarlyPractice of(String text, Instant now) {
    if (text.isEmpty()) {
      return new EarlyPractice(now, Instant.EPOCH, "");
    }
    Matcher place = PLACE.matcher(text);
    if (!place.matches()) {
      throw HttpException.malformed("This is no place in your review. Open the Review page again.");
    }
    return new EarlyPractice(
        Instant.ofEpochMilli(Long.parseLong(place.group(1))),
        Instant.ofEpochMilli(Long.parseLong(place.group(2))),
        place.group(3));
  }

  /** Whether the question is still to come, in the order of {@link Reviews#of}. */
  boolean awaits(RecallStrength memory) {
    int order = memory.due().compareTo(due);
    return !memory.since().isAfter(began)
        && (order == 0 ? memory.question().compareTo(question) : order) > 0;
  }

  /** The place that follows a question. */
  String after(RecallStrength shown) {
    return began.toEpochMilli() + "-" + shown.due().toEpochMilli() + "-" + shown.question();
  }
}
