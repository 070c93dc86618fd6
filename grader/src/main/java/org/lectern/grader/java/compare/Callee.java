package org.lectern.grader.java.compare;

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
import org.lectern.grader.java.compare.Snapshot.Order;
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Members;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.Program;

/** The compared method in one loaded program. */
final class Callee {
  /**
   * The solution's method, and what counts about a call of it.
   *
   * @param watchesArguments whether the arguments are looked at after the call
   */
  record Contract(Method method, TupleShape arguments, Order order, boolean watchesArguments) {
    static Contract of(Method method, TupleShape arguments, Rules rules) {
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
  private final Instance instance;
  private final Method method;
  private final Outcome statements;

  Callee(Program program, Contract contract) {
    this(program.load(), contract, null);
  }

  private Callee(Instance instance, Contract contract, @Nullable Method chosen) {
    this.contract = contract;
    this.instance = instance;
    Method wanted = contract.method();
    this.method =
        chosen != null
            ? chosen
            : Members.method(instance, wanted.getDeclaringClass().getName(), wanted, true);
    this.statements = instance.runStatements("");
  }

  /** The program's method that would fit, if it were not void. */
  static Optional<Callee> voidTwin(Program program, Contract contract) {
    Instance instance = program.load();
    Method wanted = contract.method();
    return Optional.ofNullable(
            Members.voidTwin(instance, wanted.getDeclaringClass().getName(), wanted, true))
        .map(twin -> new Callee(instance, contract, twin));
  }

  /** What stopped the top-level statements, which run before any call. */
  @Nullable Mishap earlyMishap() {
    return statements.mishap();
  }

  /** The steps that those statements took. */
  long earlySteps() {
    return statements.steps();
  }

  Observation call(Object seed, Shape.Style style, long steps) {
    Snapshot[] seen = {Observation.NOTHING, Observation.NOTHING};
    Instance.Action action =
        () -> {
          @Nullable Object[] arguments = contract.arguments().buildParts(seed, instance, style);
          Object result = method.invoke(Instance.receiverFor(method), arguments);
          if (contract.method().getReturnType() != void.class) {
            seen[0] = Snapshot.of(result, contract.order());
          }
          if (contract.watchesArguments()) {
            seen[1] = Snapshot.of(Arrays.asList(arguments), Order.BY_TYPE);
          }
          return null;
        };
    Folder.empty();
    Server.reset();
    Outcome outcome = instance.run(action, "", steps);
    return new Observation(seen[0], seen[1], outcome);
  }

  /** The arguments as they are before any call. */
  Snapshot untouched(Object seed, long steps) {
    Outcome outcome =
        instance.run(
            () ->
                Snapshot.of(
                    contract.arguments().build(seed, instance, Shape.Style.BUILT), Order.BY_TYPE),
            "",
            steps);
    return outcome.value() instanceof Snapshot snapshot ? snapshot : Observation.NOTHING;
  }
}
