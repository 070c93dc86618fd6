package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/**
 * An array, a collection or a map. Its seed is a list.
 *
 * @param type the declared type
 * @param made the class that is built: the array type, or a collection or map of the JDK
 * @param isGrid whether it is a rectangle with at least one cell
 */
record SequenceShape(Class<?> type, Class<?> made, ValueShape element, boolean isGrid)
    implements ValueShape {
  private static final int MAX_NESTED = 4;

  @Override
  public Object generate(RandomChoices draw) {
    if (isGrid() && element instanceof SequenceShape row) {
      int rows = 1 + draw.random.nextInt(MAX_NESTED);
      int columns = draw.oneIn(2) ? rows : 1 + draw.random.nextInt(MAX_NESTED);
      List<Object> grid = new ArrayList<>();
      while (grid.size() < rows) {
        grid.add(row.generate(draw, columns));
      }
      return grid;
    }
    return generate(
        draw, element instanceof SequenceShape ? Math.min(draw.size(), MAX_NESTED) : draw.size());
  }

  private List<Object> generate(RandomChoices draw, int size) {
    List<Object> seeds = new ArrayList<>();
    while (seeds.size() < size) {
      seeds.add(!seeds.isEmpty() && draw.oneIn(6) ? draw.pick(seeds) : element.generate(draw));
    }
    switch (draw.random.nextInt(12)) {
      case 0, 1, 2 -> seeds.sort(Seeds::compare);
      case 3 -> seeds.sort(Collections.reverseOrder(Seeds::compare));
      case 4 -> {
        for (int i = 0; i < size / 2; i++) {
          seeds.set(size - 1 - i, seeds.get(i));
        }
      }
      default -> {}
    }
    return distinct(seeds);
  }

  @Override
  public boolean holds(Predicate<ValueShape> wanted) {
    return element.holds(wanted);
  }

  @Override
  public List<Object> simplify(Object seed) {
    List<?> seeds = (List<?>) seed;
    List<List<Object>> simpler = new ArrayList<>();
    for (int cut = seeds.size(); cut > 0; cut /= 2) {
      for (int at = 0; at + cut <= seeds.size(); at += cut) {
        simpler.add(Seeds.without(seeds, at, cut));
      }
    }
    for (int i = 0; isGrid() && i < ((List<?>) seeds.get(0)).size(); i++) {
      int column = i;
      simpler.add(
          seeds.stream().<Object>map(row -> Seeds.without((List<?>) row, column, 1)).toList());
    }
    for (int i = 0; i < seeds.size(); i++) {
      for (Object other : element.simplify(seeds.get(i))) {
        List<Object> together = new ArrayList<>(seeds);
        Collections.replaceAll(together, seeds.get(i), other);
        simpler.add(together);
        simpler.add(Seeds.with(seeds, i, other));
      }
    }
    return simpler.stream().filter(this::keepsForm).<Object>map(this::distinct).toList();
  }

  @Override
  @SuppressWarnings("unchecked") // Made empty here, and filled with what the type's arguments say.
  public Object build(Object seed, ProgramInstance instance, Style style)
      throws ReflectiveOperationException {
    List<?> seeds = (List<?>) seed;
    Object built =
        made.isArray()
            ? Array.newInstance(
                MemberLookup.counterpart(instance, made.getComponentType()), seeds.size())
            : made.getConstructor().newInstance();
    for (int i = 0; i < seeds.size(); i++) {
      Object value = element.build(seeds.get(i), instance, style);
      if (made.isArray()) {
        Array.set(built, i, value);
      } else if (built instanceof Map<?, ?> && value instanceof Object[] entry) {
        ((Map<Object, Object>) built).put(entry[0], entry[1]);
      } else {
        ((Collection<Object>) built).add(value);
      }
    }
    return built;
  }

  @Override
  public String source(Object seed, Style style) {
    List<String> parts =
        ((List<?>) seed).stream().map(each -> element.source(each, style)).toList();
    if (made.isArray()) {
      return parts.stream()
          .map(part -> made.getComponentType().isArray() ? part.substring(part.indexOf('{')) : part)
          .collect(Collectors.joining(", ", "new " + TypeMatcher.name(made) + " {", "}"));
    }
    Class<?> plain =
        isMap() ? Map.class : Set.class.isAssignableFrom(made) ? Set.class : List.class;
    String literal =
        plain.getSimpleName() + (isMap() ? ".ofEntries(" : ".of(") + String.join(", ", parts) + ")";
    // The order of Set.of and Map.of changes from run to run.
    boolean enough =
        type.isAssignableFrom(plain)
            && !style.mutable()
            && (plain == List.class || parts.size() < 2);
    return enough ? literal : "new " + made.getSimpleName() + "<>(" + literal + ")";
  }

  private boolean isMap() {
    return Map.class.isAssignableFrom(made);
  }

  private boolean keepsForm(List<Object> seeds) {
    if (!isGrid()) {
      return true;
    }
    Set<Integer> widths =
        seeds.stream().map(row -> ((List<?>) row).size()).collect(Collectors.toSet());
    return widths.size() == 1 && !widths.contains(0);
  }

  private List<Object> distinct(List<Object> seeds) {
    if (!isMap() && !Set.class.isAssignableFrom(made)) {
      return seeds;
    }
    Set<Object> keys = new HashSet<>();
    return seeds.stream()
        .filter(each -> keys.add(isMap() ? ((List<?>) each).get(0) : each))
        .toList();
  }
}
