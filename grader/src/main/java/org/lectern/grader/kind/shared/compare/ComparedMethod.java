package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.ValueShape.Style;
import org.lectern.grader.kind.shared.compare.ValueSnapshot.Order;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunOutcome;

/** The compared method in one loaded program. */
final class ComparedMethod {
  /**
   * The solution's method, and what counts about a call of it.
   *
   * @param watchesArguments whether the arguments are looked at after the call
   */
  record Contract(Method method, TupleShape arguments, Order order, boolean watchesArguments) {
    static Contract of(Method method, TupleShape arguments, ComparisonOptions rules) {
      Class<?> result = method.getReturnType();
      boolean ordered =
          List.of(SortedSet.class, SortedMap.class, LinkedHashSet.class, LinkedHashMap.class)
              .stream()
              .anyMatch(type -> type.isAssignableFrom(result));
      Order order =
          rules.anyOrder() || result == Collection.class
              ? Order.ANY
              : ordered ? Order.KEPT : Order.BY_TYPE;
      return new Contract(
          method, arguments, order, result == void.class || rules.comparesArguments());
    }

    Contract watchingArguments() {
      return new Contract(method, arguments, order, true);
    }
  }

  private final Contract contract;
  private final ProgramInstance instance;
  private final Method method;
  private final RunOutcome statements;

  ComparedMethod(CompiledProgram program, Contract contract) {
    this(program.load(), contract, null);
  }

  private ComparedMethod(ProgramInstance instance, Contract contract, @Nullable Method chosen) {
    this.contract = contract;
    this.instance = instance;
    Method wanted = contract.method();
    this.method =
        chosen != null
            ? chosen
            : MemberLookup.method(instance, wanted.getDeclaringClass().getName(), wanted, true);
    this.statements = instance.runStatements("");
  }

  /** The program's method that would fit, if it were not void. */
  static Optional<ComparedMethod> voidVersion(CompiledProgram program, Contract contract) {
    ProgramInstance instance = program.load();
    Method wanted = contract.method();
    return Optional.ofNullable(
            MemberLookup.voidVersion(instance, wanted.getDeclaringClass().getName(), wanted, true))
        .map(voidMethod -> new ComparedMethod(instance, contract, voidMethod));
  }

  /** How the top-level statements went, which run before any call. */
  RunOutcome statements() {
    return statements;
  }

  CallOutcome call(Object seed, Style style, long steps) {
    ValueSnapshot[] seen = {CallOutcome.NOTHING, CallOutcome.NOTHING};
    ProgramInstance.Action action =
        () -> {
          @Nullable Object[] arguments = contract.arguments().buildParts(seed, instance, style);
          Object result = method.invoke(ProgramInstance.receiverFor(method), arguments);
          if (contract.method().getReturnType() != void.class) {
            seen[0] = ValueSnapshot.of(result, contract.order());
          }
          if (contract.watchesArguments()) {
            seen[1] = ValueSnapshot.of(Arrays.asList(arguments), Order.BY_TYPE);
          }
          return null;
        };
    MemoryFolder.empty();
    JdbcServer.reset();
    RunOutcome outcome = instance.run(action, "", steps);
    return new CallOutcome(seen[0], seen[1], outcome);
  }

  /** The arguments as they are before any call. */
  ValueSnapshot untouched(Object seed, long steps) {
    ProgramInstance.Action action =
        () ->
            ValueSnapshot.of(
                contract.arguments().build(seed, instance, Style.BUILT), Order.BY_TYPE);
    RunOutcome outcome = instance.run(action, "", steps);
    return outcome.value() instanceof ValueSnapshot snapshot ? snapshot : CallOutcome.NOTHING;
  }
}
