package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A loaded course. Exercises are in the order of their ids.
 *
 * @param key identifies the course in stored work, so it does not change with the folder or title
 */
public record Course(
    String key,
    Path folder,
    String title,
    String description,
    List<Chapter> chapters,
    Map<String, ExerciseEntry> exercises) {

  /** The key of a site's only course. It is stored, so it cannot change. */
  public static final String DEFAULT_KEY = "main";

  /** All lessons, in reading order. */
  public List<Lesson> lessons() {
    return chapters.stream().flatMap(chapter -> chapter.lessons().stream()).toList();
  }

  public Optional<Lesson> lesson(String id) {
    return lessons().stream().filter(lesson -> lesson.id().equals(id)).findFirst();
  }

  public Optional<ExerciseEntry> exercise(String id) {
    return Optional.ofNullable(exercises.get(id));
  }

  /** The ids of the exercises that no lesson links to. A course without lessons has none. */
  public Set<String> privateExercises() {
    Set<String> ids = new TreeSet<>(lessons().isEmpty() ? Set.of() : exercises.keySet());
    blocks(Block.Placement.class).forEach(placement -> ids.remove(placement.exerciseId()));
    return ids;
  }

  public Optional<Example> example(String id) {
    return blocks(Example.class).stream().filter(example -> example.id().equals(id)).findFirst();
  }

  public Optional<Question> question(String id) {
    return blocks(Question.class).stream().filter(question -> question.id().equals(id)).findFirst();
  }

  /** The blocks of one type in all lessons. */
  public <T extends Block> List<T> blocks(Class<T> type) {
    return lessons().stream().flatMap(lesson -> lesson.blocks(type).stream()).toList();
  }

  /** The settings of all exercises and examples. */
  public Stream<Exercise> settings() {
    return Stream.concat(
        exercises.values().stream().map(ExerciseEntry::exercise),
        blocks(Example.class).stream().map(Example::setting));
  }

  /** The SQL dialects that its exercises and examples use. */
  public List<SqlDialect> dialects() {
    return settings().filter(Exercise::usesSql).map(Exercise::dialect).distinct().sorted().toList();
  }

  /** Renders a task, hint, prompt or explanation. */
  public String html(String markdown) {
    return Markdown.html(markdown);
  }
}
