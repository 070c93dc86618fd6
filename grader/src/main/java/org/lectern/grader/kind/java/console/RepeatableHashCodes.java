package org.lectern.grader.kind.java.console;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/**
 * Hash codes that are the same each time a console runs. The JVM's own identity hash codes are not,
 * so each gets a stand-in when it is first seen. The rewritten bytecode calls the public methods.
 */
public final class RepeatableHashCodes {
  private static final int STEPS_PER_STAND_IN = 100;

  /** What {@code Object.toString} gives for an array, an object of the JDK's, or a lambda. */
  private static final Pattern DEFAULT_TEXT =
      Pattern.compile(
          "(\\[[ZCFDBSIJ]|\\[L[\\w.$]+;|java\\.[a-z.]+[A-Z]\\w*|\\$\\$Lambda)[\\w$/]*"
              + "@([0-7]\\p{XDigit}{7}|\\p{XDigit}{5,7})");

  private static Map<Integer, Integer> standIns = new HashMap<>();
  private static Random numbers = new Random();

  private RepeatableHashCodes() {}

  static void reset(long seed) {
    standIns = new HashMap<>();
    numbers = new Random(seed + 1);
  }

  public static int identity(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode() & Integer.MAX_VALUE;
    }
    RunBudget.charge(STEPS_PER_STAND_IN);
    return value == null ? 0 : standIn(System.identityHashCode(value));
  }

  /** In place of {@code value.hashCode()}. */
  public static int call(Object value) {
    return of(Objects.requireNonNull(value));
  }

  /** Follows the formulas that the JDK's containers are bound to. */
  public static int of(@Nullable Object value) {
    if (value == null || isOwn(value)) {
      return Objects.hashCode(value);
    } else if (value instanceof List<?> list) {
      return list.stream()
          .mapToInt(RepeatableHashCodes::of)
          .reduce(1, (sum, next) -> 31 * sum + next);
    } else if (value instanceof Set<?> set) {
      return set.stream().mapToInt(RepeatableHashCodes::of).sum();
    } else if (value instanceof Map<?, ?> map) {
      return of(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return of(entry.getKey()) ^ of(entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    }
    int real = value.hashCode();
    return real == System.identityHashCode(value) ? identity(value) : real;
  }

  public static int ofAll(Object @Nullable [] values) {
    return values == null ? 0 : of(Arrays.asList(values));
  }

  public static int ofRecord(Object value) throws ReflectiveOperationException {
    int sum = 0;
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      Field field = value.getClass().getDeclaredField(component.getName());
      field.setAccessible(true);
      sum = 31 * sum + of(field.get(value));
    }
    return sum;
  }

  public static @Nullable String inText(@Nullable String text) {
    return text == null ? null : replaceIn(text);
  }

  static String replaceIn(String text) {
    if (text.indexOf('@') < 0) {
      return text;
    }
    return DEFAULT_TEXT
        .matcher(text)
        .replaceAll(
            found -> "$1@" + Integer.toHexString(standIn(Integer.parseInt(found.group(2), 16))));
  }

  /** Whether a real hash table puts this key in the same place each time. */
  static boolean isRepeatable(@Nullable Object key) {
    return key == null || key instanceof String || isOwn(key) || of(key) == key.hashCode();
  }

  /** The console's classes have been rewritten, so their own {@code hashCode} is repeatable. */
  private static boolean isOwn(Object value) {
    Class<?> type = value.getClass();
    return ProgramInstance.declares(type)
        && !type.isHidden()
        && !type.isArray()
        && !(value instanceof Enum);
  }

  private static int standIn(int real) {
    Integer known = standIns.get(real);
    if (known == null) {
      known = numbers.nextInt(1 << 28, Integer.MAX_VALUE);
      standIns.put(real, known);
      standIns.put(known, known);
    }
    return known;
  }
}
