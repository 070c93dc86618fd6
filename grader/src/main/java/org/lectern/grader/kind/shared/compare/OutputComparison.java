package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.TextDifference;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Status;

/** Compares what answer and solution print, on each standard input. */
public final class OutputComparison implements SolutionComparison {
  private final CompiledProgram solution;
  private final StandardInputs inputs;
  private final CodeConstants constants;
  private final boolean exactSpaces;
  private final List<String> common = new ArrayList<>();
  private final Map<String, RunOutcome> expected = new HashMap<>();

  /** {@code path} is the solution's, for a message to the author. */
  public OutputComparison(
      String path,
      CompiledProgram solution,
      StandardInputs inputs,
      CodeConstants constants,
      boolean exactSpaces) {
    this.solution = solution;
    this.inputs = inputs;
    this.constants = constants;
    this.exactSpaces = exactSpaces;
    Function<String, RunOutcome> reference = runner(solution);
    for (String input : inputs.around(constants)) {
      RunOutcome outcome = reference.apply(input);
      if (outcome.failure() != null) {
        throw new BrokenExerciseException(
            path
                + ": the solution "
                + outcome.failure().text()
                + (input.isEmpty()
                    ? ". Does exercise.md need an input?"
                    : ", on this input:\n" + input));
      }
      expected.put(input, outcome);
      if (!outcome.overflowed() || common.isEmpty()) {
        common.add(input);
      }
    }
    if (expected.values().stream().allMatch(outcome -> outcome.printed().isBlank())) {
      throw new BrokenExerciseException(
          "exercise.md: the solution prints nothing, so its output cannot judge an answer."
              + " Add tests, or name a method with compare.");
    }
  }

  /** Drops what nobody can see: spaces at the end of a line, and line ends at the end. */
  static String normalise(String printed, boolean exactSpaces) {
    if (exactSpaces || printed.isEmpty()) {
      return printed;
    }
    String text =
        printed
            .stripTrailing()
            .lines()
            .map(String::stripTrailing)
            .collect(Collectors.joining("\n"));
    return text.isEmpty() ? "" : text + "\n";
  }

  @Override
  public String name() {
    return "prints what the task asks for";
  }

  @Override
  public Optional<Discrepancy> compare(CompiledProgram answer, CodeConstants own) {
    Function<String, RunOutcome> runner = runner(answer);
    Function<String, RunOutcome> reference = runner(solution);
    List<String> all = new ArrayList<>(common);
    inputs.aroundOwn(own.without(constants)).stream()
        .filter(input -> !expected.containsKey(input))
        .forEach(all::add);
    for (String input : all) {
      RunOutcome wanted =
          expected.containsKey(input) ? expected.get(input) : reference.apply(input);
      if (common.contains(input) || (wanted.failure() == null && !wanted.overflowed())) {
        RunOutcome actual = runner.apply(input);
        if (actual.failure() != null || !text(wanted).equals(text(actual))) {
          return Optional.of(describe(input, wanted, actual));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public List<String> behaviour(CompiledProgram program) {
    Function<String, RunOutcome> runner = runner(program);
    List<String> behaviour = new ArrayList<>();
    for (String input : common) {
      RunOutcome outcome = runner.apply(input);
      RunFailure failure = outcome.failure();
      behaviour.add(text(outcome) + (failure == null ? "" : failure.name()));
      if (failure != null && failure.isExhaustion()) {
        break;
      }
    }
    return behaviour;
  }

  @Override
  public List<String> warnings() {
    return common.size() > 1 && behaviour(solution).stream().distinct().count() == 1
        ? List.of("The solution prints the same for every input, so an answer need not read it.")
        : List.of();
  }

  private Discrepancy describe(String input, RunOutcome wanted, RunOutcome actual) {
    String given = input.isEmpty() ? "" : "  input:\n" + input.indent(4) + "\n";
    String lead = input.isEmpty() ? "Your code " : "On this input your code ";
    RunFailure failure = actual.failure();
    if (failure != null) {
      Counterexample shown =
          input.isEmpty() ? null : Discrepancy.example(input, given.stripTrailing());
      return Discrepancy.of(failure, lead + failure.text() + ".", shown, failure.advice());
    }
    boolean silent = actual.printed().isEmpty();
    return new Discrepancy(
        Status.INCORRECT,
        lead + (silent ? "runs, but prints nothing:" : "runs, but prints something else:"),
        Discrepancy.example(input, given + TextDifference.difference(text(wanted), text(actual))),
        silent
            ? "Print with System.out.println. A method runs only when it is called."
            : TextDifference.nearMiss(text(wanted), text(actual)),
        null);
  }

  private String text(RunOutcome outcome) {
    return normalise(outcome.printed(), exactSpaces);
  }

  /** Runs a program afresh for each input, loading it again only if it can keep state. */
  private static Function<String, RunOutcome> runner(CompiledProgram program) {
    ProgramInstance lasting = program.load();
    return input -> {
      MemoryFolder.empty();
      JdbcServer.reset();
      return (program.stateful() ? program.load() : lasting).runProgram(input);
    };
  }
}
