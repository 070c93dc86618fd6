package org.lectern.grader.runtime.jvm.guard;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.verdict.Position;

/** Stands in for {@code printStackTrace}, and leaves out the frames that are not the learner's. */
public final class LearnerStackTraces {
  /** A chain of causes can be a circle. */
  private static final int MAX_CAUSES = 10;

  /**
   * The name of each program's class loader. It marks the frames that are not Lectern's or the
   * JDK's.
   */
  public static final String LOADER = "answer";

  /**
   * Starts the name of each class of {@code tests.jsh}, and is the source file of a project's
   * tests.
   */
  public static final String TESTS = "$Tests";

  private LearnerStackTraces() {}

  public static void printStackTrace(Throwable thrown) {
    if (overrides(thrown)) {
      thrown.printStackTrace();
    } else {
      printStackTrace(thrown, System.err);
    }
  }

  public static void printStackTrace(Throwable thrown, PrintStream out) {
    if (overrides(thrown, PrintStream.class)) {
      thrown.printStackTrace(out);
    } else {
      print(thrown, out::println);
    }
  }

  public static void printStackTrace(Throwable thrown, PrintWriter out) {
    if (overrides(thrown, PrintWriter.class)) {
      thrown.printStackTrace(out);
    } else {
      print(thrown, out::println);
    }
  }

  private static void print(Throwable thrown, Consumer<String> out) {
    Throwable cause = thrown;
    for (int i = 0; cause != null && i <= MAX_CAUSES; i++, cause = cause.getCause()) {
      out.accept((i == 0 ? "" : "Caused by: ") + cause);
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (isProgram(frame) && !isTest(frame) && frame.getLineNumber() > 0) {
          out.accept("    at " + describe(frame));
        }
      }
    }
  }

  private static boolean overrides(Throwable thrown, Class<?>... parameters) {
    try {
      ClassLoader loader =
          thrown
              .getClass()
              .getMethod("printStackTrace", parameters)
              .getDeclaringClass()
              .getClassLoader();
      return loader != null && LOADER.equals(loader.getName());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether a frame is of the answer, the given code or the tests. */
  public static boolean isProgram(StackTraceElement frame) {
    return LOADER.equals(frame.getClassLoaderName());
  }

  public static boolean isTest(StackTraceElement frame) {
    return isProgram(frame)
        && (frame.getClassName().startsWith(TESTS) || TESTS.equals(frame.getFileName()));
  }

  private static String describe(StackTraceElement frame) {
    Position place = SourceFiles.running().position(frame.getLineNumber(), 1);
    if (place.file() != null) {
      return frame.getClassName()
          + "."
          + frame.getMethodName()
          + "("
          + place.file()
          + ":"
          + place.line()
          + ")";
    }
    return (frame.getMethodName().contains("$") ? "" : frame.getMethodName() + ", ")
        + "line "
        + place.line();
  }
}
