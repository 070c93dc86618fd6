package org.lectern.grader.runtime.junit;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.junit.BridgeRewriter.Site;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.PrintedResult;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Joins running tests to one answer. */
public final class AnswerLinker {
  private static @Nullable AnswerLinker current;

  /** The answer's own program failed while a test was looking at it. */
  static final class ProgramFailed extends Error {
    final transient RunFailure failure;

    ProgramFailed(RunFailure failure) {
      super(null, null, false, false);
      this.failure = failure;
    }
  }

  /** What a method that has a result gave, and what it printed. */
  record Call(@Nullable Object result, String printed) {}

  private final List<Site> sites;
  private final CompiledProgram program;
  private final ProgramInstance answer;
  private final String input;
  private final RunOutcome statements;
  private final Map<Integer, Method> methods = new HashMap<>();
  private final Map<Class<?>, Object> receivers = new HashMap<>();

  /** The run whose variables the test sees, if it has started one. */
  private @Nullable ProgramInstance lastRun;

  private @Nullable String lastPrinted;
  private @Nullable Call lastCall;
  private boolean called;
  private String evidence = "";

  AnswerLinker(List<Site> sites, CompiledProgram program, ProgramInstance answer, String input) {
    this.sites = sites;
    this.program = program;
    this.answer = answer;
    this.input = input;
    this.statements = answer.runStatements(input);
  }

  static void activate(@Nullable AnswerLinker linker) {
    current = linker;
  }

  static AnswerLinker current() {
    return Objects.requireNonNull(current);
  }

  /** Called by each bridge, in place of a use of the solution. */
  public static @Nullable Object use(int site, Object[] arguments) throws Throwable {
    AnswerLinker linker = current();
    try {
      return linker.sites.get(site).member() instanceof Method wanted
          ? linker.call(site, wanted, arguments)
          : linker.access(linker.sites.get(site), arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }

  RunOutcome statements() {
    return statements;
  }

  /** The last thing that the test did with the answer, such as a call with its arguments. */
  String evidence() {
    return evidence;
  }

  @Nullable Call lastCall() {
    return lastCall;
  }

  void startTest() {
    lastRun = null;
    lastPrinted = null;
    lastCall = null;
    called = false;
    evidence = "";
  }

  String runProgram(String givenInput) {
    long steps = RunBudget.stepsLeft();
    lastRun = program.load();
    RunOutcome outcome = lastRun.runProgram(givenInput);
    RunBudget.open(steps - outcome.steps(), 0);
    evidence = givenInput.isEmpty() ? "" : "with the input " + JavaLiterals.of(givenInput);
    if (outcome.failure() != null) {
      throw new ProgramFailed(outcome.failure());
    }
    lastPrinted = outcome.printed();
    return lastPrinted;
  }

  String printed() {
    String sinceStart = answer.console().printed();
    if (called || !sinceStart.isEmpty()) {
      return sinceStart;
    }
    return lastPrinted == null ? runProgram(input) : lastPrinted;
  }

  private @Nullable Object call(int index, Method wanted, Object[] arguments)
      throws ReflectiveOperationException {
    Site site = sites.get(index);
    Method method;
    try {
      method =
          methods.computeIfAbsent(
              index, key -> MemberLookup.method(answer, site.owner(), wanted, !site.hasReceiver()));
    } catch (MissingMemberException missing) {
      throw printsInstead(site, wanted, arguments)
          ? missing.and("Yours prints, but returns nothing. " + PrintedResult.REMEDY)
          : missing;
    }
    int mark = answer.console().size();
    lastCall = null;
    Object result = convert(invoke(site, method, arguments), wanted.getReturnType());
    if (wanted.getReturnType() != void.class) {
      lastCall = new Call(result, answer.console().printedSince(mark));
    }
    return result;
  }

  /** Tries the answer's method, if its only fault is that it is void. */
  private boolean printsInstead(Site site, Method wanted, Object[] arguments) {
    Method voidMethod = MemberLookup.voidVersion(answer, site.owner(), wanted, !site.hasReceiver());
    int mark = answer.console().size();
    try {
      if (voidMethod != null) {
        invoke(site, voidMethod, arguments);
      }
    } catch (ReflectiveOperationException failed) {
      return false;
    }
    return !answer.console().printedSince(mark).isBlank();
  }

  private @Nullable Object invoke(Site site, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    called = true;
    if (site.hasReceiver()) {
      evidence = "";
      return method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
    }
    evidence =
        JavaLiterals.call(method.getName(), arguments).map(text -> "after " + text).orElse("");
    Object receiver = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      receiver = receivers.get(method.getDeclaringClass());
      receiver = receiver == null ? ProgramInstance.receiverFor(method) : receiver;
      receivers.put(method.getDeclaringClass(), receiver);
    }
    return method.invoke(receiver, arguments);
  }

  private @Nullable Object access(Site site, Object[] arguments) throws IllegalAccessException {
    Field wanted = (Field) site.member();
    boolean variable = site.owner().equals(Bytecode.WRAPPER);
    Field field =
        MemberLookup.field(variable && lastRun != null ? lastRun : answer, site.owner(), wanted);
    if (variable && lastRun == null && statements.failure() != null) {
      throw new ProgramFailed(statements.failure());
    }
    Object receiver = site.hasReceiver() ? arguments[0] : null;
    if (site.writes()) {
      field.set(receiver, arguments[arguments.length - 1]);
      return null;
    }
    evidence = called || !evidence.isEmpty() ? evidence : "looking at " + wanted.getName();
    return convert(field.get(receiver), wanted.getType());
  }

  private static @Nullable Object convert(@Nullable Object value, Class<?> wanted) {
    if (value == null && wanted.isPrimitive() && wanted != void.class) {
      throw new MissingMemberException(
          "Your code gave null where the task asks for a value of type " + wanted + ".");
    }
    if (value instanceof Long number && TypeMatcher.unbox(wanted) == int.class) {
      if (number != number.intValue()) {
        throw new MissingMemberException(
            "Your code gave " + number + " where the task asks for an int.");
      }
      return number.intValue();
    }
    return value;
  }
}
