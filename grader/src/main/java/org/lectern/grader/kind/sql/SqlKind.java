package org.lectern.grader.kind.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/** Answers in MySQL. */
public final class SqlKind implements Kind {
  @Override
  public Judge prepare(Exercise exercise) {
    String name = exercise.file("database");
    MySqlSession sample = MySqlSession.inMemory(name.isEmpty() ? "sample" : name);
    for (String file : List.of("schema.sql", "data.sql")) {
      try {
        MySqlParser.script(exercise.file(file)).forEach(sample::execute);
      } catch (SqlError error) {
        throw SqlFailures.inFile(name.isEmpty() ? file : "databases/" + name + "/" + file, error);
      }
    }
    sample.reconnect();
    return new SqlJudge(exercise, sample);
  }

  /** Prepares for grading only when asked to grade, since an example has no solution. */
  private static final class SqlJudge implements Judge {
    private final Exercise exercise;
    private final MySqlSession sample;
    private @Nullable SqlGrading grading;

    SqlJudge(Exercise exercise, MySqlSession sample) {
      this.exercise = exercise;
      this.sample = sample;
    }

    @Override
    public Verdict grade(String answer) {
      return grading().grade(answer);
    }

    @Override
    public Output run(String code, @Nullable String input) {
      return SampleRunner.run(sample, code, input);
    }

    @Override
    public ConsoleEntry.Result take(String code, ConsoleEntry turn) {
      return SqlConsole.take(turn, code, SqlFailures::of);
    }

    @Override
    public Review review() {
      return grading().review();
    }

    private SqlGrading grading() {
      if (grading == null) {
        grading = new SqlGrading(PreparedSqlExercise.of(exercise, new ExerciseDatabase(sample)));
      }
      return grading;
    }
  }
}
