package org.lectern.grader.runtime.junit;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TimeZone;

/** Undoes what tests and their libraries can leave in the JVM for the next answer. */
record TestLeftovers(Locale locale, TimeZone zone, Properties properties, ClassLoader loader) {
  /**
   * The maps in which AssertJ keeps every class that it has looked into, and so every answer's
   * class loader. Each is a class under {@code org.assertj.core}, and the fields that lead to the
   * map.
   */
  private static final List<String> ASSERTJ_CACHES =
      List.of(
          "util.introspection.Introspection METHOD_CACHE",
          "util.introspection.FieldUtils fieldsPerClass",
          "internal.DeepDifference customEquals",
          "internal.DeepDifference customHash",
          "presentation.StandardRepresentation customFormatterByType",
          "api.recursive.comparison.RecursiveComparisonDifferenceCalculator customEquals",
          "api.recursive.comparison.RecursiveComparisonConfiguration DEFAULT_RECURSIVE_COMPARISON_INTROSPECTION_STRATEGY fieldNamesPerClass");

  static TestLeftovers before() {
    return new TestLeftovers(
        Locale.getDefault(),
        TimeZone.getDefault(),
        (Properties) System.getProperties().clone(),
        Thread.currentThread().getContextClassLoader());
  }

  void remove() {
    Locale.setDefault(locale);
    TimeZone.setDefault(zone);
    System.setProperties(properties);
    Thread.currentThread().setContextClassLoader(loader);
    TempFolders.forget();
  }

  /** It loads AssertJ, so it is only for tests that use it. */
  static void emptyAssertJCaches() {
    try {
      for (String cache : ASSERTJ_CACHES) {
        String[] names = cache.split(" ");
        Class<?> type = Class.forName("org.assertj.core." + names[0]);
        Object value = null;
        for (int i = 1; i < names.length; i++) {
          Field field = type.getDeclaredField(names[i]);
          field.setAccessible(true);
          value = field.get(value);
          type = value.getClass();
        }
        ((Map<?, ?>) Objects.requireNonNull(value)).clear();
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
