package org.lectern.grader.runtime.database.mysql.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.derby.KeyMatcher;
import org.lectern.grader.runtime.database.mysql.function.EncodingFunctions;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Values;

/** Builds the keys by which Derby matches rows. They are equal when the values are in MySQL. */
public final class MatchKeys {
  private MatchKeys() {}

  /** The key of these values. NULL equals NULL, as in GROUP BY. */
  public static String of(List<Scalar> scalars, @Nullable Object[] row, WorkBudget work) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < scalars.size(); i++) {
      Scalar scalar = scalars.get(i);
      Object value = scalar.evaluate(row);
      append(text, value == null ? null : Values.key(value, scalar.type()));
    }
    return finish(text, work);
  }

  static void append(StringBuilder text, @Nullable Object key) {
    if (key instanceof Long integer) {
      text.append(integer.longValue());
    } else if (key instanceof String string) {
      text.append(string.length()).append(':').append(string);
    } else if (key instanceof DateTime moment) {
      text.append(moment.packed());
    } else if (key != null) {
      text.append(key);
    }
    text.append(';');
  }

  /** A key that is too long for Derby is replaced by its digest. */
  static String finish(StringBuilder text, WorkBudget work) {
    work.spend(text.length() / 8);
    if (text.length() <= KeyMatcher.LONGEST_KEY) {
      return text.toString();
    }
    return EncodingFunctions.hash("SHA-256", text.toString().getBytes(UTF_8));
  }
}
