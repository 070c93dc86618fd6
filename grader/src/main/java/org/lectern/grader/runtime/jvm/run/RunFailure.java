package org.lectern.grader.runtime.jvm.run;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.IllegalFormatConversionException;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.LibraryPackages;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * An exception or a limit that ended a run.
 *
 * @param name the exception's class, or the limit
 * @param what completes "Your code ..."
 * @param line the answer's line, or 0
 * @param loop whether that is the first line of a loop that was stopped
 */
public record RunFailure(
    Status status, String name, String what, String advice, int line, boolean loop) {
  private static final int LOWEST_DERBY_CODE = 20_000;
  private static final int MAX_MESSAGE = 300;
  private static final long STEPS_FOR_MESSAGE = 100_000;

  private RunFailure(Status status, String name, String what, String advice, int line) {
    this(status, name, what, advice, line, false);
  }

  /** Describes what a run threw, unless the budget had stopped the run. */
  public static RunFailure of(Throwable thrown) {
    RunStopped stop = RunBudget.stopped();
    Throwable cause = stop == null ? thrown : stop;
    // The exception may be the answer's own, whose methods can do anything that an answer can.
    RunBudget.resume(STEPS_FOR_MESSAGE);
    try {
      for (int i = 0; i < 4 && isWrapper(cause) && cause.getCause() != null; i++) {
        cause = cause.getCause();
      }
      if (cause.getClass() != NoClassDefFoundError.class) {
        return cause instanceof RunStopped limit ? stopped(limit) : threw(cause);
      }
    } catch (Throwable cannotDescribe) {
      return new RunFailure(Status.INCORRECT, "Throwable", "threw an exception", "", 0);
    }
    String uninitialised =
        String.valueOf(cause.getMessage())
            .replaceFirst("^Could not initialize class (\\S+)$|(?s:.+)", "$1");
    if (LibraryPackages.isReserved(uninitialised)) {
      // A JDK class whose initialiser ran out of stack stays broken. Only a new JVM fixes that.
      throw new IllegalStateException(cause);
    }
    return threw(cause);
  }

  public String text() {
    int colon = what.indexOf(':');
    String place = line > 0 ? " " + RunningLocation.words(line, loop) : "";
    return colon < 0 ? what + place : what.substring(0, colon) + place + what.substring(colon);
  }

  /** The text, ending in a full stop unless the exception's message already ends a sentence. */
  public String sentence() {
    return text().matches("(?s).*[.?]") ? text() : text() + ".";
  }

  /** This as a message for the learner, which ends with the given advice. */
  public Failure withAdvice(String text) {
    return new Failure(status, ("Your code " + sentence() + " " + text).strip(), position());
  }

  public @Nullable Position position() {
    return line > 0 ? SourceFiles.running().position(line, 1) : null;
  }

  public boolean isExit() {
    return name.equals(RunStopped.Reason.EXIT.name());
  }

  /** Whether the code ran out of something, so that it is not known what it would have given. */
  public boolean isExhaustion() {
    return status == Status.LIMIT || name.equals("StackOverflowError");
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown.getClass() == InvocationTargetException.class
        || thrown.getClass() == ExceptionInInitializerError.class;
  }

  private static RunFailure stopped(RunStopped stop) {
    RunFailure plain = stopped(stop.reason(), line(stop));
    int loop =
        plain.status != Status.LIMIT
            ? 0
            : RunningLocation.loop(stop.getStackTrace(), stop.lately());
    if (loop == 0) {
      return plain;
    }
    String advice =
        stop.peeking()
            ? "The loop keeps asking the Scanner whether there is more, but reads nothing. hasNext and"
                + " hasNextInt only look: read the value in each turn, with next or nextInt."
            : plain.advice;
    return new RunFailure(plain.status, plain.name, plain.what, advice, loop, true);
  }

  private static RunFailure stopped(RunStopped.Reason reason, int line) {
    String what =
        switch (reason) {
          case STEPS ->
              "passed the time limit of " + RunBudget.stepLimit() / 1_000_000 + " million steps";
          case MEMORY -> "passed the memory limit of " + (RunBudget.arrayLimit() >> 20) + " MB";
          case OUTPUT -> "passed the output limit of " + RunBudget.OUTPUT_KILOBYTES + " KB";
          case THREADS -> "passed the limit of " + RunBudget.THREADS + " threads at one time";
          case DEADLOCK -> "waits for ever";
          case THREAD_LEFT -> "never ends, because one of its threads still waits";
          case EXIT -> "called System.exit";
        };
    String advice =
        switch (reason) {
          case STEPS -> "Look for a loop or a recursion that never ends.";
          case MEMORY -> "Look for a huge array, or for something that grows without end.";
          case OUTPUT -> "Look for a loop that prints and never ends.";
          case THREADS -> "Join threads before you start more, or use a pool.";
          case DEADLOCK ->
              "Every thread waits for another: this is a deadlock. Take locks in one order, and check that every wait has its signal.";
          case THREAD_LEFT -> "Call shutdown on each executor, and cancel on each timer.";
          case EXIT -> "Use return instead.";
        };
    Status status =
        switch (reason) {
          case STEPS, MEMORY, OUTPUT, THREADS -> Status.LIMIT;
          case DEADLOCK, THREAD_LEFT, EXIT -> Status.INCORRECT;
        };
    return new RunFailure(status, reason.name(), what, advice, line);
  }

  private static RunFailure threw(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return stopped(RunStopped.Reason.MEMORY, line(thrown));
    }
    String name = thrown.getClass().getName().replaceAll(".*[.$](?=\\D)", "");
    String message = thrown.getMessage();
    String detail = message == null || message.isBlank() ? "" : ": " + tidy(message);
    return new RunFailure(
        Status.INCORRECT, name, "threw " + name + detail, advice(thrown), line(thrown));
  }

  /** Shortens a message, and takes the wrapper class out of it. */
  public static String tidy(String message) {
    String shown =
        message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "..." : message;
    return StandIns.original(shown)
        .replaceAll("\"<local\\d+>\" is null", "it is null")
        .replaceAll(" \\(\\S+ (and \\S+ are|is) in .*", "")
        .replaceAll("\\$(Answer|Tests|Links)\\.|\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static String advice(Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return "A method calls itself without end, or more than "
          + RunBudget.DEPTH
          + " calls deep. Check the case in which it should stop.";
    } else if (thrown instanceof IndexOutOfBoundsException) {
      return "Indexes go from 0 to one less than the length, and something empty has none.";
    } else if (thrown instanceof NullPointerException) {
      return "Something on that line is null. Find where it should have been given a value.";
    } else if (thrown instanceof SQLException refused && refused.getErrorCode() > 0) {
      // Derby's codes only say how severe an error is.
      return refused.getErrorCode() >= LOWEST_DERBY_CODE
          ? "That is Derby's error " + refused.getSQLState() + "."
          : "That is MySQL's error " + refused.getErrorCode() + ".";
    } else if (thrown instanceof NoSuchFileException || thrown instanceof FileNotFoundException) {
      return "There is no such file or folder. Create it first, or ask Files.exists.";
    } else if (thrown instanceof IOException && "out of disk space".equals(thrown.getMessage())) {
      return "The limit for all files together is " + MemoryFolder.MEGABYTES + " MB.";
    } else if (thrown instanceof IllegalFormatConversionException) {
      return "The format does not suit its value: %d takes a whole number, %f a double, and %s anything.";
    } else if (thrown instanceof InputMismatchException) {
      return "The next piece of input is not of the type that the Scanner was asked for.";
    } else if (thrown instanceof NoSuchElementException) {
      return "Something was asked for an element, or for more input, when it had none left.";
    } else if (thrown instanceof UnsupportedOperationException && thrown.getMessage() == null) {
      return "Some collections, such as those from List.of, cannot be changed. Change a copy.";
    }
    return "";
  }

  /** The innermost line of the answer in a stack trace, or 0. */
  public static int line(Throwable thrown) {
    return RunningLocation.line(thrown.getStackTrace());
  }
}
