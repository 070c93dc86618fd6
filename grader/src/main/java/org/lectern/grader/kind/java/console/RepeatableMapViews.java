package org.lectern.grader.kind.java.console;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The keys, entries and values of a {@link RepeatableHashMap}. A change to them changes the map.
 */
final class RepeatableMapViews {
  private RepeatableMapViews() {}

  static <E> Set<E> of(Set<E> real, Function<E, ?> key, BooleanSupplier sorts) {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return real.size();
      }

      @Override
      public boolean contains(Object element) {
        return real.contains(element);
      }

      @Override
      public boolean remove(Object element) {
        return real.remove(element);
      }

      @Override
      public Iterator<E> iterator() {
        return sorts.getAsBoolean()
            ? RepeatableOrder.iterator(real::iterator, key, real::remove)
            : real.iterator();
      }
    };
  }

  static <K, V> Collection<V> values(Map<K, V> map) {
    return new AbstractMap<K, V>() {
      @Override
      public Set<Map.Entry<K, V>> entrySet() {
        return map.entrySet();
      }
    }.values();
  }
}
