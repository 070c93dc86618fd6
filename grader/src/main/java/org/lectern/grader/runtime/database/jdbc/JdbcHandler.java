package org.lectern.grader.runtime.database.jdbc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** Handles the calls on one JDBC object. Code holds only the proxy, and cannot reach this. */
interface JdbcHandler {
  int STEPS_PER_CALL = 10;

  /** One call of a method of a JDBC interface. */
  record Call(Class<?> owner, Method method, List<@Nullable Object> arguments) {
    String name() {
      return method.getName();
    }

    int count() {
      return arguments.size();
    }

    @Nullable Object argument(int index) {
      return arguments.get(index);
    }

    int number(int index) {
      return ((Number) Objects.requireNonNull(argument(index))).intValue();
    }

    boolean flag() {
      return Boolean.TRUE.equals(argument(0));
    }

    String text(int index) throws SQLException {
      if (argument(index) instanceof String text) {
        return text;
      }
      throw SqlExceptions.misuse(name() + " was given null where it needs a text.");
    }

    /** The class that a getter gives: the one that it is passed, or else its own. */
    Class<?> wantedClass() {
      return count() == 2 && argument(1) instanceof Class<?> named ? named : method.getReturnType();
    }

    /** Stops the run, because this method is not supported. It never returns. */
    Object unsupported() {
      String parameters =
          Arrays.stream(method.getParameterTypes())
              .map(Class::getSimpleName)
              .collect(Collectors.joining(", "));
      throw JdbcServer.unsupported(owner.getSimpleName() + "." + name() + "(" + parameters + ")");
    }
  }

  /** The result, which for a void method is ignored. */
  @Nullable Object handle(Call call) throws SQLException;

  static <T> T proxy(Class<T> type, JdbcHandler handler) {
    InvocationHandler invocations =
        (self, method, given) -> {
          RunBudget.charge(STEPS_PER_CALL);
          Call call = new Call(type, method, given == null ? List.of() : Arrays.asList(given));
          return switch (call.name()) {
            case "equals" -> self == call.argument(0);
            case "hashCode" -> System.identityHashCode(self);
            case "toString" -> handler.describe(type);
            case "isWrapperFor" -> isWanted(call, self);
            case "unwrap" -> unwrap(call, self);
            default -> handler.handle(call);
          };
        };
    return type.cast(
        Proxy.newProxyInstance(
            JdbcHandler.class.getClassLoader(), new Class<?>[] {type}, invocations));
  }

  default String describe(Class<?> type) {
    return type.getName();
  }

  private static boolean isWanted(Call call, Object self) {
    return call.argument(0) instanceof Class<?> wanted
        && wanted.isInterface()
        && wanted.isInstance(self);
  }

  private static Object unwrap(Call call, Object self) throws SQLException {
    if (!isWanted(call, self)) {
      throw SqlExceptions.misuse("Unable to unwrap to " + call.argument(0));
    }
    return self;
  }
}
