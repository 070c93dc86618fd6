package org.lectern.grader.runtime.jvm.run;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.source.ClassWrapper;
import org.lectern.grader.runtime.jvm.thread.ProgramThreads;

/** A loaded program, with static state and standard streams of its own. */
public final class ProgramInstance {
  /** Code that calls into an instance. */
  public interface Action {
    @Nullable Object run() throws ReflectiveOperationException;
  }

  private final CompiledProgram program;
  private final ProgramClassLoader loader;
  private final StandardStreams console = new StandardStreams();
  private final ProgramThreads threads;
  private long seed;

  ProgramInstance(CompiledProgram program, Map<String, byte[]> companions) {
    this.program = program;
    this.loader = new ProgramClassLoader(program.classes(), companions);
    this.threads = new ProgramThreads(loader);
  }

  /** Whether a class is some program's, and not the JDK's or Lectern's. */
  public static boolean declares(Class<?> type) {
    return type.getClassLoader() instanceof ProgramClassLoader;
  }

  public ClassLoader loader() {
    return loader;
  }

  public StandardStreams console() {
    return console;
  }

  public ProgramThreads threads() {
    return threads;
  }

  /** Behaves as in a terminal: errors are shown, and random numbers differ from run to run. */
  public ProgramInstance interactive() {
    return interactive(System.nanoTime());
  }

  /** As in a terminal, but with the random numbers that follow from a seed. */
  public ProgramInstance interactive(long randomSeed) {
    console.showErrors();
    seed = randomSeed;
    return this;
  }

  /** Switches on {@code assert}, as Maven and Gradle do for tests. */
  public ProgramInstance withAssertions() {
    loader.setDefaultAssertionStatus(true);
    return this;
  }

  /** Runs an action on a budget, with the given standard input. */
  public RunOutcome run(Action action, String input, long steps) {
    try (ProgramThreads.Scope scope = threads.activate()) {
      return runOnBudget(action, input, steps);
    }
  }

  private RunOutcome runOnBudget(Action action, String input, long steps) {
    StandardStreams.Streams before = console.attach(input);
    RunBudget.open(steps, seed++);
    Object value = null;
    Throwable thrown;
    try {
      value = action.run();
      thrown = RunBudget.stopped();
    } catch (MissingMemberException missing) {
      before.restore();
      throw missing;
    } catch (Throwable anything) {
      thrown = anything;
    }
    try {
      long used = steps - RunBudget.stepsLeft();
      String printed = console.printed();
      RunFailure failure = thrown == null ? null : RunFailure.of(thrown);
      return new RunOutcome(value, printed, failure, used, RunBudget.overflowed());
    } finally {
      before.restore();
    }
  }

  /** Runs the top-level statements only, which give the variables their values. */
  public RunOutcome runStatements(String input) {
    return exitIsAnEnd(run(this::statements, input, RunBudget.STEPS));
  }

  /** Runs the top-level statements of a console, where {@code System.exit} is a failure. */
  public RunOutcome runEntries() {
    Action entries =
        () -> {
          statements();
          ProgramThreads.settle(false);
          return null;
        };
    return run(entries, "", RunBudget.STEPS);
  }

  /** Runs the top-level statements, and then {@code main} if there is one. */
  public RunOutcome runProgram(String input) {
    Action whole =
        () -> {
          statements();
          Method main = program.callsMain() ? null : main();
          if (main != null) {
            Object[] arguments =
                main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]};
            main.invoke(receiverFor(main), arguments);
          }
          // JShell goes on while a thread waits, but java would never end.
          ProgramThreads.settle(main != null);
          return null;
        };
    return exitIsAnEnd(run(whole, input, RunBudget.STEPS));
  }

  /** The program's classes, the wrapper first. A project has no wrapper. */
  public List<Class<?>> classes() {
    return program.classes().keySet().stream()
        .filter(name -> name.equals(Bytecode.WRAPPER) || !name.startsWith("$"))
        .sorted()
        .<Class<?>>map(this::type)
        .toList();
  }

  public boolean has(String className) {
    return program.classes().containsKey(className);
  }

  /** One of the program's classes or its companions, not yet initialised. */
  public Class<?> type(String name) {
    return loader.own(name);
  }

  /** A new object to call a method on, or null if the method is static. */
  public static @Nullable Object receiverFor(Method method) throws ReflectiveOperationException {
    method.setAccessible(true);
    return Modifier.isStatic(method.getModifiers()) ? null : create(method.getDeclaringClass());
  }

  /** Calls the constructor without parameters, even if it is private. */
  public static Object create(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  /** Runs the top-level statements on the budget that is open. */
  public @Nullable Object statements() throws ReflectiveOperationException {
    if (!has(Bytecode.WRAPPER)) {
      return null;
    }
    Method statements = type(Bytecode.WRAPPER).getDeclaredMethod(ClassWrapper.STATEMENTS);
    return statements.invoke(receiverFor(statements));
  }

  public boolean hasMain() {
    return main() != null;
  }

  private @Nullable Method main() {
    Method plain = null;
    List<Class<?>> types = new ArrayList<>(classes());
    // After the wrapper comes a file's public class, which is the one that java would be given.
    // Among several, a class called Main comes first.
    types
        .subList(has(Bytecode.WRAPPER) ? 1 : 0, types.size())
        .sort(
            Comparator.comparing((Class<?> type) -> !Modifier.isPublic(type.getModifiers()))
                .thenComparing(type -> !type.getName().matches("(.*\\.)?Main")));
    for (Class<?> type : types) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals("main") && MemberLookup.isCallable(method)) {
          if (List.of(method.getParameterTypes()).equals(List.of(String[].class))) {
            return method;
          }
          plain = plain == null && method.getParameterCount() == 0 ? method : plain;
        }
      }
    }
    return plain;
  }

  private static RunOutcome exitIsAnEnd(RunOutcome outcome) {
    return outcome.failure() != null && outcome.failure().isExit()
        ? new RunOutcome(null, outcome.printed(), null, outcome.steps(), outcome.overflowed())
        : outcome;
  }
}
