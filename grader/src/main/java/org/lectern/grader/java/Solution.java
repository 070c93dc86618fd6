package org.lectern.grader.java;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.compare.Assumption;
import org.lectern.grader.java.compare.Comparison;
import org.lectern.grader.java.compare.Constants;
import org.lectern.grader.java.compare.DatabaseComparison;
import org.lectern.grader.java.compare.MethodComparison;
import org.lectern.grader.java.compare.OutputComparison;
import org.lectern.grader.java.compare.Rules;
import org.lectern.grader.java.compile.Compiler.Appendix;
import org.lectern.grader.java.jdbc.Sample;
import org.lectern.grader.java.junit.Platform;
import org.lectern.grader.java.junit.TestFile;
import org.lectern.grader.java.junit.TestSuite;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.java.servlet.Deployment;
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.java.source.Token;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.text.Spelling;
import org.objectweb.asm.tree.ClassNode;

/** An exercise's solution, with the tests and the comparison that are made from it once. */
final class Solution {
  private final Toolchain toolchain;
  private final Source source;
  private final Set<String> wanted = new HashSet<>();
  private final @Nullable TestSuite tests;
  private final @Nullable Comparison comparison;
  private final boolean checksEscaping;

  Solution(Options options, Toolchain toolchain, Platform platform, @Nullable Sample sample) {
    this.toolchain = toolchain;
    source = parse("solution.jsh", options.exercise().solution());
    Deployment deployment =
        Deployment.isIn(options.exercise())
            ? Deployment.of(options.exercise(), toolchain.given().classNames())
            : null;
    TestFile file =
        new TestFile(parse("tests.jsh", options.exercise().file("tests.jsh")), deployment != null);
    if (deployment != null && file.isEmpty()) {
      throw new ExerciseFault("tests.jsh: a servlet is judged by its tests, and there are none.");
    }
    checksEscaping = deployment != null && options.checksEscaping();
    wanted.addAll(file.source().names());
    wanted.addAll(source.typeNames());
    List<ClassNode> classes = compile(file);
    List<ClassNode> testClasses = TestFile.classes(classes);
    Program program = admit(classes.stream().filter(type -> !TestFile.holds(type)).toList());
    tests =
        file.isEmpty()
            ? null
            : new TestSuite(
                platform,
                testClasses,
                file.source().names(),
                program,
                options.inputs().first(),
                deployment);

    List<Token> spelt = new ArrayList<>(source.tokens());
    List<Token> stated = new ArrayList<>(file.shownTokens());
    options
        .assumptions()
        .forEach(each -> stated.addAll(parse("exercise.md, assume", each).tokens()));
    spelt.addAll(stated);
    String name = options.method();
    if (name != null) {
      Method method = method(program.load(), name);
      boolean negatives =
          Constants.of(stated).hasNegative() || Constants.of(file.source().tokens()).hasNegative();
      Assumption assumption = assumption(method, options.assumptions());
      Rules rules = options.rules(negatives);
      comparison =
          sample != null && DatabaseComparison.suits(method)
              ? new DatabaseComparison(
                  program, method, assumption, Constants.of(spelt), rules, sample)
              : new MethodComparison(program, method, assumption, Constants.of(spelt), rules);
    } else if (options.comparesOutput(tests != null)) {
      comparison =
          new OutputComparison(
              program, options.inputs(), Constants.of(spelt), options.rules(false).exactSpaces());
    } else {
      comparison = null;
    }
  }

  Source source() {
    return source;
  }

  /** The names of variables and classes that are looked for in an answer. */
  Set<String> wanted() {
    return wanted;
  }

  @Nullable TestSuite tests() {
    return tests;
  }

  boolean checksEscaping() {
    return checksEscaping;
  }

  @Nullable Comparison comparison() {
    return comparison;
  }

  private List<ClassNode> compile(TestFile file) {
    Refusal last = null;
    for (TestFile.Attempt attempt : file.attempts(source)) {
      try {
        return toolchain.compile(attempt.solution(), wanted, attempt.appendix());
      } catch (Refusal refusal) {
        last = last == null ? refusal : last;
      }
    }
    try {
      toolchain.compile(source, wanted, Appendix.NONE);
    } catch (Refusal refusal) {
      throw fault("solution.jsh", refusal);
    }
    throw fault("tests.jsh", Objects.requireNonNull(last));
  }

  private Program admit(List<ClassNode> classes) {
    try {
      return toolchain.admit(source, classes, true);
    } catch (Refusal refusal) {
      throw fault("solution.jsh", refusal);
    }
  }

  /** Among overloads, the public one, and then the one with the fewest parameters. */
  private static Method method(Instance solution, String name) {
    List<Method> all =
        solution.classes().stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .toList();
    return all.stream()
        .filter(method -> method.getName().equals(name))
        .min(
            Comparator.<Method, Boolean>comparing(
                    method -> Modifier.isPrivate(method.getModifiers()))
                .thenComparing(Method::getParameterCount)
                .thenComparing(Method::toString))
        .orElseThrow(
            () ->
                new ExerciseFault(
                    "exercise.md: compare names "
                        + name
                        + ", but the solution has no such method."
                        + Spelling.suggestion(
                            name, all.stream().map(Method::getName).sorted().toList())));
  }

  /** Compiles the conditions as one method beside the solution's, with the same parameters. */
  private @Nullable Assumption assumption(Method method, List<String> conditions) {
    if (conditions.isEmpty()) {
      return null;
    }
    String parameters =
        Arrays.stream(method.getParameters())
            .map(
                each ->
                    each.getParameterizedType().getTypeName().replace('$', '.')
                        + " "
                        + each.getName())
            .collect(Collectors.joining(", "));
    String variables =
        Arrays.stream(method.getTypeParameters())
            .map(Object::toString)
            .collect(Collectors.joining(", "));
    String header =
        "static "
            + (variables.isEmpty() ? "" : "<" + variables + ">")
            + " boolean $assume("
            + parameters
            + ")";
    try {
      List<Token> body = Source.of("(" + String.join(") && (", conditions) + ")").tokens();
      Appendix appendix =
          new Appendix(
              "", List.of(), listing -> listing.add(header + " { return ").add(body).add("; }"));
      List<ClassNode> classes = toolchain.compile(source, wanted, appendix);
      Instance home = toolchain.admit(source, classes, false).load();
      home.runStatements("");
      Method condition = method(home, "$assume");
      condition.setAccessible(true);
      return new Assumption(home, condition);
    } catch (Refusal refusal) {
      throw new ExerciseFault(
          "exercise.md: in assume, "
              + refusal.failure().message().replaceFirst("^Line \\d+: ", ""));
    }
  }

  static Source parse(String file, String text) {
    try {
      return Source.of(text);
    } catch (Refusal refusal) {
      throw fault(file, refusal);
    }
  }

  private static ExerciseFault fault(String file, Refusal refusal) {
    String message = refusal.failure().message();
    return new ExerciseFault(
        message.startsWith("Line ")
            ? file + ":" + message.substring("Line ".length())
            : file + ": " + message);
  }
}
