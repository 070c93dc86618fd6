package org.lectern.grader.java.console;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The console's {@code HashMap}. It differs only in the order of keys such as enums. */
public class SteadyMap<K, V> extends HashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private boolean sorts;

  public SteadyMap() {}

  public SteadyMap(int capacity) {
    super(capacity);
  }

  public SteadyMap(int capacity, float loadFactor) {
    super(capacity, loadFactor);
  }

  public SteadyMap(Map<? extends K, ? extends V> map) {
    super(map);
    map.keySet().forEach(this::noted);
  }

  /** Keys get their stand-ins in the order in which they come, which is the same each time. */
  private K noted(K key) {
    sorts |= !SteadyHashes.isSteady(key);
    return key;
  }

  @Override
  public V put(K key, V value) {
    return super.put(noted(key), value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    map.keySet().forEach(this::noted);
    super.putAll(map);
  }

  @Override
  public V putIfAbsent(K key, V value) {
    return super.putIfAbsent(noted(key), value);
  }

  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return super.computeIfAbsent(noted(key), function);
  }

  @Override
  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return super.compute(noted(key), function);
  }

  @Override
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    return super.merge(noted(key), value, function);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    entrySet().forEach(entry -> entry.setValue(function.apply(entry.getKey(), entry.getValue())));
  }

  @Override
  public Set<K> keySet() {
    return view(super.keySet(), key -> key);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return view(super.entrySet(), Map.Entry::getKey);
  }

  @Override
  public Collection<V> values() {
    return new AbstractCollection<>() {
      @Override
      public int size() {
        return SteadyMap.this.size();
      }

      @Override
      public Iterator<V> iterator() {
        Iterator<Map.Entry<K, V>> entries = entrySet().iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return entries.hasNext();
          }

          @Override
          public V next() {
            return entries.next().getValue();
          }

          @Override
          public void remove() {
            entries.remove();
          }
        };
      }
    };
  }

  private <E> Set<E> view(Set<E> real, Function<E, ?> key) {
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
        return sorts ? SteadyOrder.iterator(real::iterator, key, real::remove) : real.iterator();
      }
    };
  }
}
