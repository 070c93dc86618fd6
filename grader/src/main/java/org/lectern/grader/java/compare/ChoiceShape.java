package org.lectern.grader.java.compare;

import java.util.Arrays;
import java.util.List;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Members;
import org.lectern.grader.java.run.Mismatch;

/** A boolean or an enum. Its seed is the Integer index of one of its values. */
record ChoiceShape(Class<?> type, List<String> names) implements Shape {
  @Override
  public Object generate(Draw draw) {
    return draw.random.nextInt(names.size());
  }

  @Override
  public List<Object> simplify(Object seed) {
    return List.of(0);
  }

  @Override
  public Object build(Object seed, Instance instance, Style style) {
    String name = names.get((Integer) seed);
    if (type == boolean.class) {
      return Boolean.valueOf(name);
    }
    Class<?> own = Members.counterpart(instance, type);
    return Arrays.stream(own.isEnum() ? own.getEnumConstants() : new Object[0])
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new Mismatch("Your enum " + type.getSimpleName() + " has no " + name + "."));
  }

  @Override
  public String source(Object seed, Style style) {
    return (type == boolean.class ? "" : type.getSimpleName() + ".") + names.get((Integer) seed);
  }
}
