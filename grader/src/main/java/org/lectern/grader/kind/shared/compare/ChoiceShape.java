package org.lectern.grader.kind.shared.compare;

import java.util.Arrays;
import java.util.List;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A boolean or an enum. Its seed is the Integer index of one of its values. */
record ChoiceShape(Class<?> type, List<String> names) implements ValueShape {
  @Override
  public Object generate(RandomChoices draw) {
    return draw.random.nextInt(names.size());
  }

  @Override
  public List<Object> simplify(Object seed) {
    return List.of(0);
  }

  @Override
  public Object build(Object seed, ProgramInstance instance, Style style) {
    String name = names.get((Integer) seed);
    if (type == boolean.class) {
      return Boolean.valueOf(name);
    }
    Class<?> own = MemberLookup.counterpart(instance, type);
    return Arrays.stream(own.isEnum() ? own.getEnumConstants() : new Object[0])
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new MissingMemberException(
                    "Your enum " + type.getSimpleName() + " has no " + name + "."));
  }

  @Override
  public String source(Object seed, Style style) {
    return (type == boolean.class ? "" : type.getSimpleName() + ".") + names.get((Integer) seed);
  }
}
