package org.lectern.web.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.Grader;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;
import org.lectern.web.result.Grid;

/** The tables beside an exercise. A worker is asked for them once for each sample database. */
public final class Samples {
  private final Grader grader;
  private final Map<List<String>, List<Sample>> known = new ConcurrentHashMap<>();

  /** One table of a sample database. */
  public record Sample(String name, List<Field> fields, Grid rows) {}

  /** A column and its MySQL type. */
  public record Field(String name, String type, boolean primaryKey) {}

  public Samples(Grader grader) {
    this.grader = grader;
  }

  /** Empty if the exercise has no tables, or they cannot be had just now. */
  List<Sample> of(Exercise exercise) {
    if (exercise.file("schema.sql").isBlank()) {
      return List.of();
    }
    List<String> database = List.of(exercise.file("schema.sql"), exercise.file("data.sql"));
    return Objects.requireNonNullElse(
        known.computeIfAbsent(database, unknown -> read(databaseOf(exercise))), List.of());
  }

  /** A setting in which SQL runs on the exercise's database, whatever its own kind is. */
  private static Exercise databaseOf(Exercise exercise) {
    return exercise.kind().equals("sql")
        ? exercise
        : new Exercise(
            exercise.id(), "sql", Map.of(), "", exercise.files(), List.of(), exercise.javaLevel());
  }

  private @Nullable List<Sample> read(Exercise setting) {
    Output listing = grader.runIn(setting, "SHOW TABLES");
    if (listing.failure() != null) {
      return null;
    }
    List<Sample> samples = new ArrayList<>();
    for (List<@Nullable String> row : listing.results().get(0).rows()) {
      String name = String.valueOf(row.get(0));
      String quoted = "`" + name.replace("`", "``") + "`";
      List<Table> results =
          grader.runIn(setting, "DESCRIBE " + quoted + "; SELECT * FROM " + quoted).results();
      if (results.isEmpty()) {
        return null;
      }
      // A table with more rows than a run may return is shown without them.
      Table rows = results.size() > 1 ? results.get(1) : new Table(name, List.of(), List.of());
      samples.add(
          new Sample(
              name, results.get(0).rows().stream().map(Samples::field).toList(), Grid.of(rows)));
    }
    return samples;
  }

  private static Field field(List<@Nullable String> described) {
    return new Field(
        String.valueOf(described.get(0)),
        String.valueOf(described.get(1)),
        "PRI".equals(described.get(3)));
  }
}
