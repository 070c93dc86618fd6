package org.lectern.grader.runtime.database.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.engine.DerbySession;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.runtime.database.value.Values;

/** An exercise's database as its author wrote it. Code only ever gets a copy. */
public final class JdbcSample {

  private final String name;
  private final String sharedName;
  private final boolean anyName;
  private final SqlSession session;

  private JdbcSample(Exercise exercise) {

    this.session =
        Engines.openSample(
            exercise, (file, error) -> new BrokenExerciseException(file + ": " + error.describe()));
    this.sharedName = exercise.database().name();
    String given = Engines.databaseName(exercise);
    // A dump may name its database itself.
    this.anyName = given.equals(Engines.UNNAMED) || session.catalog().database(given).isEmpty();
    this.name =
        session.catalog().database(given).isPresent()
            ? given
            : Objects.requireNonNullElse(session.database(), given);
  }

  /** The exercise's database, if it has one. */
  public static @Nullable JdbcSample of(Exercise exercise) {
    return isIn(exercise) ? new JdbcSample(exercise) : null;
  }

  public static boolean isIn(Exercise exercise) {
    return exercise.database().schema() != null;
  }

  /** Each table's rows, as maps from a column's name to its text. NULL is left out. */
  public List<List<Map<String, String>>> tables() {
    List<List<Map<String, String>>> tables = new ArrayList<>();
    for (TableDefinition table : session.catalog().tables()) {
      List<Map<String, String>> rows = new ArrayList<>();
      for (@Nullable Object[] row : session.rows(table)) {
        Map<String, String> texts = new TreeMap<>();
        for (int i = 0; i < row.length; i++) {
          Column column = table.columns().get(i);
          String text = Values.print(row[i], column.type());
          if (text != null) {
            texts.put(column.name(), text);
          }
        }
        rows.add(texts);
      }
      tables.add(rows);
    }
    return tables;
  }

  /** Whether {@link DatabaseState} and {@link JdbcServer#repeatNextInsert} work on it. */
  public boolean canVary() {
    return !(session instanceof DerbySession);
  }

  JdbcBackend newBackend() {
    return session instanceof DerbySession derby
        ? new DerbyBackend(this, derby.image())
        : new MySqlBackend(this);
  }

  /** Its name in the course, or empty if it is the exercise's own. */
  String sharedName() {
    return sharedName;
  }

  Engine engine() {
    return session.engine();
  }

  String name() {
    return name;
  }

  /** An exercise's own database has no name that a learner could know, so any name finds it. */
  boolean answersToAnyName() {
    return anyName;
  }

  SqlSession storedCopy() {
    return session.storedCopy();
  }

  SqlSession copy() {
    return session.copy();
  }
}
