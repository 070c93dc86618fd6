package org.lectern.grader.runtime.junit;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.core.DiscoveryIssueException;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.PrintedResult;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.TextDifference;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;
import org.lectern.grader.verdict.Status;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** Says why a test failed. */
record TestFailures(ProgramInstance solution) {
  private static final int MAX_QUOTED = 200;

  TestOutcome explain(
      String test, Throwable thrown, String evidence, AnswerLinker.@Nullable Call last) {
    String lead = evidence.isEmpty() ? "" : evidence + ", ";
    if (thrown instanceof BrokenExerciseException fault) {
      throw fault;
    }
    if (thrown instanceof DiscoveryIssueException) {
      throw new BrokenExerciseException(
          "tests.jsh: "
              + String.valueOf(thrown.getMessage())
                  .lines()
                  .filter(line -> line.contains("] "))
                  .findFirst()
                  .orElse("JUnit cannot run these tests.")
                  .replaceAll(".*?] |\\$Tests\\.", ""));
    }
    if (RunBudget.stopped() == null) {
      if (thrown instanceof MultipleFailuresError several && several.hasFailures()) {
        return explain(test, several.getFailures().get(0), "", null);
      } else if (isFromAnotherLibrary(thrown)) {
        return CheckMessages.outcome(test, thrown.getMessage(), lead);
      } else if (thrown instanceof AssertionFailedError failed) {
        Throwable cause = failed.getCause();
        return cause instanceof MissingMemberException || cause instanceof LinkageError
            ? explain(test, cause, evidence, last)
            : assertion(test, failed, lead)
                .orAdvise(isExpected(last, failed) ? PrintedResult.ADVICE : "");
      } else if (thrown instanceof MissingMemberException) {
        return TestOutcome.of(test, Status.INCORRECT, String.valueOf(thrown.getMessage()));
      } else if (thrown.getClass().getClassLoader() == null
          && (thrown instanceof IncompatibleClassChangeError || thrown instanceof VerifyError)) {
        return TestOutcome.of(test, Status.INCORRECT, linkage(thrown));
      }
    }
    RunFailure failure =
        thrown instanceof AnswerLinker.ProgramFailed failed
            ? failed.failure
            : RunFailure.of(
                thrown instanceof TestEnvironment.AnswerThrew
                    ? Objects.requireNonNull(thrown.getCause())
                    : thrown);
    String message = sentence(lead.replaceFirst("^after", "in") + "your code " + failure.text());
    return new TestOutcome(
        test, failure.status(), message, JdbcServer.advice(failure), failure.position());
  }

  /** Whether a check of AssertJ or Hamcrest failed, or an {@code assert} in a test. */
  private static boolean isFromAnotherLibrary(Throwable thrown) {
    if (!(thrown instanceof AssertionError) || ProgramInstance.declares(thrown.getClass())) {
      return false;
    }
    StackTraceElement[] stack = thrown.getStackTrace();
    return stack.length > 0
        && !(thrown instanceof AssertionFailedError
            && stack[0].getClassName().matches("org\\.(junit|lectern\\.grader)\\..*"))
        && Stream.of(stack)
            .filter(LearnerStackTraces::isProgram)
            .findFirst()
            .filter(LearnerStackTraces::isTest)
            .isPresent();
  }

  /** Whether the check failed on the result of the last call, which printed what was expected. */
  private static boolean isExpected(AnswerLinker.@Nullable Call last, AssertionFailedError failed) {
    return last != null
        && failed.isExpectedDefined()
        && failed.isActualDefined()
        && isSame(failed.getActual().getEphemeralValue(), last.result())
        && PrintedResult.is(last.printed(), failed.getExpected().getStringRepresentation());
  }

  /** Never asks the answer's own {@code equals}. */
  private static boolean isSame(@Nullable Object checked, @Nullable Object result) {
    return checked == result
        || (checked != null
            && TypeMatcher.unbox(checked.getClass()).isPrimitive()
            && checked.equals(result));
  }

  private static TestOutcome assertion(String test, AssertionFailedError failed, String lead) {
    String message = Objects.requireNonNullElse(failed.getMessage(), "the test failed");
    if (!failed.isExpectedDefined() || !failed.isActualDefined()) {
      String words = RunFailure.tidy(message).replace(" ==> ", ". ");
      return TestOutcome.of(
          test,
          Status.INCORRECT,
          sentence(
              words.matches("(Une|E)xpected .*")
                  ? lead + Character.toLowerCase(words.charAt(0)) + words.substring(1)
                  : words));
    }
    int arrow = message.indexOf(" ==> expected");
    String note = arrow < 0 ? "" : sentence(RunFailure.tidy(message.substring(0, arrow))) + " ";
    if (arrow >= 0 && failed.getExpected().getType() == Boolean.class) {
      return TestOutcome.of(test, Status.INCORRECT, note.strip());
    }
    String expected = failed.getExpected().getStringRepresentation();
    String actual = failed.getActual().getStringRepresentation();
    String advice = "";
    if (failed.getExpected().getType() == String.class
        && failed.getActual().getType() == String.class) {
      advice = TextDifference.nearMiss(expected, actual);
      if ((expected + actual).contains("\n") || (expected + actual).length() > MAX_QUOTED) {
        String text =
            note
                + sentence(lead + "the text differs:\n\n")
                + TextDifference.difference(expected, actual);
        return new TestOutcome(test, Status.INCORRECT, text, advice, null);
      }
      expected = JavaLiterals.of(expected);
      actual = JavaLiterals.of(actual);
    } else if (expected.equals(actual)) {
      advice = "They print alike, but are not equal. Check their types, and any equals method.";
    }
    String text =
        lead + "expected " + RunFailure.tidy(expected) + " but got " + RunFailure.tidy(actual);
    return new TestOutcome(test, Status.INCORRECT, note + sentence(text), advice, null);
  }

  /** The JVM's own messages for these speak of class loaders and descriptors. */
  private String linkage(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    for (Class<?> type : solution.classes()) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        String parameters =
            String.join(
                ", ",
                Arrays.stream(constructor.getParameterTypes()).map(Class::getTypeName).toList());
        if (message.contains(" " + type.getName() + ".<init>(" + parameters + ")")) {
          return "Your %s needs the constructor %s, which must not be private."
              .formatted(type.getSimpleName(), MemberLookup.signature(constructor));
        }
      }
    }
    return "Your classes do not fit together as the task says. Check what each one extends or"
        + " implements, and which are abstract, final or interfaces.";
  }

  static String sentence(String text) {
    return text.isEmpty()
        ? "The test failed."
        : Character.toUpperCase(text.charAt(0))
            + text.substring(1)
            + (text.matches("(?s).*[\n.?!]") ? "" : ".");
  }
}
