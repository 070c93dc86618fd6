package org.lectern.grader.kind.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.shared.export.JavaExport;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/** Exercises whose answers are SQL. */
public final class SqlKind extends Kind {
  public SqlKind() {
    super("sql", ".sql", "--");
  }

  @Override
  public boolean usesLessonDatabase() {
    return true;
  }

  @Override
  public ExerciseOptions readOptions(WrittenOptions written) {
    return SqlOptions.of(written);
  }

  @Override
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    return new JavaExport(exercise, order).ofSql();
  }

  @Override
  public JudgeFactory start() {
    return SqlKind::prepare;
  }

  @Override
  public RunInput runInput(Exercise exercise) {
    return RunInput.DATA;
  }

  @Override
  public boolean queriesTables() {
    return true;
  }

  @Override
  public boolean checksColumnNames(Exercise exercise) {
    return exercise.options() instanceof SqlOptions options && options.columns().contains("named");
  }

  @Override
  public ConsoleInfo console(SqlDialect dialect) {
    if (dialect == SqlDialect.DERBY) {
      return new ConsoleInfo(
          dialect.title(),
          "APP",
          List.of(
              "SHOW TABLES;",
              "CREATE TABLE pets (name VARCHAR(20), born DATE);",
              "VALUES (CURRENT_TIMESTAMP, 6 * 7);"));
    }
    return new ConsoleInfo(
        "MySQL",
        "playground",
        List.of(
            "SHOW DATABASES;",
            "CREATE TABLE pets (name VARCHAR(20), born DATE);",
            "SELECT NOW(), 6 * 7;"));
  }

  private static Judge prepare(Exercise exercise) {
    return new SqlJudge(exercise, Engines.openSample(exercise, SqlFailures::inFile));
  }

  /** Prepares for grading only when asked to grade, since an example has no solution. */
  private static final class SqlJudge implements Judge {
    private final Exercise exercise;
    private final SqlSession sample;
    private @Nullable SqlGrading grading;

    SqlJudge(Exercise exercise, SqlSession sample) {
      this.exercise = exercise;
      this.sample = sample;
    }

    @Override
    public void prepareToGrade() {
      grading();
    }

    @Override
    public Verdict grade(String answer) {
      return grading().grade(answer);
    }

    @Override
    public Output run(String code, @Nullable String input) {
      return code.equals(OUTLINE)
          ? SampleOutline.of(sample)
          : SampleRunner.run(sample, code, input);
    }

    @Override
    public ConsoleEntry.Result console(String code, ConsoleEntry entry) {
      return new SqlConsole(sample.engine(), entry.state())
          .take(entry.purpose(), code, SqlFailures::of);
    }

    @Override
    public Review review() {
      return grading().review();
    }

    private SqlGrading grading() {
      if (grading == null) {
        grading = new SqlGrading(PreparedSqlExercise.of(exercise, new ExerciseDatabase(sample)));
        grading.prepare();
      }
      return grading;
    }
  }
}
