package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/**
 * A result, copied out of the classes of the run that made it. Which kind of list, set or map it
 * was is forgotten, and so is the order of a set or a map.
 */
sealed interface ValueSnapshot {
  int MAX_DEPTH = 50;

  /** Whether a result's order counts, where its type does not settle that. */
  enum Order {
    BY_TYPE,
    KEPT,
    ANY
  }

  String text();

  boolean agrees(ValueSnapshot other, double tolerance);

  /** The text without the quotes and the escapes of its literals. */
  default String asPrinted() {
    return text().replace("\\n", "\n").replaceAll("\\\\(.)|^'|'$|\"", "$1");
  }

  /** A value that is compared exactly, by its text. */
  record Atom(String text) implements ValueSnapshot {
    @Override
    public boolean agrees(ValueSnapshot other, double tolerance) {
      return equals(other);
    }
  }

  /** A floating-point number, which depends on the order of its operations. */
  record Real(Number value) implements ValueSnapshot {
    private static final double FLOAT_TOLERANCE = 1e-4;

    @Override
    public String text() {
      return value.toString();
    }

    @Override
    public boolean agrees(ValueSnapshot other, double tolerance) {
      double wanted = value.doubleValue();
      double margin = value instanceof Float ? Math.max(tolerance, FLOAT_TOLERANCE) : tolerance;
      return other instanceof Real real
          && (equals(real)
              || Math.abs(wanted - real.value.doubleValue())
                  <= margin * Math.max(1, Math.abs(wanted)));
    }
  }

  /** Several values between two brackets. */
  record Group(String open, List<ValueSnapshot> parts, String separator, String close)
      implements ValueSnapshot {
    @Override
    public String text() {
      return parts.stream()
          .map(ValueSnapshot::text)
          .collect(Collectors.joining(separator, open, close));
    }

    @Override
    public boolean agrees(ValueSnapshot other, double tolerance) {
      if (!(other instanceof Group group
          && open.equals(group.open)
          && parts.size() == group.parts.size())) {
        return false;
      }
      for (int i = 0; i < parts.size(); i++) {
        if (!parts.get(i).agrees(group.parts.get(i), tolerance)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Copies a value. That may run the answer's code, so it happens on the answer's budget. */
  static ValueSnapshot of(@Nullable Object value, Order order) throws ReflectiveOperationException {
    return of(value, order, 0);
  }

  private static ValueSnapshot of(@Nullable Object value, Order order, int depth)
      throws ReflectiveOperationException {
    RunBudget.keep();
    if (value == null || value instanceof String || value instanceof Character) {
      return new Atom(JavaLiterals.of(value));
    } else if (value instanceof Double || value instanceof Float) {
      return new Real((Number) value);
    } else if (value instanceof BigDecimal number) {
      return new Atom(number.stripTrailingZeros().toPlainString());
    } else if (value instanceof Number || value instanceof Boolean || depth > MAX_DEPTH) {
      return new Atom(depth > MAX_DEPTH ? "..." : value.toString());
    } else if (value instanceof Enum<?> constant) {
      return new Atom(constant.name());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return new Group(
          "", all(Arrays.asList(entry.getKey(), entry.getValue()).iterator(), depth), "=", "");
    } else if (value instanceof Optional<?> optional) {
      return new Group("Optional[", all(optional.stream().iterator(), depth), "", "]");
    } else if (value.getClass().isRecord()) {
      return new Group(
          value.getClass().getSimpleName() + "(", all(components(value), depth), ", ", ")");
    }
    Iterator<?> elements = elements(value);
    if (elements == null) {
      return new Atom(String.valueOf(value.toString()));
    }
    List<ValueSnapshot> parts = all(elements, depth);
    boolean unordered = value instanceof Set<?> || value instanceof Map<?, ?>;
    if (order == Order.ANY || (order == Order.BY_TYPE && unordered)) {
      parts.sort(Comparator.comparing(ValueSnapshot::text));
    }
    return value instanceof Map<?, ?>
        ? new Group("{", parts, ", ", "}")
        : new Group("[", parts, ", ", "]");
  }

  private static List<ValueSnapshot> all(Iterator<?> values, int depth)
      throws ReflectiveOperationException {
    List<ValueSnapshot> parts = new ArrayList<>();
    while (values.hasNext()) {
      parts.add(of(values.next(), Order.BY_TYPE, depth + 1));
    }
    return parts;
  }

  private static @Nullable Iterator<?> elements(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    } else if (value instanceof Iterable<?> iterable) {
      return iterable.iterator();
    } else if (value instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    } else if (value.getClass().isArray()) {
      return TypeMatcher.elements(value).iterator();
    }
    return null;
  }

  private static Iterator<?> components(Object value) throws ReflectiveOperationException {
    List<@Nullable Object> components = new ArrayList<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      components.add(accessor.invoke(value));
    }
    return components.iterator();
  }
}
