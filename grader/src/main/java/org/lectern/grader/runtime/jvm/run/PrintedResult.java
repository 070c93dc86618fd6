package org.lectern.grader.runtime.jvm.run;

import java.util.regex.Pattern;

/** Tells when a method prints the value that it should return. */
public final class PrintedResult {
  public static final String REMEDY =
      "Printing only shows a value. Use return to give it to the caller.";

  public static final String ADVICE =
      "Your method prints the right value, but does not return it. " + REMEDY;

  private PrintedResult() {}

  /** Whether the output is that value and no more. */
  public static boolean is(String printed, String value) {
    return !printed.isBlank() && printed.strip().equals(value.strip());
  }

  /** Whether the output ends with that value, as {@code Total: 6} does. One call proves little. */
  public static boolean endsWith(String printed, String value) {
    return Pattern.compile("(^|[\\s:=])" + Pattern.quote(value.strip()) + "$")
        .matcher(printed.strip())
        .find();
  }
}
