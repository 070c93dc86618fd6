package org.lectern.grader.runtime.container.jsp;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The limits on one rendering, which are the same on any machine. */
final class RenderBudget {
  private static final int MAX_DEPTH = 40;
  private static final int MAX_STEPS = 50_000;
  private static final int MAX_CHARACTERS = 100_000;
  private static final int CHARACTERS_PER_STEP = 32;

  private long steps;

  /** Counts one step, and more for a long text that it handles. */
  void spend(int characters) {
    steps += 1 + characters / CHARACTERS_PER_STEP;
    if (steps > MAX_STEPS) {
      throw JspPageException.limit(
          "the page took more than 50,000 steps. Does a loop run too long?");
    }
  }

  /** The characters of a text, or about those of a number that can grow without end. */
  static int length(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return Math.max(length(number.unscaledValue()), Math.abs(number.scale()));
    } else if (value instanceof BigInteger number) {
      return number.bitLength() / 3;
    }
    return value instanceof String text ? text.length() : 0;
  }

  static void checkLength(long characters) {
    if (characters > MAX_CHARACTERS) {
      throw JspPageException.limit(
          "a page, its output and each text in it may have at most 100,000 characters.");
    }
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw JspPageException.limit(
          "tags and includes are nested more than " + MAX_DEPTH + " deep.");
    }
  }
}
