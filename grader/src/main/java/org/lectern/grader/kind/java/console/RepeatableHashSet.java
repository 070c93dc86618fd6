package org.lectern.grader.kind.java.console;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;

/** The console's {@code HashSet}. It differs only in the order of elements such as enums. */
public class RepeatableHashSet<E> extends HashSet<E> {
  private static final long serialVersionUID = 1L;

  private boolean sorts;

  public RepeatableHashSet() {}

  public RepeatableHashSet(int capacity) {
    super(capacity);
  }

  public RepeatableHashSet(int capacity, float loadFactor) {
    super(capacity, loadFactor);
  }

  public RepeatableHashSet(Collection<? extends E> elements) {
    super(elements);
  }

  @Override
  public boolean add(E element) {
    sorts |= !RepeatableHashCodes.isRepeatable(element);
    return super.add(element);
  }

  @Override
  public Iterator<E> iterator() {
    return sorts
        ? RepeatableOrder.iterator(super::iterator, key -> key, super::remove)
        : super.iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return sorts ? Spliterators.spliterator(this, Spliterator.DISTINCT) : super.spliterator();
  }

  @Override
  public Object[] toArray() {
    return stream().toArray();
  }

  @Override
  public <T> T[] toArray(T[] array) {
    return stream().toList().toArray(array);
  }
}
