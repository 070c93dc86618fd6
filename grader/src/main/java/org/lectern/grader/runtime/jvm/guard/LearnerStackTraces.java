package org.lectern.grader.runtime.jvm.guard;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Stands in for {@code printStackTrace}, and leaves out the frames that are not the learner's. */
public final class LearnerStackTraces {
  /** A chain of causes can be a circle. */
  private static final int MAX_CAUSES = 10;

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
        if (isOwn(frame.getClassName()) && frame.getLineNumber() > 0) {
          String method = frame.getMethodName().contains("$") ? "" : frame.getMethodName() + ", ";
          out.accept("    at " + method + "line " + frame.getLineNumber());
        }
      }
    }
  }

  private static boolean overrides(Throwable thrown, Class<?>... parameters) {
    try {
      return isOwn(
          thrown.getClass().getMethod("printStackTrace", parameters).getDeclaringClass().getName());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Only the learner's classes have no package. */
  private static boolean isOwn(String className) {
    return !className.contains(".");
  }
}
