package org.lectern.grader.course;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a worker needs to judge an exercise, since a worker reads no files.
 *
 * @param format its kind; see {@code Kind.of}
 * @param options the front matter that is meant for the kind; a single value is a list of one
 * @param files the kind's other files by name, such as {@code tests.jsh} and {@code schema.sql};
 *     under {@code database}, the name of a shared database
 * @param javaLevel the course's Java language level
 */
public record Exercise(
    String id,
    ExerciseFormat format,
    Map<String, List<String>> options,
    String solution,
    Map<String, String> files,
    List<WrongAnswer> wrongAnswers,
    int javaLevel) {

  /** A mistake that the author foresaw. Its hint is written about its own code. */
  public record WrongAnswer(String name, String code, String hint) {}

  /** The value of an option that takes one. */
  public @Nullable String option(String name) {
    List<String> values = optionList(name);
    return values.isEmpty() ? null : values.get(0);
  }

  public List<String> optionList(String name) {
    return options.getOrDefault(name, List.of());
  }

  /** The names of the files of given code: what is built on comes first, from the earliest. */
  public List<String> givenCode() {
    return files.keySet().stream()
        .filter(name -> name.matches("(earlier|given)/.*"))
        .sorted()
        .toList();
  }

  /** The ids of the exercises and shared folders whose code this one builds on. */
  public List<String> builtOn() {
    return givenCode().stream()
        .filter(name -> name.startsWith("earlier/"))
        .map(name -> name.replaceAll("^earlier/\\d+/|/(given/[^/]*|solution\\.jsh)$", ""))
        .distinct()
        .toList();
  }

  public Exercise withFiles(Map<String, String> others) {
    return new Exercise(id, format, options, solution, others, wrongAnswers, javaLevel);
  }

  /** A file's text, or nothing if the exercise has no such file. */
  public String file(String name) {
    return files.getOrDefault(name, "");
  }
}
