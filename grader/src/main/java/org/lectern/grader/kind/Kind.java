package org.lectern.grader.kind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFormat;

/**
 * A kind of exercise. It says how its exercises are written and what the site can do with them. A
 * small kind gives a name, an extension, a comment mark and {@link #start}; the rest has defaults.
 *
 * <p>Every process makes every kind, so a kind has no state, and only {@link #start} may load a
 * compiler or a database.
 */
public interface Kind extends ExerciseFormat {
  /** What a learner can give to Run besides the code. */
  enum RunInput {
    /** Rows, or a view's model, in place of the sample's. */
    DATA,
    /** A program's standard input. */
    TEXT,
    NONE
  }

  /**
   * How the playground presents a kind's console.
   *
   * @param firstPlace where a learner is in a new console; see {@link ConsoleEntry.After}
   * @param ideas entries that the page offers to try
   */
  record ConsoleInfo(String title, String firstPlace, List<String> ideas) {}

  /** The kind of an exercise. The course reader is handed only kinds as its formats. */
  static Kind of(Exercise exercise) {
    return (Kind) exercise.format();
  }

  /** Starts what this kind's exercises share. A worker calls it once, on first use. */
  JudgeFactory start();

  /** How code is coloured: a name in the site's {@code modes.js}. Any other gives plain text. */
  default String editorMode() {
    return language();
  }

  /** The editor's indent, in spaces. */
  default int indent() {
    return 2;
  }

  default RunInput runInput(Exercise exercise) {
    return RunInput.NONE;
  }

  /** The first address that Try it asks for, or empty if the exercise makes no page. */
  default String startAddress(Exercise exercise) {
    return "";
  }

  /**
   * Whether Run uses the learner's browser, in a frame with {@link #frameScript}, and no worker.
   */
  default boolean runsInBrowser() {
    return false;
  }

  /** The script of that frame. The site's {@code run-in-frame.js} sends it the code. */
  default String frameScript() {
    return "";
  }

  /** Its console in the playground, if it has one. Its judge then runs the entries. */
  default @Nullable ConsoleInfo console() {
    return null;
  }

  /**
   * Whether answers are queries on the sample database. The editor then suggests its names, and the
   * task shows the columns that the solution returns.
   */
  default boolean queriesTables() {
    return false;
  }

  /** Whether an answer must give its columns the same names as the solution does. */
  default boolean checksColumnNames(Exercise exercise) {
    return false;
  }

  /** Whether a verdict takes so long that quicker answers should pass it in a queue. */
  default boolean slowToGrade() {
    return false;
  }
}
