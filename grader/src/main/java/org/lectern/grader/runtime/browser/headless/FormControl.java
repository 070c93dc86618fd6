package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;

/**
 * A field of a form.
 *
 * @param value a text, an upload or a {@link FormToken}
 * @param typed whether the test gave it, and not the page
 */
public record FormControl(String name, Object value, boolean typed) {
  private static final int MAX_SHOWN = 60;

  static List<FormControl> of(Object[] namesAndValues) {
    if (namesAndValues.length % 2 != 0) {
      throw new BrokenExerciseException(
          "tests.jsh: give a form's fields as names and values in turn.");
    }
    List<FormControl> entries = new ArrayList<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      entries.add(
          new FormControl(
              namesAndValues[i].toString(),
              value instanceof SiteTestHelpers.Upload ? value : value.toString(),
              true));
    }
    return entries;
  }

  /** What a form sends if it cannot send files. */
  public String text() {
    return value instanceof SiteTestHelpers.Upload file ? file.fileName : value.toString();
  }

  FormControl holding(String text) {
    return new FormControl(
        name,
        value instanceof SiteTestHelpers.Upload file
            ? SiteTestHelpers.file(text, file.type, text)
            : text,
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
            ? "a text of "
                + text.strip().length()
                + " characters"
                + (text.contains("é") ? " with an é" : "")
                + spacesAround(text)
            : JavaLiterals.of(text));
  }

  private static String spacesAround(String text) {
    if (text.startsWith(" ")) {
      return text.endsWith(" ") ? " between spaces" : " after a space";
    }
    return text.endsWith(" ") ? " and then a space" : "";
  }
}
