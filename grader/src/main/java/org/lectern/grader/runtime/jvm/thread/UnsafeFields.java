package org.lectern.grader.runtime.jvm.thread;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does by reflection what the reloaded concurrency classes do with {@code Unsafe}. Nothing need be
 * atomic, since one thread runs at a time. An offset is an array's index, or a field's number.
 */
public final class UnsafeFields {
  /** By name, so that the classes of earlier answers can be unloaded. */
  private record FieldName(String owner, String name) {}

  private static final List<FieldName> NUMBERED = new ArrayList<>();

  private static final ClassValue<Map<Long, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<Long, Field> computeValue(Class<?> type) {
          return new HashMap<>();
        }
      };

  private UnsafeFields() {}

  public static long objectFieldOffset(@Nullable Object unsafe, Class<?> owner, String name) {
    FieldName field = new FieldName(owner.getName(), name);
    if (!NUMBERED.contains(field)) {
      NUMBERED.add(field);
    }
    return NUMBERED.indexOf(field);
  }

  public static long staticFieldOffset(@Nullable Object unsafe, Field field) {
    return objectFieldOffset(unsafe, field.getDeclaringClass(), field.getName());
  }

  public static Object staticFieldBase(@Nullable Object unsafe, Field field) {
    return field.getDeclaringClass();
  }

  public static int arrayIndexScale(@Nullable Object unsafe, Class<?> type) {
    return 1;
  }

  public static @Nullable Object getReference(@Nullable Object unsafe, Object holder, long at)
      throws ReflectiveOperationException {
    return holder instanceof Object[] array ? array[(int) at] : field(holder, at).get(holder);
  }

  public static int getInt(@Nullable Object unsafe, Object holder, long at)
      throws ReflectiveOperationException {
    return field(holder, at).getInt(holder);
  }

  public static long getLong(@Nullable Object unsafe, Object holder, long at)
      throws ReflectiveOperationException {
    return field(holder, at).getLong(holder);
  }

  public static void putReference(
      @Nullable Object unsafe, Object holder, long at, @Nullable Object value)
      throws ReflectiveOperationException {
    if (holder instanceof Object[]) {
      Array.set(holder, (int) at, value);
    } else {
      field(holder, at).set(holder, value);
    }
  }

  public static void putInt(@Nullable Object unsafe, Object holder, long at, int value)
      throws ReflectiveOperationException {
    field(holder, at).setInt(holder, value);
  }

  public static @Nullable Object getAndSetReference(
      @Nullable Object unsafe, Object holder, long at, @Nullable Object value)
      throws ReflectiveOperationException {
    Object old = getReference(unsafe, holder, at);
    putReference(unsafe, holder, at, value);
    return old;
  }

  public static int getAndSetInt(@Nullable Object unsafe, Object holder, long at, int value)
      throws ReflectiveOperationException {
    int old = getInt(unsafe, holder, at);
    putInt(unsafe, holder, at, value);
    return old;
  }

  public static int getAndAddInt(@Nullable Object unsafe, Object holder, long at, int value)
      throws ReflectiveOperationException {
    return getAndSetInt(unsafe, holder, at, getInt(unsafe, holder, at) + value);
  }

  public static int getAndBitwiseAndInt(@Nullable Object unsafe, Object holder, long at, int mask)
      throws ReflectiveOperationException {
    return getAndSetInt(unsafe, holder, at, getInt(unsafe, holder, at) & mask);
  }

  public static int getAndBitwiseOrInt(@Nullable Object unsafe, Object holder, long at, int mask)
      throws ReflectiveOperationException {
    return getAndSetInt(unsafe, holder, at, getInt(unsafe, holder, at) | mask);
  }

  public static long getAndAddLong(@Nullable Object unsafe, Object holder, long at, long value)
      throws ReflectiveOperationException {
    long old = getLong(unsafe, holder, at);
    return compareAndExchangeLong(unsafe, holder, at, old, old + value);
  }

  public static long getAndBitwiseOrLong(@Nullable Object unsafe, Object holder, long at, long mask)
      throws ReflectiveOperationException {
    long old = getLong(unsafe, holder, at);
    return compareAndExchangeLong(unsafe, holder, at, old, old | mask);
  }

  public static long compareAndExchangeLong(
      @Nullable Object unsafe, Object holder, long at, long expected, long value)
      throws ReflectiveOperationException {
    long old = getLong(unsafe, holder, at);
    field(holder, at).setLong(holder, old == expected ? value : old);
    return old;
  }

  public static @Nullable Object compareAndExchangeReference(
      @Nullable Object unsafe,
      Object holder,
      long at,
      @Nullable Object expected,
      @Nullable Object value)
      throws ReflectiveOperationException {
    Object old = getReference(unsafe, holder, at);
    putReference(unsafe, holder, at, old == expected ? value : old);
    return old;
  }

  public static boolean compareAndSetInt(
      @Nullable Object unsafe, Object holder, long at, int expected, int value)
      throws ReflectiveOperationException {
    int old = getInt(unsafe, holder, at);
    return getAndSetInt(unsafe, holder, at, old == expected ? value : old) == expected;
  }

  public static boolean compareAndSetLong(
      @Nullable Object unsafe, Object holder, long at, long expected, long value)
      throws ReflectiveOperationException {
    return compareAndExchangeLong(unsafe, holder, at, expected, value) == expected;
  }

  public static boolean compareAndSetReference(
      @Nullable Object unsafe,
      Object holder,
      long at,
      @Nullable Object expected,
      @Nullable Object value)
      throws ReflectiveOperationException {
    return compareAndExchangeReference(unsafe, holder, at, expected, value) == expected;
  }

  private static Field field(Object holder, long number) throws NoSuchFieldException {
    Class<?> type = holder instanceof Class<?> statics ? statics : holder.getClass();
    Map<Long, Field> known = FIELDS.get(type);
    Field field = known.get(number);
    if (field == null) {
      FieldName wanted = NUMBERED.get((int) number);
      while (!type.getName().equals(wanted.owner())) {
        type = Objects.requireNonNull(type.getSuperclass());
      }
      field = type.getDeclaredField(wanted.name());
      field.setAccessible(true);
      known.put(number, field);
    }
    return field;
  }
}
