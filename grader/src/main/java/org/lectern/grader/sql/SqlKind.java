package org.lectern.grader.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.Turn;
import org.lectern.grader.mysql.Session;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.sql.console.SqlConsole;
import org.lectern.grader.sql.run.Lab;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/** Answers in MySQL. */
public final class SqlKind implements Kind {
  @Override
  public Judge prepare(Exercise exercise) {
    String name = exercise.file("database");
    Session sample = Session.inMemory(name.isEmpty() ? "sample" : name);
    for (String file : List.of("schema.sql", "data.sql")) {
      try {
        Parser.script(exercise.file(file)).forEach(sample::execute);
      } catch (MySqlError error) {
        throw Failures.inFile(name.isEmpty() ? file : "databases/" + name + "/" + file, error);
      }
    }
    sample.reconnect();
    return new SqlJudge(exercise, sample);
  }

  /** Prepares for grading only when asked to grade, since an example has no solution. */
  private static final class SqlJudge implements Judge {
    private final Exercise exercise;
    private final Session sample;
    private @Nullable Grading grading;

    SqlJudge(Exercise exercise, Session sample) {
      this.exercise = exercise;
      this.sample = sample;
    }

    @Override
    public Verdict grade(String answer) {
      return grading().grade(answer);
    }

    @Override
    public Output run(String code, @Nullable String input) {
      return Client.run(sample, code, input);
    }

    @Override
    public Turn.Result take(String code, Turn turn) {
      return SqlConsole.take(turn, code, Failures::of);
    }

    @Override
    public Review review() {
      return grading().review();
    }

    private Grading grading() {
      if (grading == null) {
        grading = new Grading(Task.of(exercise, new Lab(sample)));
      }
      return grading;
    }
  }
}
