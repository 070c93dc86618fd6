package org.lectern.grader.kind.shared.compare;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/**
 * How to make values of one parameter type. A value is kept as a seed of plain numbers, strings and
 * lists, from which each run builds a copy of its own out of its own classes.
 */
interface ValueShape {
  /**
   * How a value is written, so that pasting it behaves as the built one did.
   *
   * @param mutable whether collections must be ones that can be changed
   * @param literalStrings whether equal strings are one object, as literals are
   */
  record Style(boolean mutable, boolean literalStrings) {
    static final Style BUILT = new Style(true, false);
  }

  Object generate(RandomChoices draw);

  /** Whether this shape, or any within it, is as asked. */
  default boolean holds(Predicate<ValueShape> wanted) {
    return wanted.test(this);
  }

  /** Simpler seeds to try, the largest simplification first. */
  List<Object> simplify(Object seed);

  @Nullable Object build(Object seed, ProgramInstance instance, Style style)
      throws ReflectiveOperationException;

  String source(Object seed, Style style);
}
