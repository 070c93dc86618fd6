package org.lectern.grader.text;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A learning management system whose files Lectern reads and writes. */
public enum Lms {
  CANVAS,
  MOODLE,
  BRIGHTSPACE,
  BLACKBOARD;

  public static Optional<Lms> named(String word) {
    return Stream.of(values()).filter(lms -> lms.word().equalsIgnoreCase(word)).findFirst();
  }

  /** As in an option or an address. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return name().charAt(0) + word().substring(1);
  }
}
