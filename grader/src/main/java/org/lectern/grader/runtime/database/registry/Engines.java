package org.lectern.grader.runtime.database.registry;

import java.util.Map;
import java.util.function.BiFunction;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;

/** The only place that picks an engine. Everything else asks a session for its engine. */
public final class Engines {
  /** The name of a database that belongs to one exercise. */
  public static final String UNNAMED = "sample";

  private Engines() {}

  public static Engine of(SqlDialect dialect) {
    return switch (dialect) {
      case MYSQL -> MySqlEngine.MYSQL;
      case MARIADB, DERBY -> MySqlEngine.MARIADB;
    };
  }

  public static String databaseName(Exercise exercise) {
    String shared = exercise.database().name();
    return shared.isEmpty() ? UNNAMED : shared;
  }

  /**
   * Opens a session that holds an exercise's sample.
   *
   * @param broken makes the exception for an error in the file with this path
   */
  public static SqlSession openSample(
      Exercise exercise, BiFunction<String, SqlError, BrokenExerciseException> broken) {
    Engine engine = of(exercise.dialect());
    SqlSession sample = engine.open(databaseName(exercise));
    for (Map.Entry<String, String> script : exercise.database().byFile().entrySet()) {
      String file = script.getKey();
      try {
        engine.dialect().parse(script.getValue()).forEach(sample::execute);
      } catch (SqlError error) {
        String shared = exercise.database().name();
        throw broken.apply(shared.isEmpty() ? file : "databases/" + shared + "/" + file, error);
      }
    }
    sample.reconnect();
    return sample;
  }
}
