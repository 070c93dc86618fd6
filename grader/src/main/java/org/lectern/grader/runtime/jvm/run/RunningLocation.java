package org.lectern.grader.runtime.jvm.run;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.guard.LoopTracker;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.source.SourceFiles;

/** Finds the loop, or else the line, that an answer is in. */
public final class RunningLocation {
  private static volatile int hiddenLines;

  /** When the previous answer's last run started. */
  private static volatile long finished;

  /** The run, the time and the place that the watching thread saw last. */
  private static long run;

  private static long time;
  private static @Nullable CodeLocation location;

  private RunningLocation() {}

  /** Keeps the first lines out of what {@link #of} gives, and counts from the next. */
  public static void hideLines(int count) {
    hiddenLines = count;
  }

  /** Ends an answer, so that the next is not looked at until it runs. */
  public static void forget() {
    finished = RunBudget.start();
  }

  /**
   * Where another thread is in an answer. That thread must pause for its stack to be read, so this
   * is done only for a run that has lasted since the last look.
   */
  public static @Nullable CodeLocation of(Thread runner) {
    if (run != RunBudget.start() || run == finished) {
      run = RunBudget.start();
      location = null;
    } else if (time != RunBudget.now()) {
      time = RunBudget.now();
      StackTraceElement[] stack = runner.getStackTrace();
      int loop = loop(stack, RunBudget.lately()) - hiddenLines;
      int line = loop > 0 ? loop : line(stack) - hiddenLines;
      location =
          line > 0
              ? new CodeLocation(words(line, loop > 0), SourceFiles.running().position(line, 1))
              : null;
    }
    return location;
  }

  /** Avoids +: its first use is slow, and an answer may fill the heap in that time. */
  static String words(int line, boolean loop) {
    return (loop ? "in the loop at " : "at ").concat(SourceFiles.running().words(line));
  }

  /** The first line of the outermost loop in a stack that repeated after the given time, or 0. */
  static int loop(StackTraceElement[] stack, long after) {
    int loop = 0;
    for (int i = stack.length - 1; i >= 0 && loop == 0; i--) {
      loop = isAnswers(stack[i]) ? LoopTracker.around(stack[i].getLineNumber(), after) : 0;
    }
    return loop;
  }

  /** The innermost line of the answer in a stack, or 0. */
  static int line(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      if (isAnswers(frame)) {
        return frame.getLineNumber();
      }
    }
    return 0;
  }

  private static boolean isAnswers(StackTraceElement frame) {
    return LearnerStackTraces.isProgram(frame)
        && !LearnerStackTraces.isTest(frame)
        && SourceFiles.running().isOwn(frame.getLineNumber());
  }
}
