package org.lectern.grader.java.browser;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.java.run.Literals;
import org.lectern.grader.kind.ExerciseFault;

/**
 * A field of a form.
 *
 * @param value a text or an upload
 * @param typed whether the test gave it, and not the page
 */
record Entry(String name, Object value, boolean typed) {
  private static final int MAX_SHOWN = 60;

  static List<Entry> of(Object[] namesAndValues) {
    if (namesAndValues.length % 2 != 0) {
      throw new ExerciseFault("tests.jsh: give a form's fields as names and values in turn.");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      entries.add(
          new Entry(
              namesAndValues[i].toString(),
              value instanceof Browsing.Upload ? value : value.toString(),
              true));
    }
    return entries;
  }

  /** What a form sends if it cannot send files. */
  String text() {
    return value instanceof Browsing.Upload file ? file.fileName : value.toString();
  }

  Entry holding(String text) {
    return new Entry(
        name,
        value instanceof Browsing.Upload file ? Browsing.file(text, file.type, text) : text,
        true);
  }

  @Override
  public String toString() {
    if (!(value instanceof String text)) {
      return name + " = " + value;
    }
    return name
        + " = "
        + (text.length() > MAX_SHOWN
            ? "a text of " + text.length() + " characters"
            : Literals.of(text));
  }
}
