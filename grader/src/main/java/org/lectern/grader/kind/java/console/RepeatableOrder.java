package org.lectern.grader.kind.java.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts sets and maps in the order of their keys' {@link RepeatableHashCodes}. */
public final class RepeatableOrder {
  private record Ranked<E>(E element, int hash) {}

  private RepeatableOrder() {}

  /** Called by the rewritten bytecode, to make what a JDK method returned repeatable. */
  public static @Nullable Object of(@Nullable Object made) {
    if (made instanceof Collector<?, ?, ?> collector) {
      return Collectors.collectingAndThen(collector, RepeatableOrder::of);
    } else if (made instanceof Class<?> type) {
      return type.getPackage() == RepeatableOrder.class.getPackage() ? type.getSuperclass() : type;
    } else if (made instanceof ConcurrentHashMap.KeySetView<?, ?> keys && keys.isEmpty()) {
      return Collections.newSetFromMap(concurrentCopy(Map.of()));
    } else if (made instanceof Set<?> set) {
      if (isSalted(set)) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(sorted(set.iterator(), key -> key)));
      }
      return set.getClass() == HashSet.class && mayVary(set) ? new RepeatableHashSet<>(set) : set;
    } else if (made instanceof Map<?, ?> map) {
      if (isSalted(map)) {
        Map<Object, Object> copy = new LinkedHashMap<>();
        sorted(map.entrySet().iterator(), Map.Entry::getKey)
            .forEach(entry -> copy.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(copy);
      }
      if (map.getClass() == ConcurrentHashMap.class && mayVary(map.keySet())) {
        return concurrentCopy(map);
      }
      return map.getClass() == HashMap.class && mayVary(map.keySet())
          ? new RepeatableHashMap<>(map)
          : map;
    }
    return made;
  }

  private static <K, V> Map<K, V> concurrentCopy(Map<? extends K, ? extends V> map) {
    try {
      Class<?> type = RepeatableMapCopies.extending(RepeatableMapCopies.CONCURRENT);
      @SuppressWarnings("unchecked")
      var copy = (Map<K, V>) type.getConstructor(Map.class).newInstance(map);
      return copy;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Goes through a hash table in repeatable order, and fails as it does if the table changes. */
  static <E> Iterator<E> iterator(
      Supplier<Iterator<E>> real, Function<E, ?> key, Consumer<E> remover) {
    Iterator<E> sorted = sorted(real.get(), key).iterator();
    return new Iterator<>() {
      private Iterator<E> witness = real.get();
      private Runnable removal = () -> {};

      @Override
      public boolean hasNext() {
        return sorted.hasNext();
      }

      @Override
      public E next() {
        if (witness.hasNext()) {
          witness.next();
        }
        E element = sorted.next();
        removal = () -> remover.accept(element);
        return element;
      }

      @Override
      public void remove() {
        sorted.remove();
        removal.run();
        witness = real.get();
      }
    };
  }

  /** The order of {@code Set.of} and {@code Map.of} differs from JVM to JVM. */
  private static boolean isSalted(Object container) {
    return container.getClass().getName().startsWith("java.util.ImmutableCollections");
  }

  private static boolean mayVary(Set<?> keys) {
    return keys.isEmpty() || !keys.stream().allMatch(RepeatableHashCodes::isRepeatable);
  }

  private static <E> List<E> sorted(Iterator<E> elements, Function<E, ?> key) {
    List<Ranked<E>> ranked = new ArrayList<>();
    elements.forEachRemaining(
        element -> ranked.add(new Ranked<>(element, RepeatableHashCodes.of(key.apply(element)))));
    ranked.sort(
        Comparator.<Ranked<E>>comparingInt(Ranked::hash)
            .thenComparing(each -> String.valueOf(key.apply(each.element()))));
    return ranked.stream().map(Ranked::element).collect(Collectors.toCollection(ArrayList::new));
  }
}
