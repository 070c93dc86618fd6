package org.lectern.grader.course;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says which variant an exercise or question is, and makes the others.
 *
 * @param maker null if there are no variants
 */
public record Variation<T>(
    Variants variants, Variant variant, @Nullable Function<Variant, T> maker) {
  static <T> Variation<T> none() {
    return new Variation<>(Variants.NONE, Variant.NONE, null);
  }

  T in(Variant wanted, T current) {
    Variant resolved = variants.resolve(wanted);
    return maker == null || resolved.equals(variant) ? current : maker.apply(resolved);
  }
}
