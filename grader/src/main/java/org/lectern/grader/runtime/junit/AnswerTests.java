package org.lectern.grader.runtime.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.RunFailure;

/**
 * What {@code tests.jsh} can call to run the tests that an answer holds. JUnit itself never sees
 * them, since its annotations can start threads, make files and load any class.
 */
public final class AnswerTests {
  private AnswerTests() {}

  /** Names the first test of the class that fails, and why. It is empty if none does. */
  public static String firstFailure(Class<?> tests) throws ReflectiveOperationException {
    return firstFailure(List.of(tests));
  }

  /** Each of the classes is nested in the one before it. */
  private static String firstFailure(List<Class<?>> classes) throws ReflectiveOperationException {
    Class<?> tests = classes.get(classes.size() - 1);
    for (Method test : methods(tests).toList()) {
      for (List<String> row : rowsFor(test)) {
        JdbcServer.reset();
        try {
          run(classes, test, row);
        } catch (InvocationTargetException thrown) {
          if (RunBudget.stopped() != null) {
            throw thrown;
          }
          return test.getName() + describe(Objects.requireNonNull(thrown.getCause()));
        } catch (IllegalArgumentException misfit) {
          return test.getName() + ": its parameters cannot take the values " + row;
        }
      }
    }
    for (Class<?> inner : tests.getDeclaredClasses()) {
      if (inner.isAnnotationPresent(Nested.class) && !Modifier.isStatic(inner.getModifiers())) {
        String failure = firstFailure(Stream.concat(classes.stream(), Stream.of(inner)).toList());
        if (!failure.isEmpty()) {
          return failure;
        }
      }
    }
    return "";
  }

  private static void run(List<Class<?>> classes, Method test, List<String> row)
      throws ReflectiveOperationException {
    Deque<Object> instances = new ArrayDeque<>();
    for (Class<?> type : classes) {
      Object outer = instances.peek();
      Constructor<?> constructor =
          outer == null
              ? type.getDeclaredConstructor()
              : type.getDeclaredConstructor(outer.getClass());
      constructor.setAccessible(true);
      Object instance = outer == null ? constructor.newInstance() : constructor.newInstance(outer);
      instances.push(instance);
      call(marked(type, BeforeAll.class), instance);
      call(marked(type, BeforeEach.class), instance);
    }
    Class<?>[] types = test.getParameterTypes();
    test.setAccessible(true);
    test.invoke(
        instances.getFirst(),
        IntStream.range(0, Math.min(types.length, row.size()))
            .mapToObj(i -> converted(row.get(i), types[i]))
            .toArray());
    for (Object instance : instances) {
      call(marked(instance.getClass(), AfterEach.class), instance);
    }
  }

  /** The values for each run of a method. There are none if it is not a test. */
  private static List<List<String>> rowsFor(Method test) {
    ValueSource values = test.getAnnotation(ValueSource.class);
    CsvSource table = test.getAnnotation(CsvSource.class);
    if (values != null) {
      return Stream.of(
              IntStream.of(values.ints()).mapToObj(String::valueOf),
              LongStream.of(values.longs()).mapToObj(String::valueOf),
              DoubleStream.of(values.doubles()).mapToObj(String::valueOf),
              Stream.of(values.strings()))
          .flatMap(texts -> texts.map(List::of))
          .toList();
    } else if (table != null) {
      String delimiter = table.delimiter() == 0 ? "," : String.valueOf(table.delimiter());
      return Stream.concat(Stream.of(table.value()), table.textBlock().lines())
          .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
          .map(
              line ->
                  Stream.of(line.split(Pattern.quote(delimiter), -1))
                      .map(cell -> cell.strip().replaceAll("^'(.*)'$", "$1"))
                      .toList())
          .toList();
    }
    return test.isAnnotationPresent(Test.class) && test.getParameterCount() == 0
        ? List.of(List.of())
        : List.of();
  }

  private static Object converted(String text, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "int", "Integer" -> Integer.valueOf(text);
      case "long", "Long" -> Long.valueOf(text);
      case "double", "Double" -> Double.valueOf(text);
      case "boolean", "Boolean" -> Boolean.valueOf(text);
      default -> text;
    };
  }

  private static String describe(Throwable failure) {
    int line = RunFailure.line(failure);
    String why = failure instanceof AssertionError ? failure.getMessage() : failure.toString();
    return (line > 0 ? ", at line " + line : "") + ": " + RunFailure.tidy(String.valueOf(why));
  }

  private static List<Method> marked(Class<?> type, Class<? extends Annotation> mark) {
    return methods(type)
        .filter(method -> method.isAnnotationPresent(mark) && method.getParameterCount() == 0)
        .toList();
  }

  private static Stream<Method> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods()).sorted(Comparator.comparing(Method::getName));
  }

  private static void call(List<Method> methods, Object instance)
      throws ReflectiveOperationException {
    for (Method method : methods) {
      method.setAccessible(true);
      method.invoke(instance);
    }
  }
}
