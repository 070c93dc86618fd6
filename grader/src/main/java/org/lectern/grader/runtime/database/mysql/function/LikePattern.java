package org.lectern.grader.runtime.database.mysql.function;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** A LIKE pattern, compiled to the characters' collation weights and the two wildcards. */
public final class LikePattern {
  private static final int ANY_RUN = -1;
  private static final int ANY_ONE = -2;
  private static final long MOST_STEPS = 10_000_000;

  private final int[] pattern;
  private final Collation collation;

  public LikePattern(String text, int escape, Collation collation) {
    int[] typed = text.codePoints().toArray();
    int length = 0;
    for (int i = 0; i < typed.length; i++) {
      if (typed[i] == escape && i + 1 < typed.length) {
        typed[length++] = collation.weight(typed[++i]);
      } else {
        typed[length++] =
            typed[i] == '%' ? ANY_RUN : typed[i] == '_' ? ANY_ONE : collation.weight(typed[i]);
      }
    }
    this.pattern = Arrays.copyOf(typed, length);
    this.collation = collation;
  }

  static Scalar compile(CompiledArguments both, @Nullable Scalar escape) {
    Collation collation = both.collation();
    int mark = escape == null ? '\\' : escapeOf(escape);
    Function<Object, Object> parse = typed -> new LikePattern((String) typed, mark, collation);
    Scalar parsed = both.characters(1).map(Type.TEXT, parse::apply);
    return both.characters(0)
        .combine(
            parsed.constant() ? Scalar.of(parsed.value(), Type.TEXT) : parsed,
            Type.BOOLEAN,
            (value, like) -> Values.of(((LikePattern) like).matches((String) value)));
  }

  private static int escapeOf(Scalar escape) {
    String text = escape.constant() ? Objects.toString(escape.as(Type.TEXT).value(), "") : null;
    if (text == null || text.codePointCount(0, text.length()) > 1) {
      throw SqlError.invalid(1210, "ESCAPE needs one character in quotes.");
    }
    return text.isEmpty() ? '\\' : text.codePointAt(0);
  }

  public boolean matches(String text) {
    int at = 0;
    int next = 0;
    // Only the latest % ever needs to match more, so backtracking goes no deeper.
    int afterRun = -1;
    int runEnd = 0;
    for (long steps = 0; at < text.length(); steps++) {
      int codePoint = text.codePointAt(at);
      if (steps > MOST_STEPS) {
        throw SqlError.limit("The LIKE pattern takes too long on this text.");
      } else if (next < pattern.length && pattern[next] == ANY_RUN) {
        afterRun = ++next;
        runEnd = at;
      } else if (next < pattern.length
          && (pattern[next] == ANY_ONE || pattern[next] == collation.weight(codePoint))) {
        next++;
        at += Character.charCount(codePoint);
      } else if (afterRun < 0) {
        return false;
      } else {
        runEnd += Character.charCount(text.codePointAt(runEnd));
        at = runEnd;
        next = afterRun;
      }
    }
    while (next < pattern.length && pattern[next] == ANY_RUN) {
      next++;
    }
    return next == pattern.length;
  }
}
