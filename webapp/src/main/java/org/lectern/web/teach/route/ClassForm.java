package org.lectern.web.teach.route;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Identity;
import org.lectern.web.store.scoring.Points;

/**
 * A form's fields as they are shown, and what is wrong with each. Reading a field keeps its text,
 * so that a form which comes back has lost nothing.
 */
public record ClassForm(
    Map<String, String> given, Map<String, String> values, Map<String, String> errors) {
  private static final int LONGEST_NAME = 200;

  public static ClassForm blank() {
    return from(Map.of());
  }

  public static ClassForm from(PostedForm form) {
    return from(form.firstValues());
  }

  public static ClassForm from(Map<String, String> given) {
    return new ClassForm(new HashMap<>(given), new HashMap<>(), new LinkedHashMap<>());
  }

  public ClassForm with(String field, @Nullable Object value) {
    values.put(field, value == null ? "" : value.toString());
    return this;
  }

  public ClassForm with(String field, @Nullable Instant moment, ZoneId zone) {
    return with(field, moment == null ? null : LocalDateTime.ofInstant(moment, zone));
  }

  public boolean sent(String field) {
    return given.containsKey(field);
  }

  public boolean valid() {
    return errors.isEmpty();
  }

  public void refuse(String field, String why) {
    errors.putIfAbsent(field, why);
  }

  /** The field's text, stripped and without NUL, which PostgreSQL cannot store. */
  public String text(String field) {
    String text = given.getOrDefault(field, "").replace("\0", "").strip();
    values.put(field, text);
    return text;
  }

  /** One line, which must not be empty. */
  public String name(String field) {
    String name = line(field);
    if (name.isEmpty()) {
      refuse(field, "This cannot be empty.");
    }
    return name;
  }

  /** One line, which may be empty. */
  public String line(String field) {
    String name = Identity.tidy(text(field));
    if (name.length() > LONGEST_NAME) {
      refuse(field, "Use at most " + LONGEST_NAME + " characters.");
    }
    return name;
  }

  /** An empty field is 0. */
  public int wholeNumber(String field, int least, int most) {
    String text = text(field);
    int number = text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : -1;
    if (!text.isEmpty() && (number < least || number > most)) {
      refuse(field, "Give a whole number from " + least + " to " + most + ".");
    }
    return Math.max(0, number);
  }

  public @Nullable Points points(String field) {
    String text = text(field);
    Points points = Points.parse(text).orElse(null);
    if (points == null && !text.isEmpty()) {
      refuse(field, "Give points from 0 to " + Points.MOST + ", with at most two decimals.");
    }
    return points;
  }

  /** When the clocks go back, a time occurs twice. Takes the first, in the learner's favour. */
  public @Nullable Instant start(String field, ZoneId zone) {
    ZonedDateTime time = time(field, zone);
    return time == null ? null : time.withEarlierOffsetAtOverlap().toInstant();
  }

  /** Like {@link #start}, but takes the second of a time that occurs twice. */
  public @Nullable Instant end(String field, ZoneId zone) {
    ZonedDateTime time = time(field, zone);
    return time == null ? null : time.withLaterOffsetAtOverlap().toInstant();
  }

  private @Nullable ZonedDateTime time(String field, ZoneId zone) {
    String text = text(field);
    if (text.isEmpty()) {
      return null;
    }
    LocalDateTime local;
    try {
      local = LocalDateTime.parse(text.replace(' ', 'T')).truncatedTo(ChronoUnit.MINUTES);
    } catch (DateTimeParseException e) {
      refuse(field, "Give a date and a time, such as 2030-01-31 23:59.");
      return null;
    }
    if (local.getYear() < 2000 || local.getYear() > 2199) {
      refuse(field, "Give a year from 2000 to 2199.");
      return null;
    }
    if (zone.getRules().getValidOffsets(local).isEmpty()) {
      refuse(
          field,
          "There is no %s on that day in %s, because the clocks go forward."
              .formatted(local.toLocalTime(), zone));
      return null;
    }
    return local.atZone(zone);
  }
}
