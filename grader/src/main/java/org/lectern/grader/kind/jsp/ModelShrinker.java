package org.lectern.grader.kind.jsp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a model as small and as ordinary as it can be while it still shows a fault. */
record ModelShrinker(SampleModels samples) {
  private static final int MAX_TRIES = 400;

  ViewModel shrink(ViewModel start, Predicate<ViewModel> showsFault) {
    ViewModel smallest = start;
    Iterator<@Nullable Object> candidates = simpler(start.values(), "").iterator();
    for (int tries = 0; tries < MAX_TRIES && candidates.hasNext(); tries++) {
      ViewModel candidate = ViewModel.of(candidates.next());
      if (showsFault.test(candidate)) {
        smallest = candidate;
        candidates = simpler(smallest.values(), "").iterator();
      }
    }
    return smallest;
  }

  private List<@Nullable Object> simpler(@Nullable Object value, String path) {
    List<@Nullable Object> simpler = new ArrayList<>();
    if (samples.isKept(path)) {
      return simpler;
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, child) -> {
            for (Object replacement : simpler(child, ViewModel.path(path, key))) {
              Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
              copy.put(key, replacement);
              simpler.add(copy);
            }
          });
    } else if (value instanceof List<?> list) {
      for (int length = list.size(); length > 0; length /= 2) {
        for (int from = 0; from + length <= list.size(); from += length) {
          List<@Nullable Object> copy = new ArrayList<>(list);
          copy.subList(from, from + length).clear();
          simpler.add(copy);
        }
      }
      for (int i = 0; i < list.size(); i++) {
        for (Object replacement : simpler(list.get(i), path + "[]")) {
          List<@Nullable Object> copy = new ArrayList<>(list);
          copy.set(i, replacement);
          simpler.add(copy);
        }
      }
    } else if (!samples.at(path).contains(value)) {
      simpler.addAll(samples.at(path).subList(0, Math.min(3, samples.at(path).size())));
    }
    return simpler;
  }
}
