package org.lectern.grader.runtime.database.registry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.derby.engine.DerbyEngine;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;

/** The only place that picks an engine. Everything else asks a session for its engine. */
public final class Engines {
  /** The name of a database that belongs to one exercise. */
  public static final String UNNAMED = "sample";

  private static final int LARGE_SAMPLES_KEPT = 4;

  /** The large samples that were loaded, the least recently used first. */
  private static final Map<DatabaseScripts, SqlSession> LOADED =
      new LinkedHashMap<>(16, 0.75f, true);

  private Engines() {}

  public static Engine of(SqlDialect dialect) {
    return switch (dialect) {
      case MYSQL -> MySqlEngine.MYSQL;
      case MARIADB -> MySqlEngine.MARIADB;
      case DERBY -> DerbyEngine.INSTANCE;
    };
  }

  public static String databaseName(Exercise exercise) {
    String shared = exercise.database().name();
    return shared.isEmpty() ? UNNAMED : shared;
  }

  /**
   * Opens a session that holds an exercise's sample. A large one is loaded only once, for all the
   * exercises that use it.
   *
   * @param broken makes the exception for an error in the file with this path
   */
  public static SqlSession openSample(
      Exercise exercise, BiFunction<String, SqlError, BrokenExerciseException> broken) {
    if (!exercise.database().isLarge()) {
      return load(exercise, broken);
    }
    synchronized (LOADED) {
      SqlSession sample =
          LOADED.computeIfAbsent(exercise.database(), scripts -> load(exercise, broken));
      if (LOADED.size() > LARGE_SAMPLES_KEPT) {
        LOADED.remove(LOADED.keySet().iterator().next());
      }
      return sample.copy();
    }
  }

  private static SqlSession load(
      Exercise exercise, BiFunction<String, SqlError, BrokenExerciseException> broken) {
    Engine engine = of(exercise.dialect());
    SqlSession sample = engine.open(databaseName(exercise));
    SampleLoader loader = new SampleLoader(sample, databaseName(exercise));
    for (Map.Entry<String, String> script : exercise.database().byFile().entrySet()) {
      String file = script.getKey();
      try {
        engine.dialect().statements(script.getValue()).forEachRemaining(loader::run);
      } catch (SqlError error) {
        sample.close();
        String shared = exercise.database().name();
        throw broken.apply(shared.isEmpty() ? file : "databases/" + shared + "/" + file, error);
      }
    }
    loader.finish();
    // The copy's rows count as unchanged, so that its own copies share them.
    try (sample) {
      return sample.copy();
    }
  }
}
