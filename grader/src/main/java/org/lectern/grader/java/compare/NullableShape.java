package org.lectern.grader.java.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.run.Instance;

/** A parameter that is sometimes null. */
record NullableShape(Shape present) implements Shape {
  private enum Seed {
    NULL
  }

  @Override
  public Object generate(Draw draw) {
    return draw.oneIn(6) ? Seed.NULL : present.generate(draw);
  }

  @Override
  public List<Object> simplify(Object seed) {
    return seed == Seed.NULL ? List.of() : present.simplify(seed);
  }

  @Override
  public @Nullable Object build(Object seed, Instance instance, Style style)
      throws ReflectiveOperationException {
    return seed == Seed.NULL ? null : present.build(seed, instance, style);
  }

  @Override
  public String source(Object seed, Style style) {
    return seed == Seed.NULL ? "null" : present.source(seed, style);
  }
}
