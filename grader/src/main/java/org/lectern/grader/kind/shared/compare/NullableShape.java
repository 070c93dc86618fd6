package org.lectern.grader.kind.shared.compare;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A parameter that is sometimes null. */
record NullableShape(ValueShape present) implements ValueShape {
  private enum Seed {
    NULL
  }

  @Override
  public Object generate(RandomChoices draw) {
    return draw.oneIn(6) ? Seed.NULL : present.generate(draw);
  }

  @Override
  public boolean holds(Predicate<ValueShape> wanted) {
    return present.holds(wanted);
  }

  @Override
  public List<Object> simplify(Object seed) {
    return seed == Seed.NULL ? List.of() : present.simplify(seed);
  }

  @Override
  public @Nullable Object build(Object seed, ProgramInstance instance, Style style)
      throws ReflectiveOperationException {
    return seed == Seed.NULL ? null : present.build(seed, instance, style);
  }

  @Override
  public String source(Object seed, Style style) {
    return seed == Seed.NULL ? "null" : present.source(seed, style);
  }
}
