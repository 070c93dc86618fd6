package org.lectern.grader.mysql.derby;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Derby's latest answers for small sets of keys. Grading runs every answer to an exercise on the
 * same few rows, and most answers join and group them alike.
 */
final class RecentMatches {
  private static final int MOST_KEYS = 64;
  private static final int MOST_BYTES = 8 << 20;
  private static final int BYTES_PER_ENTRY = 100;

  private final Map<String, long[]> answers = new LinkedHashMap<>(1024, 0.75f, true);
  private int bytes;

  /** One text for a question, or null if it is too large to be worth keeping. */
  static @Nullable String question(@Nullable String[]... sides) {
    StringBuilder text = new StringBuilder(128);
    for (@Nullable String[] keys : sides) {
      if (keys.length > MOST_KEYS) {
        return null;
      }
      text.append((char) keys.length);
      for (String key : keys) {
        if (key == null) {
          text.append('\0');
        } else {
          text.append((char) (key.length() + 1)).append(key);
        }
      }
    }
    return text.toString();
  }

  synchronized long @Nullable [] find(String question) {
    return answers.get(question);
  }

  synchronized void keep(String question, long[] pairs) {
    if (answers.put(question, pairs) == null) {
      bytes += size(question, pairs);
    }
    for (Iterator<Map.Entry<String, long[]>> oldest = answers.entrySet().iterator();
        bytes > MOST_BYTES;
        oldest.remove()) {
      Map.Entry<String, long[]> entry = oldest.next();
      bytes -= size(entry.getKey(), entry.getValue());
    }
  }

  private static int size(String question, long[] pairs) {
    return BYTES_PER_ENTRY + question.length() + Long.BYTES * pairs.length;
  }
}
