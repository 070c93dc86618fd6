package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/**
 * A fixed row of parts: a record, a map's entry, or a call's arguments. Its seed is a list.
 *
 * @param constructor the solution's constructor of the record; without one, an array is built
 */
record TupleShape(String name, List<ValueShape> parts, @Nullable Constructor<?> constructor)
    implements ValueShape {
  @Override
  public List<Object> generate(RandomChoices draw) {
    return parts.stream().map(part -> part.generate(draw)).toList();
  }

  @Override
  public boolean holds(Predicate<ValueShape> wanted) {
    return parts.stream().anyMatch(part -> part.holds(wanted));
  }

  @Override
  public List<Object> simplify(Object seed) {
    List<?> seeds = (List<?>) seed;
    List<Object> simpler = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Object part : parts.get(i).simplify(seeds.get(i))) {
        // Parts that are equal may have to stay so.
        List<Object> together = new ArrayList<>(seeds);
        for (int j = i; j < parts.size(); j++) {
          if (parts.get(j).equals(parts.get(i)) && seeds.get(j).equals(seeds.get(i))) {
            together.set(j, part);
          }
        }
        simpler.add(together);
        simpler.add(Seeds.with(seeds, i, part));
      }
    }
    return simpler;
  }

  @Nullable Object[] buildParts(Object seed, ProgramInstance instance, Style style)
      throws ReflectiveOperationException {
    @Nullable Object[] built = new Object[parts.size()];
    for (int i = 0; i < built.length; i++) {
      built[i] = parts.get(i).build(((List<?>) seed).get(i), instance, style);
    }
    return built;
  }

  @Override
  public Object build(Object seed, ProgramInstance instance, Style style)
      throws ReflectiveOperationException {
    @Nullable Object[] built = buildParts(seed, instance, style);
    return constructor == null
        ? built
        : MemberLookup.constructor(instance, constructor).newInstance(built);
  }

  @Override
  public String source(Object seed, Style style) {
    StringJoiner source = new StringJoiner(", ", name + "(", ")");
    for (int i = 0; i < parts.size(); i++) {
      source.add(parts.get(i).source(((List<?>) seed).get(i), style));
    }
    return source.toString();
  }
}
