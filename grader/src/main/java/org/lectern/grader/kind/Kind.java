package org.lectern.grader.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.text.AnswerFiles;

/**
 * A kind of exercise. It says how its exercises are written and what the site can do with them. A
 * small kind gives a name, an extension, a comment mark and {@link #start}; the rest has defaults.
 *
 * <p>Every process makes every kind, so a kind never changes, and only {@link #start} may load a
 * compiler or a database.
 */
public abstract class Kind implements ExerciseFormat {
  /**
   * Run as code by a kind that queries tables, this gives two results for each table or view of the
   * sample. The first has its name, and a row for each column: the name, the type, YES if it may be
   * NULL, and PRI or UNI for a key. The second is named by a query for its rows, and has a row for
   * each column of a foreign key: the key, the column, the parent and the parent's column.
   */
  public static final String OUTLINE = "\\outline";

  private final String name;
  private final String extension;
  private final String comment;
  private final List<String> files;

  /** What a learner can give to Run besides the code. */
  public enum RunInput {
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
  public record ConsoleInfo(String title, String firstPlace, List<String> ideas) {}

  protected Kind(String name, String extension, String comment, String... files) {
    this.name = name;
    this.extension = extension;
    this.comment = comment;
    this.files = List.of(files);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String extension() {
    return extension;
  }

  @Override
  public final String comment() {
    return comment;
  }

  @Override
  public final List<String> files() {
    return files;
  }

  /** The kind of an exercise. The course reader is handed only kinds as its formats. */
  public static Kind of(Exercise exercise) {
    return (Kind) exercise.format();
  }

  /** Starts what this kind's exercises share. A worker calls it once, on first use. */
  public abstract JudgeFactory start();

  /** How code is coloured: a name in the site's {@code modes.js}. Any other gives plain text. */
  public String editorMode() {
    return language();
  }

  /** The editor's indent, in spaces. */
  public int indent() {
    return 2;
  }

  public RunInput runInput(Exercise exercise) {
    return RunInput.NONE;
  }

  /** The first address that Try it asks for, or empty if the exercise makes no page. */
  public String startAddress(Exercise exercise) {
    return "";
  }

  /**
   * Whether Run uses the learner's browser, in a frame with {@link #frameScript}, and no worker.
   */
  public boolean runsInBrowser() {
    return false;
  }

  /** The script of that frame. The site's {@code run-in-frame.js} sends it the code. */
  public String frameScript() {
    return "";
  }

  /** Its console in the playground, if it has one. Its judge then runs the entries. */
  public @Nullable ConsoleInfo console(SqlDialect dialect) {
    return null;
  }

  /** Whether an answer must give its columns the same names as the solution does. */
  public boolean checksColumnNames(Exercise exercise) {
    return false;
  }

  /**
   * The exercise as a project of its own, with the order's code. It is called in a worker. It must
   * not read the solution, and must leave out hidden tests.
   */
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    ProjectWriter project = new ProjectWriter(exercise, order);
    project.add("answer" + extension, order.code().joined());
    return project.finish();
  }

  /**
   * The code that an exercise is given, with answers in place of some earlier solutions. It is
   * empty if an answer cannot be read.
   *
   * @param code what will run with the result
   */
  public Optional<List<GivenSource>> givenWith(
      List<GivenSource> given, Map<Exercise, AnswerFiles> answers, String code) {
    return Optional.of(given);
  }

  /** Whether a verdict takes so long that quicker answers should pass it in a queue. */
  public boolean slowToGrade() {
    return false;
  }
}
