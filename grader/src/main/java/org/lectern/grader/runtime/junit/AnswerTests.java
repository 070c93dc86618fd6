package org.lectern.grader.runtime.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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
    Constructor<?> constructor = tests.getDeclaredConstructor();
    constructor.setAccessible(true);
    for (Method test : marked(tests, Test.class)) {
      JdbcServer.reset();
      try {
        Object instance = constructor.newInstance();
        call(marked(tests, BeforeAll.class), instance);
        call(marked(tests, BeforeEach.class), instance);
        call(List.of(test), instance);
        call(marked(tests, AfterEach.class), instance);
      } catch (InvocationTargetException thrown) {
        if (RunBudget.stopped() != null) {
          throw thrown;
        }
        return test.getName() + describe(Objects.requireNonNull(thrown.getCause()));
      }
    }
    return "";
  }

  private static String describe(Throwable failure) {
    int line = RunFailure.line(failure);
    String why = failure instanceof AssertionError ? failure.getMessage() : failure.toString();
    return (line > 0 ? ", at line " + line : "") + ": " + RunFailure.tidy(String.valueOf(why));
  }

  private static List<Method> marked(Class<?> type, Class<? extends Annotation> mark) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(mark) && method.getParameterCount() == 0)
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  private static void call(List<Method> methods, Object instance)
      throws ReflectiveOperationException {
    for (Method method : methods) {
      method.setAccessible(true);
      method.invoke(instance);
    }
  }
}
