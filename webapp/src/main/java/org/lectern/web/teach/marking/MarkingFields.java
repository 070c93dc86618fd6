package org.lectern.web.teach.marking;

import java.util.Optional;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.teach.route.ClassForm;

/** Reads the kinds of field that the marking forms share. */
final class MarkingFields {
  private static final int LONGEST_COMMENT = 4000;

  private MarkingFields() {}

  static String comment(ClassForm typed, String field) {
    String text = typed.text(field);
    if (text.length() > LONGEST_COMMENT) {
      typed.refuse(field, "Use at most " + LONGEST_COMMENT + " characters.");
    }
    return text;
  }

  /** Points with an optional sign. An empty field is 0. */
  static Points signed(ClassForm typed, String field) {
    String text = typed.text(field).replaceFirst("^[\u2212\u2013]", "-");
    Optional<Points> size = Points.parse(text.replaceFirst("^[-+]", ""));
    if (size.isEmpty() && !text.isEmpty()) {
      typed.refuse(field, "Give points such as 2 or -0.5, with at most two decimals.");
    }
    return size.map(points -> text.startsWith("-") ? Points.ZERO.minus(points) : points)
        .orElse(Points.ZERO);
  }

  /** The version of the mark or rubric that the form was showing. */
  static int version(ClassForm typed) {
    return typed.wholeNumber("version", 0, 999_999);
  }
}
