package org.lectern.grader.course;

import java.util.List;
import org.lectern.grader.text.AnswerFiles;

/**
 * All that a worker needs to judge an exercise, since a worker reads no files.
 *
 * @param format its kind; see {@code Kind.of}
 * @param solution for a project, all its files as one text; see {@link #solutionFiles}
 * @param javaLevel the course's Java language level
 */
public record Exercise(
    String id,
    ExerciseFormat format,
    ExerciseOptions options,
    String solution,
    ExerciseFiles files,
    List<WrongAnswer> wrongAnswers,
    int javaLevel) {

  /** A mistake that the author foresaw. Its hint is written about its own code. */
  public record WrongAnswer(String name, AnswerFiles files, String hint) {
    public WrongAnswer(String name, String code, String hint) {
      this(name, AnswerFiles.of(code), hint);
    }

    public String code() {
      return files.joined();
    }
  }

  /** A setting: an exercise with no solution and no options, in which code is only run. */
  public static Exercise setting(
      String id, ExerciseFormat format, ExerciseFiles files, int javaLevel) {
    return new Exercise(
        id, format, WrittenOptions.NONE.readBy(format), "", files, List.of(), javaLevel);
  }

  /** The options as their kind's record, or a {@link BrokenExerciseException} if they are wrong. */
  public <T extends ExerciseOptions> T options(Class<T> type) {
    checkOptions();
    return type.cast(options);
  }

  public void checkOptions() {
    if (options instanceof ExerciseOptions.Invalid invalid) {
      throw new BrokenExerciseException(invalid.message());
    }
  }

  /** Whether its solution is a set of Java files, which javac compiles. */
  public boolean isProject() {
    return !files.project().solution().files().isEmpty();
  }

  /** The solution as an answer. */
  public AnswerFiles solutionFiles() {
    return isProject() ? files.project().solution() : AnswerFiles.of(solution);
  }

  public DatabaseScripts database() {
    return files.database();
  }

  public SqlDialect dialect() {
    return database().dialect();
  }

  /** Whether its code is SQL, or can send SQL to a database. */
  public boolean usesSql() {
    return format.queriesTables() || database().schema() != null;
  }

  /** The text of one of the kind's own files, or nothing if the exercise has no such file. */
  public String file(String name) {
    return files.own().getOrDefault(name, "");
  }

  public Exercise withFiles(ExerciseFiles others) {
    return new Exercise(id, format, options, solution, others, wrongAnswers, javaLevel);
  }
}
