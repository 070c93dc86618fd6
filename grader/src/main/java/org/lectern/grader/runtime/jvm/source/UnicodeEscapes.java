package org.lectern.grader.runtime.jvm.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with its Unicode escapes read, as javac reads them before anything else. One that is
 * malformed stays as it is.
 */
final class UnicodeEscapes {
  /** A pair of backslashes is matched too, since its second one starts no escape. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))");

  private final String text;

  /** From each offset here that follows an escape, how much further on the typed text is. */
  private final NavigableMap<Integer, Integer> shifts = new TreeMap<>(Map.of(0, 0));

  UnicodeEscapes(String typed) {
    StringBuilder read = new StringBuilder();
    int copied = 0;
    for (Matcher escape = ESCAPE.matcher(typed); escape.find(); ) {
      if (escape.group(1) != null) {
        read.append(typed, copied, escape.start())
            .append((char) Integer.parseInt(escape.group(1), 16));
        copied = escape.end();
        shifts.put(read.length(), copied - read.length());
      }
    }
    text = copied == 0 ? typed : read.append(typed, copied, typed.length()).toString();
  }

  String text() {
    return text;
  }

  /** Where the character at this offset was typed. */
  int typedOffset(int offset) {
    return offset + shifts.floorEntry(offset).getValue();
  }

  boolean isEscaped(int offset) {
    return shifts.containsKey(offset + 1);
  }
}
