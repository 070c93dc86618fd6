package org.lectern.grader.kind.java.console;

import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The console's {@code HashMap}. It differs only in the order of keys such as enums. It must have
 * no nested class, since {@link RepeatableMapCopies} copies it.
 */
public class RepeatableHashMap<K, V> extends HashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private boolean sorts;

  public RepeatableHashMap() {}

  public RepeatableHashMap(int capacity) {
    super(capacity);
  }

  public RepeatableHashMap(int capacity, float loadFactor) {
    super(capacity, loadFactor);
  }

  /** For the copy that is a {@code ConcurrentHashMap}. */
  public RepeatableHashMap(int capacity, float loadFactor, int ignoredThreads) {
    super(capacity, loadFactor);
  }

  public RepeatableHashMap(Map<? extends K, ? extends V> map) {
    super(map);
    map.keySet().forEach(this::noted);
  }

  /** Keys get their stand-ins in the order in which they come, which is the same each time. */
  private K noted(K key) {
    sorts |= !RepeatableHashCodes.isRepeatable(key) || (Object) this instanceof IdentityHashMap;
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
    if (sorts) {
      entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
    } else {
      super.forEach(action);
    }
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    if (sorts) {
      entrySet().forEach(entry -> entry.setValue(function.apply(entry.getKey(), entry.getValue())));
    } else {
      super.replaceAll(function);
    }
  }

  @Override
  public Set<K> keySet() {
    return RepeatableMapViews.of(super.keySet(), key -> key, () -> sorts);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return RepeatableMapViews.of(super.entrySet(), Map.Entry::getKey, () -> sorts);
  }

  @Override
  public Collection<V> values() {
    return RepeatableMapViews.values(this);
  }

  @Override
  public String toString() {
    return sorts
        ? entrySet().stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"))
        : super.toString();
  }

  /** For the copies whose parents have this method and the next. */
  public Enumeration<K> keys() {
    return Collections.enumeration(keySet());
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(values());
  }
}
