package org.lectern.web.store.scoring;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Formats a moment in a class's time zone. The zone is always named, since a learner may be
 * elsewhere.
 */
public final class ClassTime {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.ENGLISH);

  private static final DateTimeFormatter SECOND =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm:ss z", Locale.ENGLISH);

  private ClassTime() {}

  public static String showExactly(Instant moment, ZoneId zone) {
    return SECOND.format(moment.atZone(zone));
  }

  public static String show(Instant moment, ZoneId zone) {
    return MINUTE.format(moment.atZone(zone));
  }
}
