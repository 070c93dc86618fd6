package org.lectern.web.learn.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.text.BoundedCache;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.workshop.Workshop;

/**
 * The sample tables and expected columns that are shown beside an exercise. A worker is asked once
 * for each database and each solution.
 */
public final class SampleViews {
  private final Workshop workshop;
  private final BoundedCache<DatabaseScripts, SampleDatabase> samples = new BoundedCache<>(1024);
  private final BoundedCache<Exercise, List<ExpectedColumns>> shapes = new BoundedCache<>(4096);

  public SampleViews(Workshop workshop) {
    this.workshop = workshop;
  }

  /** It has no tables if the exercise has none, or they cannot be had just now. */
  public SampleDatabase of(Exercise exercise) {
    String schema = exercise.database().schema();
    if (schema == null || schema.isBlank()) {
      return SampleDatabase.NONE;
    }
    return Objects.requireNonNullElse(
        samples.get(exercise.database(), unknown -> read(databaseOf(exercise))),
        SampleDatabase.NONE);
  }

  /** One for each result of a SQL exercise's solution. */
  public List<ExpectedColumns> expected(Exercise exercise) {
    if (!Kind.of(exercise).queriesTables()) {
      return List.of();
    }
    return Objects.requireNonNullElse(shapes.get(exercise, this::solve), List.of());
  }

  private @Nullable List<ExpectedColumns> solve(Exercise exercise) {
    Output output = workshop.runIn(exercise, exercise.solution());
    boolean named = Kind.of(exercise).checksColumnNames(exercise);
    return output.failure() == null
        ? output.results().stream().map(result -> ExpectedColumns.of(result, named)).toList()
        : null;
  }

  /** A setting in which SQL runs on the exercise's database, whatever its own kind is. */
  private Exercise databaseOf(Exercise exercise) {
    Kind tables = workshop.kinds().stream().filter(Kind::queriesTables).findFirst().orElseThrow();
    return tables.equals(exercise.format())
        ? exercise
        : Exercise.setting(exercise.id(), tables, exercise.files(), exercise.javaLevel());
  }

  private @Nullable SampleDatabase read(Exercise setting) {
    Output outline = workshop.runIn(setting, Kind.OUTLINE);
    if (outline.failure() != null) {
      return null;
    }
    List<SampleTable> tables = new ArrayList<>();
    for (int i = 0; i < outline.results().size(); i += 2) {
      Table columns = outline.results().get(i);
      Table keys = outline.results().get(i + 1);
      Output rows = workshop.runIn(setting, keys.name());
      if (rows.failure() != null && rows.failure().status() == Status.ERROR) {
        return null;
      }
      // A table with more rows than a run may return is shown without them.
      Table shown =
          rows.results().stream()
              .findFirst()
              .orElse(new Table(columns.name(), List.of(), List.of()));
      tables.add(SampleTable.of(columns, keys, shown));
    }
    return SampleDatabase.of(tables);
  }
}
